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
mod stress;
#[cfg(test)]
mod tests;
mod verdict;

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::time::Duration;

use clap::Args;

use super::explain;
use super::generate::suite;
use super::shared::find_tests;
use crate::failure::{Failure, NEGATIVE, SUCCESS};
use crate::files::Destination;
use crate::streams::{self, remark};
use crate::text::shown;
use cases::Case;
use command::Entry;
use counterexample::Counterexample;
use process::{Process, Supervisor};
use program::{Allowance, Program};
use report::Grading;

#[derive(Args)]
#[cfg_attr(test, derive(Default))]
#[command(after_help = "This is not a sandbox: the program runs with all your rights.")]
pub struct Flags {
    /// Use this file, or the .in files in and below this folder, not the built-in suite
    #[arg(long, value_name = "PATH")]
    tests: Option<PathBuf>,
    /// Make the built-in suite, and the fresh inputs, from this seed [default: 1]
    #[arg(long, value_name = "K")]
    seed: Option<u64>,
    /// After the tests, try fresh inputs for this long [default: 3, or 0 with --tests]
    #[arg(long, value_name = "SECONDS", value_parser = seconds_or_0)]
    stress: Option<Duration>,
    /// The CPU time for one test
    #[arg(long, value_name = "SECONDS", default_value = "2", value_parser = seconds)]
    time_limit: Duration,
    /// The resident memory for one test, in MiB
    #[arg(long, value_name = "MIB", default_value = "1024", value_parser = mebibytes)]
    memory_limit: u64,
    /// The time to spend on making a failing input smaller
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    shrink_time: Duration,
    /// Write the smallest failing input, or else a failed test, to this file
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

impl Flags {
    fn seed(&self) -> u64 {
        self.seed.unwrap_or(suite::DEFAULT_SEED)
    }

    fn stress_time(&self) -> Duration {
        self.stress.unwrap_or(if self.tests.is_some() {
            Duration::ZERO
        } else {
            stress::USUAL_TIME
        })
    }

    fn allowance(&self) -> Allowance {
        Allowance { time: self.time_limit, memory_mib: self.memory_limit }
    }
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|&seconds| 0.0 < seconds && seconds <= 86_400.0);
    seconds
        .map(Duration::from_secs_f64)
        .ok_or("expected a number above 0 and at most 86400, such as 0.5")
}

fn seconds_or_0(text: &str) -> Result<Duration, &'static str> {
    if text.parse() == Ok(0.0) {
        return Ok(Duration::ZERO);
    }
    seconds(text).or(Err("expected a number from 0 to 86400, such as 60"))
}

fn mebibytes(text: &str) -> Result<u64, &'static str> {
    let mebibytes = text.parse().ok().filter(|mebibytes| (1..=1 << 20).contains(mebibytes));
    mebibytes.ok_or("expected a whole number of MiB from 1 to 1048576, such as 256")
}

pub fn run(flags: &Flags) -> Result<u8, Failure> {
    warn_of_late_flags(&flags.command[1..]);
    if flags.tests.is_some() && flags.seed.is_some() && flags.stress_time().is_zero() {
        return Err(Failure::new(
            "--seed has nothing to make with --tests; add --stress, or drop it",
        ));
    }
    let files = flags.tests.as_deref().map(find_tests).transpose()?;
    let destination = flags.save.as_deref().map(|path| {
        let tests = files.iter().flatten().flat_map(cases::in_use);
        Destination::new(Some(path), tests.chain(command::in_use(&flags.command)))
    });
    let destination = destination.transpose()?;
    let entry = Entry::new(&flags.command)?;
    let cases =
        files.map_or_else(|| Ok(cases::built_in(flags.seed())), |files| cases::read(&files))?;

    // From here to the end of the block, Ctrl-C first ends the program and removes its build.
    let grading = {
        let (mut supervisor, allowance) = (Supervisor::new()?, flags.allowance());
        let launch = entry.prepare(&mut supervisor, allowance)?;
        grade(&mut Process { supervisor: &mut supervisor, launch, allowance }, &cases, flags)?
    };

    if flags.json {
        streams::print_json(&report::json(&grading))?;
    } else {
        streams::print(report::text(&grading, explain::screen()))?;
    }
    if let Some((destination, path)) = destination.zip(flags.save.as_deref()) {
        save(&grading, destination, path, flags.json)?;
    }
    Ok(if grading.failures().is_empty() { SUCCESS } else { NEGATIVE })
}

/// Runs the tests, then the stress, then the search for a counterexample.
fn grade(program: &mut dyn Program, cases: &[Rc<Case>], flags: &Flags) -> Result<Grading, Failure> {
    let allowance = flags.allowance();
    let mut grading = Grading {
        groups: scoring::score(program, cases)?,
        counterexample: None,
        stress: None,
        allowance,
        shortfalls: process::shortfalls(allowance),
    };
    // A user's tests give the score that they would give on a judge.
    let charge_failures = |grading: &mut Grading| {
        let found = grading.counterexample.iter().map(Counterexample::as_test);
        let failures = Vec::from_iter(grading.failures().into_iter().cloned().chain(found));
        for failed in failures.iter().filter(|_| flags.tests.is_none()) {
            scoring::charge(&mut grading.groups, failed);
        }
    };
    charge_failures(&mut grading);

    let (unbroken, time) = (scoring::unbroken(&grading.groups), flags.stress_time());
    if !unbroken.is_empty() && !time.is_zero() {
        grading.stress = Some(stress::stress(program, unbroken, flags.seed(), time)?);
        charge_failures(&mut grading);
    }
    if let Some(start) = Counterexample::among(&grading.failures()) {
        let unbroken = scoring::unbroken(&grading.groups);
        let mut found = shrink::shrink(start, program, unbroken, flags.shrink_time)?;
        found.rerun(program)?;
        grading.counterexample = Some(found);
        charge_failures(&mut grading);
    }
    Ok(grading)
}

/// The report's last line comes only after the saving, so that it is true.
fn save(
    grading: &Grading,
    destination: Destination,
    path: &Path,
    json: bool,
) -> Result<(), Failure> {
    let Some((what, input)) = grading.keepsake() else {
        remark("note", "nothing was saved, as no test failed");
        return Ok(());
    };
    destination.save(&input)?;
    let saved = format!("{what} in {}", shown(path));
    if json {
        remark("note", format!("saved {saved}"));
        return Ok(());
    }
    streams::print(report::fitted(&format!("\nSaved {saved}")))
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
