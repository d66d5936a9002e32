//! From the words after `gohu grade` to something that can be started.

mod build;
mod languages;
mod locate;
mod mentions;

use std::ffi::OsString;
use std::path::Path;

use super::process::{Launch, Supervisor};
use super::program::Allowance;
use crate::failure::Failure;
use build::Build;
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
        self,
        supervisor: &mut Supervisor,
        allowance: Allowance,
    ) -> Result<Launch, Failure> {
        match self {
            Entry::Program(launch) => Ok(launch),
            Entry::Source(build) => build.compile(supervisor, allowance.memory_mib),
        }
    }
}
