//! The stages of grading, in order: the build, the tests, stress, shrinking and run-time checks.

use std::cmp::Reverse;
use std::sync::Arc;

use super::cases::{self, Case};
use super::checks::{self, Checker, Checks, Inputs};
use super::counterexample::Counterexample;
use super::flags::Flags;
use super::grading::Grading;
use super::program::{Caveats, Process, Program};
use super::scoring::{self, FailedTest};
use super::verdict::Verdict;
use super::{shrink, stress};
use crate::error::Error;
use crate::generate::suite;
use crate::process::{room_for_runs, Listing, RunLimits, Supervisor};
use crate::toolchain::Entry;

/// How many passed tests are run, to see whether a finding also happens where the answer is right.
const PASSED_TO_COMPARE: usize = 4;

/// The last stage, which runs after the report has been shown.
pub struct PendingChecks {
    checker: Checker,
    inputs: Inputs,
}

impl PendingChecks {
    pub fn run(&mut self, grading: &mut Grading) -> Result<(), Error> {
        self.checker.check(&self.inputs, &mut grading.checks)
    }
}

/// Builds and grades `entry`. Until the pending checks are dropped too, Ctrl-C first ends what is
/// running and removes the builds.
pub fn grade_entry(
    entry: Entry,
    cases: &[Arc<Case>],
    flags: &Flags,
) -> Result<(Grading, Option<PendingChecks>), Error> {
    let supervisor = &Supervisor::new()?;
    let (launch, build) = entry.prepare(supervisor, flags.memory_limit, suite::SAMPLES[1])?;
    let limits_only_the_heap =
        build.as_ref().is_some_and(|build| build.language().limits_its_heap());
    let limits = RunLimits { limits_only_the_heap, ..flags.limits() };
    // A command's runs share the user's folder, and may all write one file there.
    let users_folder = build.is_none().then(|| Listing::of(".".as_ref()));
    let jobs = flags.jobs.or(build.as_ref().map(|_| room_for_runs(limits.memory_mib))).unwrap_or(1);

    let process = Process { supervisor, launch: Arc::new(launch), limits };
    let mut checker = build.and_then(|build| Checker::new(build, &process));
    let mut on_failure = |failed: &FailedTest| {
        if let Some(checker) = checker.as_mut().filter(|_| jobs > 1 && failed.shows_a_bug()) {
            checker.expect(&failed.case);
        }
    };
    let mut grading = grade(&process, jobs, cases, flags, limits, &mut on_failure)?;
    grading.caveats = process.caveats();
    grading.written_files = written_files(&grading, users_folder);

    let pending = checker.and_then(|checker| {
        Some(PendingChecks { checker, inputs: inputs_to_check(&grading, cases, flags)? })
    });
    Ok((grading, pending))
}

/// The files that the program wrote while it printed nothing.
fn written_files(grading: &Grading, users_folder: Option<Listing>) -> Vec<String> {
    let mut silent = grading.failures();
    silent.retain(|failed| failed.run.stdout.trim_ascii().is_empty());
    match users_folder {
        // Others write there too, so it takes a clean exit to raise suspicion.
        Some(before) if silent.iter().any(|it| it.verdict == Verdict::WrongAnswer) => {
            before.written()
        }
        _ => (silent.iter().map(|failed| failed.run.written_files.clone()))
            .find(|names| !names.is_empty())
            .unwrap_or_default(),
    }
}

/// The inputs for a build with run-time checks. `None` if there is no reason to look for a bug.
fn inputs_to_check(grading: &Grading, cases: &[Arc<Case>], flags: &Flags) -> Option<Inputs> {
    if grading.failures().is_empty() {
        flags.stress.filter(|time| !time.is_zero())?;
        let suspects = cases::built_in(flags.seed()).into_iter().map(|case| (case, None));
        return Some(Inputs { suspects: suspects.collect(), passed: Vec::new() });
    }
    let smallest = grading.counterexample.iter().map(Counterexample::as_test);
    // A bug that the smallest input only just sets off may be plainer in a failed test.
    let all =
        smallest.chain(grading.failures().into_iter().cloned()).filter(FailedTest::shows_a_bug);
    let mut suspects: Vec<_> = all.map(|failed| (failed.case, Some(failed.run))).collect();
    suspects.dedup_by(|one, other| one.0.name == other.0.name);
    if suspects.first().is_some_and(|(case, _)| checks::is_small(case)) {
        suspects.retain(|(case, _)| checks::is_small(case));
    }

    let passed = grading.groups.iter().flat_map(|group| group.passed_of(cases));
    let mut passed: Vec<_> = passed.filter(|case| checks::is_small(case)).cloned().collect();
    // The largest come first, as they run the most of the program.
    passed.sort_by_key(|case| (Reverse(case.content.input.len()), case.name.clone()));
    passed.dedup_by(|one, other| one.name == other.name);
    let step = passed.len().div_ceil(PASSED_TO_COMPARE).max(1);
    Some(Inputs { suspects, passed: passed.into_iter().step_by(step).collect() })
}

/// Runs the tests, then the stress, then the search for a counterexample. `on_failure` hears of
/// the failed tests once they have all run, and of each fresh input as it fails.
pub fn grade(
    program: &dyn Program,
    jobs: usize,
    cases: &[Arc<Case>],
    flags: &Flags,
    limits: RunLimits,
    on_failure: &mut dyn FnMut(&FailedTest),
) -> Result<Grading, Error> {
    let mut grading = Grading {
        groups: scoring::score(program, jobs, cases)?,
        counterexample: None,
        stress: None,
        checks: Checks::default(),
        written_files: Vec::new(),
        will_be_saved: flags.save.is_some(),
        limits,
        caveats: Caveats::default(),
    };
    grading.failures().into_iter().for_each(&mut *on_failure);
    // A user's tests give the score that they would give on a judge.
    let count_failures = |grading: &mut Grading| {
        let found = grading.counterexample.iter().map(Counterexample::as_test);
        let failures: Vec<_> = grading.failures().into_iter().cloned().chain(found).collect();
        for failed in failures.iter().filter(|_| flags.tests.is_none()) {
            scoring::count_against(&mut grading.groups, failed);
        }
    };
    count_failures(&mut grading);

    let (unbroken, time) = (scoring::unbroken(&grading.groups), flags.stress_time());
    if !unbroken.is_empty() && !time.is_zero() {
        grading.stress =
            Some(stress::stress(program, jobs, unbroken, flags.seed(), time, on_failure)?);
        count_failures(&mut grading);
    }
    if let Some(start) = Counterexample::among(&grading.failures()) {
        let unbroken = scoring::unbroken(&grading.groups);
        let mut found = shrink::shrink(start, program, unbroken, flags.shrink_time)?;
        found.rerun(program)?;
        grading.counterexample = Some(found);
        count_failures(&mut grading);
    }
    Ok(grading)
}
