//! The stages of grading, in order: the build, the tests, stress, shrinking and run-time checks.

use std::rc::Rc;

use super::cases::{self, Case};
use super::checks::{self, Checks};
use super::command::Entry;
use super::counterexample::Counterexample;
use super::flags::Flags;
use super::process::{Process, Supervisor};
use super::program::{Caveats, Program, RunLimits};
use super::report::Grading;
use super::scoring::{self, Failed};
use super::verdict::Verdict;
use super::written::Listing;
use super::{shrink, stress};
use crate::failure::Failure;

/// Builds it, grades it, and looks for the cause of what went wrong.
pub fn grade_entry(
    entry: Entry,
    supervisor: &mut Supervisor,
    cases: &[Rc<Case>],
    flags: &Flags,
) -> Result<Grading, Failure> {
    let (launch, build) = entry.prepare(supervisor, flags.memory_limit)?;
    let limits_only_the_heap =
        build.as_ref().is_some_and(|build| build.language().limits_its_heap());
    let limits = RunLimits { limits_only_the_heap, ..flags.limits() };
    let before = Listing::of(launch.working_folder());
    let mut process = Process { supervisor, launch, limits };
    let mut grading = grade(&mut process, cases, flags, limits)?;
    grading.caveats = process.caveats();

    // Others write to the current folder too, so there it takes a clean exit to raise suspicion.
    let is_silent = |failed: &&Failed| {
        failed.run.stdout.trim_ascii().is_empty()
            && (build.is_some() || failed.verdict == Verdict::WrongAnswer)
    };
    if grading.failures().iter().any(is_silent) {
        grading.written_files = before.written();
    }
    let build = build.filter(|build| build.language().checks.is_some());
    if let Some((build, cases)) = build.zip(cases_to_check(&grading, flags)) {
        grading.checks = checks::check(&build, supervisor, cases, limits)?;
    }
    Ok(grading)
}

/// The inputs for a build with run-time checks. `None` if there is no reason to look for a bug.
fn cases_to_check(grading: &Grading, flags: &Flags) -> Option<Vec<Rc<Case>>> {
    if grading.failures().is_empty() {
        return flags.stress.filter(|time| !time.is_zero()).map(|_| cases::built_in(flags.seed()));
    }
    let shows_a_bug =
        |failed: &Failed| [Verdict::WrongAnswer, Verdict::RunTimeError].contains(&failed.verdict);
    let smallest = grading.counterexample.iter().map(Counterexample::as_test);
    // A bug that the smallest input only just sets off may be plainer in a failed test.
    let all = smallest.chain(grading.failures().into_iter().cloned()).filter(shows_a_bug);
    let mut cases = Vec::from_iter(all.map(|failed| failed.case));
    cases.dedup_by(|one, other| one.name == other.name);
    if cases.first().is_some_and(checks::is_small) {
        cases.retain(checks::is_small);
    }
    Some(cases)
}

/// Runs the tests, then the stress, then the search for a counterexample.
pub fn grade(
    program: &mut dyn Program,
    cases: &[Rc<Case>],
    flags: &Flags,
    limits: RunLimits,
) -> Result<Grading, Failure> {
    let mut grading = Grading {
        groups: scoring::score(program, cases)?,
        counterexample: None,
        stress: None,
        checks: Checks::default(),
        written_files: Vec::new(),
        will_be_saved: flags.save.is_some(),
        limits,
        caveats: Caveats::default(),
    };
    // A user's tests give the score that they would give on a judge.
    let count_failures = |grading: &mut Grading| {
        let found = grading.counterexample.iter().map(Counterexample::as_test);
        let failures = Vec::from_iter(grading.failures().into_iter().cloned().chain(found));
        for failed in failures.iter().filter(|_| flags.tests.is_none()) {
            scoring::count_against(&mut grading.groups, failed);
        }
    };
    count_failures(&mut grading);

    let (unbroken, time) = (scoring::unbroken(&grading.groups), flags.stress_time());
    if !unbroken.is_empty() && !time.is_zero() {
        grading.stress = Some(stress::stress(program, unbroken, flags.seed(), time)?);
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
