//! Telling whether two names, or a name and an open stream, lead to one file.

use std::fs;
use std::path::Path;

/// A key that is equal for all names and links of one regular file. Other things, such as a
/// terminal, have none: writing to them destroys nothing.
#[derive(PartialEq)]
pub struct Identity {
    disk: u64,
    file: u64,
}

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
        metadata.is_file().then(|| Identity { disk: metadata.dev(), file: metadata.ino() })
    }
}

#[cfg(windows)]
impl Identity {
    pub fn of_path(path: &Path) -> Option<Identity> {
        use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
        use std::os::windows::fs::OpenOptionsExt;
        // With no access asked for, it opens even while a shell holds it for writing.
        let file = fs::File::options().access_mode(0).open(path).ok();
        // Where a disk does not number its files, the real path must do.
        file.and_then(Identity::of_stream).or_else(|| {
            let path = fs::canonicalize(path).ok().filter(|path| path.is_file())?;
            let file = BuildHasherDefault::<DefaultHasher>::default().hash_one(path);
            Some(Identity { disk: u64::MAX, file })
        })
    }

    pub fn of_stream(stream: impl std::os::windows::io::AsHandle) -> Option<Identity> {
        let file = fs::File::from(stream.as_handle().try_clone_to_owned().ok()?);
        winapi_util::file::typ(&file).ok().filter(|kind| kind.is_disk())?;
        let about = winapi_util::file::information(&file).ok()?;
        let file = Some(about.file_index()).filter(|&index| index != 0)?;
        Some(Identity { disk: about.volume_serial_number(), file })
    }
}
