//! Finding the program that a word names, or the reason why it names none.

use std::ffi::OsStr;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use super::languages::LANGUAGES;
use crate::text::shown;

/// Where the C library looks when `PATH` is not set.
const DEFAULT_SEARCH_PATH: &str = "/bin:/usr/bin";

/// The executable file that a shell would run for `word`.
pub fn locate(word: &OsStr) -> Option<PathBuf> {
    let search_path = std::env::var_os("PATH").unwrap_or(DEFAULT_SEARCH_PATH.into());
    let folders = match is_bare(word.as_ref()) {
        true => std::env::split_paths(&search_path).collect(),
        false => vec![PathBuf::new()],
    };
    let with_suffix = [word, std::env::consts::EXE_SUFFIX.as_ref()].join(OsStr::new(""));
    let mut files =
        folders.iter().flat_map(|folder| [folder.join(&with_suffix), folder.join(word)]);
    files.find(|file| is_executable(file))
}

/// Whether it names no folder.
fn is_bare(path: &Path) -> bool {
    path.file_name() == Some(path.as_os_str())
}

fn is_executable(path: &Path) -> bool {
    #[cfg(unix)]
    if rustix::fs::access(path, rustix::fs::Access::EXEC_OK).is_err() {
        return false;
    }
    path.is_file()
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
    let here = if is_bare(path) { format!("./{name}") } else { name.clone() };
    if path.is_dir() {
        "this is a directory; name a program or a source file".to_owned()
    } else if path.is_file() && !is_program(path) {
        let languages = LANGUAGES.map(|language| language.name).join(", ");
        format!(
            "this is no program, and its ending is not one of {languages}; \
             compile it, or name what runs it: gohu grade -- INTERPRETER {name}"
        )
    } else if is_executable(path) {
        format!("the current folder is not searched for programs; write {here}")
    } else if path.is_file() {
        format!("it is not marked as executable; run chmod +x {name}, and grade {here}")
    } else if name.contains(' ') {
        "there is no such program or file; give its arguments as words of their own".to_owned()
    } else {
        "there is no such program or file".to_owned()
    }
}
