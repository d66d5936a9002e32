//! `gohu grade`: score a program by the contest's groups, and find a small input that breaks it.

mod cases;
mod command;
mod counterexample;
mod process;
mod program;
mod report;
mod scoring;
mod shrink;
mod stderr;
#[cfg(test)]
mod tests;
mod verdict;

use std::ffi::{OsStr, OsString};
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use clap::Args;

use super::explain;
use super::shared::find_tests;
use crate::failure::{Failure, NEGATIVE};
use crate::files::Destination;
use crate::streams::{self, remark};
use command::Entry;
use counterexample::Counterexample;
use process::{Process, Supervisor};
use program::Allowance;
use report::Grading;

#[derive(Args)]
#[command(after_help = "This is not a sandbox: the program runs with all your rights.")]
pub struct Flags {
    /// Use this file, or the .in files in and below this folder, not the built-in suite
    #[arg(long, value_name = "PATH")]
    tests: Option<PathBuf>,
    /// The CPU time for one test
    #[arg(long, value_name = "SECONDS", default_value = "2", value_parser = seconds)]
    time_limit: Duration,
    /// The resident memory for one test, in MiB
    #[arg(long, value_name = "MIB", default_value = "1024", value_parser = mebibytes)]
    memory_limit: u64,
    /// The time to spend on making a failing input smaller
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    shrink_time: Duration,
    /// Write the failing input to this file
    #[arg(long, value_name = "FILE")]
    save: Option<PathBuf>,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    /// A source file in C, C++, Rust, Java or Python, or a program to run with no shell;
    /// then its arguments
    #[arg(required = true, trailing_var_arg = true, value_hint = clap::ValueHint::CommandWithArguments)]
    command: Vec<OsString>,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|&seconds| 0.0 < seconds && seconds <= 86_400.0);
    seconds
        .map(Duration::from_secs_f64)
        .ok_or("expected a number above 0 and at most 86400, such as 0.5")
}

fn mebibytes(text: &str) -> Result<u64, &'static str> {
    let mebibytes = text.parse().ok().filter(|mebibytes| (1..=1 << 20).contains(mebibytes));
    mebibytes.ok_or("expected a whole number of MiB from 1 to 1048576, such as 256")
}

pub fn run(flags: &Flags) -> Result<ExitCode, Failure> {
    warn_of_late_flags(&flags.command[1..]);
    let files = flags.tests.as_deref().map(find_tests).transpose()?;
    let destination = flags.save.as_deref().map(|path| {
        let tests = files.iter().flatten().flat_map(cases::in_use);
        Destination::new(Some(path), tests.chain(command::in_use(&flags.command)))
    });
    let destination = destination.transpose()?;
    let entry = Entry::new(&flags.command)?;
    let cases = files.map_or_else(|| Ok(cases::built_in()), |files| cases::read(&files))?;

    let allowance = Allowance { time: flags.time_limit, memory_mib: flags.memory_limit };
    // From here to the end of the block, Ctrl-C first ends the program and removes its build.
    let (groups, counterexample) = {
        let mut supervisor = Supervisor::new()?;
        let launch = entry.prepare(&mut supervisor, allowance)?;
        let mut program = Process { supervisor: &mut supervisor, launch, allowance };
        let groups = scoring::score(&mut program, &cases)?;
        let shrink = |start| shrink::shrink(start, &mut program, flags.shrink_time);
        let counterexample = Counterexample::among(&groups).map(shrink).transpose()?;
        (groups, counterexample)
    };

    let grading =
        Grading { groups, counterexample, allowance, shortfalls: process::shortfalls(allowance) };
    if flags.json {
        streams::print_json(&report::json(&grading))?;
    } else {
        streams::print(report::text(&grading, explain::screen()))?;
    }
    match (destination, &grading.counterexample) {
        (Some(destination), Some(found)) => destination.save(&found.instance.to_string())?,
        (Some(_), None) => remark("note", "nothing was saved, as there is no counterexample"),
        (None, _) => {}
    }
    let all_passed = grading.groups.iter().all(|group| group.failure.is_none());
    Ok(if all_passed { ExitCode::SUCCESS } else { NEGATIVE.into() })
}

/// All words after the program are its own `arguments`, even those that were meant for gohu.
fn warn_of_late_flags(arguments: &[OsString]) {
    let grade = Flags::augment_args(clap::Command::new("grade"));
    let own = grade.get_arguments().filter_map(clap::Arg::get_long).chain(["help"]);
    for flag in own.map(|name| format!("--{name}")) {
        let is_it = |word: &OsStr| word.to_string_lossy().split('=').next() == Some(&flag);
        if arguments.iter().any(|word| is_it(word)) {
            let advice = "if it is meant for gohu, put it before the program";
            remark("warning", format!("{flag} is passed on to the program; {advice}"));
        }
    }
}
