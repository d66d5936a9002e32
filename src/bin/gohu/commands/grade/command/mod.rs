//! From the words after `gohu grade` to something that can be started.

mod build;
mod check_set;
mod compiler;
mod header;
mod java;
mod languages;
mod locate;
mod mentions;
mod messages;
mod toolchain;
mod trial;
mod variants;

use std::ffi::OsString;
use std::path::Path;

use super::process::{Launch, Supervisor};
use crate::failure::Failure;
use crate::streams::remark;
use crate::text::shown;
pub use build::{Build, Refusal};
pub use check_set::{Check, CheckSet, Tuning, LOG};
use languages::Language;
use locate::{is_program, locate, why_not};
pub use mentions::in_use;

/// What a contestant hands in.
pub enum Entry<'a> {
    Program(Launch),
    /// With the file's name, and then the program's arguments.
    Source(&'static Language, &'a [OsString]),
}

impl<'a> Entry<'a> {
    /// What can be run is run as it is, even a script with the extension of a source file.
    pub fn new(words: &'a [OsString]) -> Result<Entry<'a>, Failure> {
        let path = Path::new(&words[0]);
        let language = Language::of(path).filter(|_| path.is_file());
        if language.is_some() {
            warn_of_other_files(words);
        }
        // Some file systems mark every file as executable.
        let program = locate(&words[0]).filter(|program| language.is_none() || is_program(program));
        match (program, language) {
            (Some(program), _) => Ok(Entry::Program(Launch::new(program, words.to_vec()))),
            (None, Some(language)) => Ok(Entry::Source(language, words)),
            (None, None) => {
                Err(Failure::about(path, format!("cannot start it: {}", why_not(path))))
            }
        }
    }

    /// Compiles it, if it is a source file.
    pub fn prepare(
        self,
        supervisor: &Supervisor,
        memory_mib: u64,
    ) -> Result<(Launch, Option<Build>), Failure> {
        match self {
            Entry::Program(launch) => Ok((launch, None)),
            Entry::Source(language, words) => {
                Build::new(language, words[0].as_ref(), &words[1..], memory_mib, supervisor)
                    .map(|(launch, build)| (launch, Some(build)))
            }
        }
    }
}

/// A file after a source is seldom meant as its argument, as in `gohu grade *.cpp`.
fn warn_of_other_files(words: &[OsString]) {
    let others = words[1..].iter().map(Path::new);
    for file in others.filter(|file| file.is_file() || Language::of(file).is_some()) {
        let (file, source) = (shown(file), shown(&words[0]));
        remark(
            "warning",
            format!("only {source} is graded; {file} is passed on to it as an argument"),
        );
    }
}
