//! Running checked builds, and weighing what they find against what the judge's build did.

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::Duration;

use super::chooser::Setback;
use super::clue::{Clue, Doubt};
use super::finding::{Finding, Weight};
use super::reports;
use super::sources::Sources;
use crate::error::Error;
use crate::grade::cases::Case;
use crate::grade::verdict::Verdict;
use crate::process::{Cause, Crash, Ending, Launch, Run, RunLimits, Supervisor};
use crate::progress::Progress;
use crate::toolchain::{Check, CheckSet};

/// A build starts no further input after this long.
const TIME: Duration = Duration::from_secs(10);
/// How many of the smallest inputs run for each of the largest.
const SMALL_FOR_A_LARGE: usize = 8;
/// The exit code after a panic in Rust's main thread.
const PANIC: &str = ": 101";

/// What the checked builds run on.
pub struct Inputs {
    /// The inputs to look at, in order of size. Each has the run of the judge's build, if that is
    /// known.
    pub suspects: Vec<(Arc<Case>, Option<Arc<Run>>)>,
    /// A few tests that the program has passed. What also happens there may be harmless.
    pub passed: Vec<Arc<Case>>,
}

/// How a checked build went otherwise than the judge's, with no checker to say why.
pub enum Mismatch {
    Ending(Arc<Case>, Ending),
    Output(Arc<Case>),
}

pub struct Search<'a> {
    pub supervisor: &'a Supervisor,
    pub sources: &'a Sources,
    pub judges: &'a Launch,
    /// The limits of the judge's build.
    pub limits: RunLimits,
    pub inputs: &'a Inputs,
    pub progress: Progress,
    /// The clues in the order in which they were found. Only the last one can be free of doubt.
    pub clues: Vec<Clue>,
    /// The mismatch of the last build.
    pub mismatch: Option<Mismatch>,
}

impl Search<'_> {
    /// Runs one checked build. Returns why another is needed, if one is.
    pub fn examine(&mut self, set: &CheckSet, launch: &Launch) -> Result<Option<Setback>, Error> {
        let mut suspects: VecDeque<_> = self.inputs.suspects.iter().collect();
        let (end, mut on_passed) = (self.supervisor.clock() + TIME, None);
        self.mismatch = None;
        for turn in (0..=SMALL_FOR_A_LARGE).cycle() {
            let next =
                if turn == SMALL_FOR_A_LARGE { suspects.pop_back() } else { suspects.pop_front() };
            let Some((case, judges)) = next.filter(|_| self.supervisor.clock() <= end) else {
                break;
            };
            let input = case.content.input.as_bytes();
            let judges = match judges {
                Some(run) => run.clone(),
                None => Arc::new(self.supervisor.run(self.judges, input, self.limits)?),
            };
            if is_cut_short(&judges) {
                continue;
            }
            let (run, findings) = self.run(set, launch, case)?;
            let is_alike = run.ending == judges.ending
                && (has_crashed(&run) || run.stdout.trim_ascii() == judges.stdout.trim_ascii());
            let is_right = Verdict::of(&judges, case.content.answer) == Verdict::Accepted;
            // A panic after which all goes well was caught on purpose.
            let is_caught = set.has(Check::Panics) && is_right && is_alike;

            let mut setback = None;
            for finding in findings.into_iter().filter(|_| !is_caught) {
                setback = finding.setback;
                let also_passed = match finding.weight {
                    Weight::IfItCrashes if !may_have_bad_memory(&judges) => continue,
                    Weight::Harmless => continue,
                    _ if is_right => Some(1),
                    Weight::Sure => Some(0),
                    Weight::Likely if self.shows_a_crash() => Some(0),
                    _ => self.count_on_passed(set, launch, &finding, &mut on_passed)?,
                };
                let clue = Clue::new(finding, case.clone(), also_passed);
                let is_the_end = clue.doubt == Doubt::None;
                if is_the_end || !self.clues.iter().any(|it| it.finding.is_like(&clue.finding)) {
                    self.clues.push(clue);
                }
                if is_the_end {
                    return Ok(None);
                }
            }

            if run.ending != judges.ending || setback.is_some() || has_aborted(set, &run) {
                let setback = setback.unwrap_or(cause_of(&run));
                self.mismatch = Some(Mismatch::Ending(case.clone(), run.ending));
                return Ok(Some(setback));
            }
            // The checks have run to the end, so others would see no more.
            if !is_alike {
                self.mismatch.get_or_insert(Mismatch::Output(case.clone()));
            }
        }
        Ok(None)
    }

    /// Whether the judge's build has crashed on some input.
    fn shows_a_crash(&self) -> bool {
        self.inputs.suspects.iter().any(|(_, run)| run.as_deref().is_some_and(has_crashed))
    }

    /// On how many of the passed tests `finding` happens too. `None` if there are no such tests.
    /// `known` keeps all findings on them, so that they run once for a build.
    fn count_on_passed(
        &mut self,
        set: &CheckSet,
        launch: &Launch,
        finding: &Finding,
        known: &mut Option<Vec<Vec<Finding>>>,
    ) -> Result<Option<usize>, Error> {
        if known.is_none() {
            let runs = self.inputs.passed.iter().map(|case| Ok(self.run(set, launch, case)?.1));
            *known = Some(runs.collect::<Result<_, _>>()?);
        }
        let has_it = |findings: &&Vec<Finding>| findings.iter().any(|it| it.is_like(finding));
        Ok(known
            .as_ref()
            .filter(|all| !all.is_empty())
            .map(|all| all.iter().filter(has_it).count()))
    }

    fn run(
        &mut self,
        set: &CheckSet,
        launch: &Launch,
        case: &Case,
    ) -> Result<(Run, Vec<Finding>), Error> {
        // The checks cost time and memory.
        let (time, memory_mib) = (5 * self.limits.time, 3 * self.limits.memory_mib + 512);
        let limits = RunLimits { time, memory_mib, ..self.limits };
        let run = self.supervisor.run(launch, case.content.input.as_bytes(), limits)?;
        self.progress.advance(1);
        let log = launch.folder.as_ref().map(|it| reports::take_log(it.path())).unwrap_or_default();
        let findings = reports::findings(set, &run, &log, self.sources);
        Ok((run, findings))
    }
}

fn has_crashed(run: &Run) -> bool {
    matches!(run.ending, Ending::Crashed(_))
}

/// Whether `run` has crashed as a full stack or a bad `free` makes it, and not by its own exit.
fn may_have_bad_memory(run: &Run) -> bool {
    matches!(run.ending, Ending::Crashed(Crash { cause: Cause::MaybeStack | Cause::Abort, .. }))
}

/// Whether a limit has ended `run`.
fn is_cut_short(run: &Run) -> bool {
    run.ending != Ending::Finished && !has_crashed(run)
}

/// Whether `run` has ended as a check ends it. The judge's build may do so too, for another reason.
fn has_aborted(set: &CheckSet, run: &Run) -> bool {
    let Ending::Crashed(Crash { status, cause }) = &run.ending else { return false };
    *cause == Cause::Abort || set.has(Check::Panics) && status.ends_with(PANIC)
}

/// What to avoid, after a `run` that no checker has explained.
fn cause_of(run: &Run) -> Setback {
    match &run.ending {
        Ending::Crashed(Crash { cause: Cause::MaybeStack, .. }) => Setback::TooDeep,
        _ if is_cut_short(run) => Setback::TooCostly,
        _ => Setback::Unexplained,
    }
}
