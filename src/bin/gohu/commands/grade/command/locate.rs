//! Finding the program that a word names, or the reason why it names none.

use std::ffi::{OsStr, OsString};
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use super::languages::LANGUAGES;
use crate::text::shown;

/// Where the C library looks when `PATH` is not set.
const DEFAULT_SEARCH_PATH: &str = "/bin:/usr/bin";

/// The extensions of what Windows can start without an interpreter, in its usual order.
const WINDOWS_EXTENSIONS: [&str; 4] = [".com", ".exe", ".bat", ".cmd"];

/// The executable file that a shell would run for `word`. Windows looks in the current folder first.
pub fn locate(word: &OsStr) -> Option<PathBuf> {
    if !is_bare(word.as_ref()) {
        return executable_at(word.as_ref());
    }
    let here = cfg!(windows).then(|| executable_at(&Path::new(".").join(word)));
    here.flatten().or_else(|| on_the_path(word).next())
}

/// All executable files of this `name` in the folders of the `PATH`.
pub fn on_the_path(name: &OsStr) -> impl Iterator<Item = PathBuf> {
    let folders = std::env::var_os("PATH").unwrap_or(DEFAULT_SEARCH_PATH.into());
    let paths = Vec::from_iter(std::env::split_paths(&folders).map(|folder| folder.join(name)));
    paths.into_iter().filter_map(|path| executable_at(&path))
}

/// `path`, or on Windows `path` with an extension that `PATHEXT` lists.
fn executable_at(path: &Path) -> Option<PathBuf> {
    let mut extensions = Vec::new();
    if cfg!(windows) {
        let listed =
            std::env::var("PATHEXT").unwrap_or(WINDOWS_EXTENSIONS.join(";")).to_lowercase();
        extensions.extend(
            listed.split(';').filter(|it| WINDOWS_EXTENSIONS.contains(it)).map(OsString::from),
        );
    }
    let with =
        |extension: &OsString| PathBuf::from([path.as_os_str(), extension].join(OsStr::new("")));
    extensions.iter().map(with).chain([path.to_owned()]).find(|file| is_executable(file))
}

/// Whether it names no folder.
fn is_bare(path: &Path) -> bool {
    path.file_name() == Some(path.as_os_str())
}

#[cfg(unix)]
fn is_executable(path: &Path) -> bool {
    rustix::fs::access(path, rustix::fs::Access::EXEC_OK).is_ok() && path.is_file()
}

/// Windows has no mark for it. It also starts machine code under another name, such as `a.out`.
#[cfg(windows)]
fn is_executable(path: &Path) -> bool {
    let name = path.to_string_lossy().to_lowercase();
    path.is_file() && (WINDOWS_EXTENSIONS.iter().any(|it| name.ends_with(it)) || is_program(path))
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
            "this is no program, and its extension is not one of {languages}; \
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
