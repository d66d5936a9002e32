//! From the words after `gohu grade` to something that can be started.

mod build;
mod java;
mod languages;
mod locate;
mod mentions;
mod messages;

use std::ffi::OsString;
use std::path::Path;

use super::process::{Launch, Supervisor};
use crate::failure::Failure;
use crate::streams::remark;
use crate::text::shown;
pub use build::Build;
use languages::Language;
use locate::{is_program, locate, why_not};
pub use mentions::in_use;

/// What a contestant hands in.
pub enum Entry<'a> {
    Program(Launch),
    Source(Build<'a>),
}

impl Entry<'_> {
    /// What can be run is run as it is, even a script with the ending of a source file.
    pub fn new(words: &[OsString]) -> Result<Entry<'_>, Failure> {
        let path = Path::new(&words[0]);
        let language = Language::of(path).filter(|_| path.is_file());
        if language.is_some() {
            warn_of_other_files(words);
        }
        // Some file systems mark every file as executable.
        let program = locate(&words[0]).filter(|program| language.is_none() || is_program(program));
        match (program, language) {
            (Some(program), _) => Ok(Entry::Program(Launch::new(program, words.to_vec()))),
            (None, Some(language)) => Build::new(language, path, &words[1..]).map(Entry::Source),
            (None, None) => {
                Err(Failure::about(path, format!("cannot start it: {}", why_not(path))))
            }
        }
    }

    /// Compiles it, if it is a source file.
    pub fn prepare(
        &mut self,
        supervisor: &mut Supervisor,
        memory_mib: u64,
    ) -> Result<Launch, Failure> {
        match self {
            Entry::Program(launch) => Ok(launch.clone()),
            Entry::Source(build) => build.compile(supervisor, memory_mib),
        }
    }

    pub fn build(&self) -> Option<&Build<'_>> {
        match self {
            Entry::Program(_) => None,
            Entry::Source(build) => Some(build),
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
