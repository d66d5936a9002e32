//! The ways in which a command ends early, and the exit codes.

use std::fmt::Display;
use std::path::Path;
use std::process::ExitCode;

use crate::output::{escaped, remark};

/// A check came out negative.
pub const NEGATIVE: u8 = 1;
/// Bad input or usage. `clap` uses the same code.
const BAD_INPUT: u8 = 2;
/// What shells give a process that Ctrl-C ended.
pub const INTERRUPTED: u8 = 130;

#[derive(Debug)]
pub enum Failure {
    Error(String),
    Interrupted,
}

impl Failure {
    pub fn new(message: impl Into<String>) -> Failure {
        Failure::Error(message.into())
    }

    pub fn about(path: &Path, cause: impl Display) -> Failure {
        Failure::Error(format!("{}: {cause}", escaped(&path.to_string_lossy())))
    }

    pub fn report(self) -> ExitCode {
        match self {
            Failure::Error(message) => {
                remark("error", message);
                BAD_INPUT.into()
            }
            Failure::Interrupted => INTERRUPTED.into(),
        }
    }
}
