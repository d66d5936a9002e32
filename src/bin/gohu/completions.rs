//! `gohu completions`: a script that lets a shell complete the commands and flags.

use crate::error::Error;
use crate::streams;

#[derive(clap::Args)]
pub struct Flags {
    /// The shell
    shell: clap_complete::Shell,
}

pub fn run(flags: &Flags, mut gohu: clap::Command) -> Result<(), Error> {
    let mut script = Vec::new();
    clap_complete::generate(flags.shell, &mut gohu, "gohu", &mut script);
    streams::print(script)
}
