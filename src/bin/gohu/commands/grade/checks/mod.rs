//! Looking for the line of a bug, with a second build that has run-time checks.
//!
//! Nothing here changes a verdict or the score.

mod early;
mod finding;
mod place;
mod warning;

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::Duration;

use super::cases::Case;
use super::command::Build;
use super::process::{Launch, Supervisor};
use super::program::{Ending, RunLimits};
use crate::commands::generate::Counts;
use crate::failure::Failure;
use crate::progress::Progress;
use early::{first_working, EarlyBuild};
pub use finding::Finding;
pub use place::Place;
pub use warning::Warning;

/// No further test is started after this long.
const TIME: Duration = Duration::from_secs(10);
/// So many of the smallest tests run for each of the largest.
const SMALL_FOR_A_LARGE: usize = 8;
const MOST_WARNINGS: usize = 3;

#[derive(Default)]
pub struct Checks {
    /// The checks that ran, in words. `None` if no checked build was made.
    pub tools: Option<&'static str>,
    /// The first finding, with the test that led to it.
    pub finding: Option<(Finding, Arc<Case>)>,
    pub warnings: Vec<Warning>,
}

pub fn is_small(case: &Arc<Case>) -> bool {
    Counts::of(&case.content.instance).objects() <= 300
}

pub struct Checker {
    early: Option<EarlyBuild>,
    build: Arc<Build>,
    limits: RunLimits,
    /// Last, since dropping it may end gohu by a Ctrl-C that it has held back.
    supervisor: Supervisor,
}

impl Checker {
    /// `None` for a language with no run-time checks. `limits` are those of the judge's build.
    pub fn new(build: Build, supervisor: &Supervisor, limits: RunLimits) -> Option<Checker> {
        // The checks cost time and memory.
        let (time, memory_mib) = (5 * limits.time, 3 * limits.memory_mib + 512);
        (!build.language().checks.is_empty()).then(|| Checker {
            early: None,
            build: Arc::new(build),
            limits: RunLimits { time, memory_mib, ..limits },
            supervisor: supervisor.clone(),
        })
    }

    /// Starts the build that inputs such as `case` need, unless one has been started.
    pub fn expect(&mut self, case: &Arc<Case>) {
        let sets = self.build.language().check_sets(is_small(case));
        let start = || EarlyBuild::start(self.build.clone(), sets, &self.supervisor);
        self.early.get_or_insert_with(start);
    }

    /// Runs a checked build on `cases`, which are in order of size, until it finds something. With
    /// no cases it makes no build. `checks` gets the compiler's warnings even after Ctrl-C.
    pub fn check(&mut self, cases: &[Arc<Case>], checks: &mut Checks) -> Result<(), Failure> {
        let mut messages = self.build.messages.clone();
        let result =
            if cases.is_empty() { Ok(()) } else { self.search(cases, checks, &mut messages) };
        checks.warnings = warning::warnings(&messages, &self.build.files);
        checks.warnings.truncate(MOST_WARNINGS);
        result
    }

    fn search(
        &mut self,
        cases: &[Arc<Case>],
        checks: &mut Checks,
        messages: &mut String,
    ) -> Result<(), Failure> {
        let mut progress = Progress::new("run-time checks", 0, "runs");
        let sets = self.build.language().check_sets(cases.iter().all(is_small));
        let mut working = match self.early.take().filter(|early| early.sets == sets) {
            Some(early) => early.wait()?,
            None => first_working(&self.build, &sets, 0, &self.supervisor)?,
        };
        while let Some((place, checked)) = working.take() {
            *messages += &checked.messages;
            let (finding, met_a_limit) = self.run(&checked.launch, cases, &mut progress)?;
            (checks.tools, checks.finding) = (Some(sets[place].name), finding);
            if met_a_limit && checks.finding.is_none() && sets[place].flags.contains("-O0") {
                working = first_working(&self.build, &sets, place + 1, &self.supervisor)?;
            }
        }
        Ok(())
    }

    /// The first finding, and whether a run was ended by a limit.
    #[allow(clippy::type_complexity)]
    fn run(
        &self,
        launch: &Launch,
        cases: &[Arc<Case>],
        progress: &mut Progress,
    ) -> Result<(Option<(Finding, Arc<Case>)>, bool), Failure> {
        let (mut cases, end) = (VecDeque::from(cases.to_vec()), self.supervisor.clock() + TIME);
        let mut met_a_limit = false;
        for turn in (0..=SMALL_FOR_A_LARGE).cycle() {
            let case = if turn == SMALL_FOR_A_LARGE { cases.pop_back() } else { cases.pop_front() };
            let Some(case) = case.filter(|_| self.supervisor.clock() <= end) else { break };
            let run = self.supervisor.run(launch, case.content.input.as_bytes(), self.limits)?;
            if let Ending::Crashed(crash) = &run.ending {
                let finding = Finding::read(&run.stderr.text(), &self.build.files);
                if let Some(finding) = finding.or(Finding::of_a_trap(crash)) {
                    return Ok((Some((finding, case)), met_a_limit));
                }
            }
            met_a_limit |= run.timed_out() || run.ending == Ending::OutOfMemory;
            progress.advance(1);
        }
        Ok((None, met_a_limit))
    }
}
