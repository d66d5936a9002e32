//! Noticing the files that a program writes in its folder.

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

/// The files of a folder at one moment, each with the time of its last change.
pub struct Listing {
    folder: PathBuf,
    files: BTreeSet<(OsString, SystemTime)>,
}

impl Listing {
    pub fn of(folder: &Path) -> Listing {
        let file = |entry: fs::DirEntry| {
            let metadata = entry.metadata().ok().filter(fs::Metadata::is_file)?;
            Some((entry.file_name(), metadata.modified().ok()?))
        };
        let files = fs::read_dir(folder).into_iter().flatten().flatten().filter_map(file).collect();
        Listing { folder: folder.to_owned(), files }
    }

    pub fn names(&self) -> Vec<String> {
        self.files.iter().map(|(name, _)| name.to_string_lossy().into_owned()).collect()
    }

    /// The names of the files that have been made or changed since.
    pub fn written(&self) -> Vec<String> {
        let mut now = Listing::of(&self.folder);
        now.files.retain(|file| !self.files.contains(file));
        now.names()
    }
}
