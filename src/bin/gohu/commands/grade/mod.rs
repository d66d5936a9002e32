//! `gohu grade`: score a program by the contest's groups, and find a small input that breaks it.

mod cases;
mod counterexample;
mod mentions;
mod process;
mod report;
mod scoring;
mod shrink;
mod verdict;

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use super::explain;
use crate::failure::{Failure, NEGATIVE};
use crate::files::{Destination, InUse};
use crate::streams::{self, remark};
use cases::Case;
use counterexample::Counterexample;
use process::{Program, Run};
use scoring::GroupResult;
use verdict::Verdict;

#[derive(clap::Args)]
#[command(after_help = "This is not a sandbox: the program runs with all your rights.")]
pub struct Flags {
    /// Use the .in files in and below this folder, not the built-in suite
    #[arg(long, value_name = "DIR")]
    tests: Option<PathBuf>,
    /// The wall-clock time for one test
    #[arg(long, value_name = "SECONDS", default_value = "2", value_parser = seconds)]
    time_limit: Duration,
    /// The time to spend on making a failing input smaller
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    shrink_time: Duration,
    /// Write the failing input to this file
    #[arg(long, value_name = "FILE")]
    save: Option<PathBuf>,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
    /// The program and its arguments, run with no shell
    #[arg(required = true, trailing_var_arg = true, value_hint = clap::ValueHint::CommandWithArguments)]
    command: Vec<OsString>,
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|&seconds| 0.0 < seconds && seconds <= 86_400.0);
    seconds
        .map(Duration::from_secs_f64)
        .ok_or("expected a number above 0 and at most 86400, such as 0.5")
}

pub fn run(flags: &Flags) -> Result<ExitCode, Failure> {
    let files = flags.tests.as_deref().map(cases::find).transpose()?;
    let in_use = files.iter().flatten().flat_map(|input| {
        let answers = cases::answer_files(input).map(|path| InUse::file("an answer", &path));
        answers.chain([InUse::file("a test", input)])
    });
    let in_use = in_use.chain(mentions::in_use(&flags.command));
    let destination =
        flags.save.as_deref().map(|path| Destination::new(Some(path), in_use)).transpose()?;
    let cases = match flags.tests.as_deref().zip(files) {
        Some((folder, files)) => {
            files.iter().map(|path| cases::read(folder, path)).collect::<Result<_, _>>()?
        }
        None => cases::built_in(),
    };
    let program = Program::new(&flags.command, flags.time_limit)?;
    let groups = scoring::score(&program, &cases)?;
    let counterexample = smallest_failure(&groups).map(|(case, verdict, run)| {
        let instance = case.instance.clone();
        let start =
            Counterexample { origin: case.name.clone(), instance, verdict, run: run.clone() };
        shrink::shrink(start, &program, flags.shrink_time)
    });
    let counterexample = counterexample.transpose()?;

    if flags.json {
        streams::print_json(&report::json(&groups, counterexample.as_ref()))?;
    } else {
        streams::print(report::text(&groups, counterexample.as_ref(), explain::screen()))?;
    }
    match (destination, counterexample) {
        (Some(destination), Some(found)) => destination.save(&found.instance.to_string())?,
        (Some(_), None) => remark("note", "nothing was saved, as there is no counterexample"),
        (None, _) => {}
    }
    let all_passed = groups.iter().all(|group| group.failure.is_none());
    Ok(if all_passed { ExitCode::SUCCESS } else { NEGATIVE.into() })
}

/// The shortest failed test that also fails against our own answer, which a folder's may not be.
fn smallest_failure<'a>(groups: &'a [GroupResult]) -> Option<(&'a Case, Verdict, &'a Run)> {
    let failures = groups.iter().filter_map(|group| group.failure.as_ref());
    failures
        .map(|failed| {
            (failed.case, Verdict::of(&failed.run, failed.case.best_profit), &*failed.run)
        })
        .filter(|(_, verdict, _)| matches!(verdict, Verdict::WrongAnswer | Verdict::RunTimeError))
        .min_by_key(|(case, ..)| case.input.len())
}
