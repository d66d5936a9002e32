//! `gohu grade`: score a program by the contest's groups, and find a small input that breaks it.

mod cases;
mod process;
mod report;
mod scoring;
mod shrink;
mod verdict;

use std::process::ExitCode;

use gohu::Instance;

use crate::args::GradeArgs;
use crate::explain;
use crate::failure::{Failure, NEGATIVE};
use crate::output::{self, remark};
use cases::Case;
use process::{Program, Run};
use scoring::GroupResult;
use verdict::Verdict;

/// An input on which the program gives a wrong answer or crashes.
struct Counterexample {
    /// The name of the test that it was shrunk from.
    origin: String,
    instance: Instance,
    verdict: Verdict,
    run: Run,
}

pub fn run(args: &GradeArgs) -> Result<ExitCode, Failure> {
    let cases = match &args.tests {
        Some(folder) => cases::in_folder(folder)?,
        None => cases::built_in(),
    };
    let program = Program::new(&args.command, args.time_limit)?;
    let groups = scoring::score(&program, &cases)?;
    let counterexample = smallest_failure(&groups).map(|(case, verdict, run)| {
        let instance = case.instance.clone();
        let start =
            Counterexample { origin: case.name.clone(), instance, verdict, run: run.clone() };
        shrink::shrink(start, &program, args.shrink_time)
    });
    let counterexample = counterexample.transpose()?;

    if args.json {
        output::print_json(&report::json(&groups, counterexample.as_ref()))?;
    } else {
        output::print(report::text(&groups, counterexample.as_ref(), explain::screen()))?;
    }
    match (&args.save, counterexample) {
        (Some(path), Some(found)) => output::save(path, &found.instance.to_string())?,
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
