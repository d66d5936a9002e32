//! Finding the program that a word names, or the reason why it names none.

use std::ffi::OsStr;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use super::languages::LANGUAGES;
use crate::text::shown;

/// Where the C library looks when `PATH` is not set.
const DEFAULT_SEARCH_PATH: &str = "/bin:/usr/bin";

/// The executable file that `word` names. A program in the current folder hides those on the `PATH`.
pub fn locate(word: &OsStr) -> Option<PathBuf> {
    // Some file systems mark every file as executable.
    let is_meant = |file: &PathBuf| cfg!(windows) || is_program(file);
    let here =
        std::path::absolute(word).ok().and_then(|it| on_the_path(it.as_ref()).find(is_meant));
    here.or_else(|| on_the_path(word).next())
}

/// The executable files that a shell would find for `word`, in its order.
pub fn on_the_path(word: &OsStr) -> impl Iterator<Item = PathBuf> {
    let folders = std::env::var_os("PATH").unwrap_or(DEFAULT_SEARCH_PATH.into());
    let files = which::which_in_all(word.to_owned(), Some(folders), ".").into_iter().flatten();
    // `PATHEXT` also lists scripts that need an interpreter.
    files.filter(|file| {
        let name = file.to_string_lossy().to_lowercase();
        cfg!(unix)
            || [".com", ".exe", ".bat", ".cmd"].iter().any(|it| name.ends_with(it))
            || is_program(file)
    })
}

/// Whether `path` names no folder.
pub fn is_bare(path: &Path) -> bool {
    path.file_name() == Some(path.as_os_str())
}

/// Whether the file holds machine code, or a script that names its interpreter.
pub fn is_program(path: &Path) -> bool {
    let mut start = Vec::new();
    let _ = File::open(path).and_then(|file| file.take(64).read_to_end(&mut start));
    // `#![` opens a Rust attribute. A source file in UTF-16 has zeros, but a byte-order mark too.
    match start[..] {
        [b'#', b'!', b'[', ..] | [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] => false,
        [b'#', b'!', ..] => cfg!(unix),
        _ => start.contains(&0),
    }
}

/// Why `path` is neither a program nor a source file, and what to do about it.
pub fn why_not(path: &Path) -> String {
    let name = shown(path);
    if path.is_dir() {
        "this is a directory; name a program or a source file".to_owned()
    } else if path.is_file() && !is_program(path) {
        let languages = LANGUAGES.map(|language| language.name).join(", ");
        format!(
            "this is no program, and its extension is not one of {languages}; \
             compile it, or name what runs it: gohu grade -- INTERPRETER {name}"
        )
    } else if path.is_file() {
        format!("it is not marked as executable; run chmod +x {name}")
    } else if name.contains(' ') {
        "there is no such program or file; give its arguments as words of their own".to_owned()
    } else {
        "there is no such program or file".to_owned()
    }
}
