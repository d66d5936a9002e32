//! Telling whether two names, or a name and an open stream, lead to one file.

use std::fs;
use std::path::Path;

/// Equal for all names and links of one regular file. Other things, such as a terminal, have
/// none: writing to them destroys nothing.
#[derive(PartialEq)]
pub struct Identity(#[cfg(unix)] (u64, u64), #[cfg(not(unix))] std::path::PathBuf);

#[cfg(unix)]
impl Identity {
    pub fn of_path(path: &Path) -> Option<Identity> {
        Identity::new(fs::metadata(path).ok()?)
    }

    pub fn of_stream(stream: impl std::os::fd::AsFd) -> Option<Identity> {
        Identity::new(fs::File::from(stream.as_fd().try_clone_to_owned().ok()?).metadata().ok()?)
    }

    fn new(metadata: fs::Metadata) -> Option<Identity> {
        use std::os::unix::fs::MetadataExt;
        metadata.is_file().then(|| Identity((metadata.dev(), metadata.ino())))
    }
}

/// `std` has no stable file numbers here. Replacing one hard link leaves the others whole, and
/// Windows itself refuses to replace a file that a shell has redirected.
#[cfg(not(unix))]
impl Identity {
    pub fn of_path(path: &Path) -> Option<Identity> {
        fs::canonicalize(path).ok().filter(|path| path.is_file()).map(Identity)
    }

    pub fn of_stream<S>(_: S) -> Option<Identity> {
        None
    }
}
