//! Looking for the line of a bug, with a second build that has run-time checks.
//!
//! Nothing here changes a verdict or the score.

mod finding;
mod place;
mod warning;

use std::collections::VecDeque;
use std::rc::Rc;
use std::time::Duration;

use super::cases::Case;
use super::command::Build;
use super::process::Supervisor;
use super::program::{Ending, RunLimits};
use crate::commands::generate::Counts;
use crate::failure::Failure;
use crate::progress::Progress;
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
    pub finding: Option<(Finding, Rc<Case>)>,
    pub warnings: Vec<Warning>,
}

pub fn is_small(case: &Rc<Case>) -> bool {
    Counts::of(&case.content.instance).objects() <= 300
}

/// Runs a checked build on `cases`, which are in order of size, until it finds something. With no
/// cases it makes no build, and only reads the warnings of the judge's.
pub fn check(
    build: &Build,
    supervisor: &mut Supervisor,
    cases: Vec<Rc<Case>>,
    limits: RunLimits,
) -> Result<Checks, Failure> {
    let (mut checks, mut messages) = (Checks::default(), build.messages.clone());
    let mut progress = Progress::new("run-time checks", 0, "runs");
    let are_small = cases.iter().all(is_small);
    let checked = if cases.is_empty() { None } else { build.with_checks(supervisor, are_small)? };
    if let Some((checked, tools)) = checked {
        messages += &checked.messages;
        checks.tools = Some(tools);
        // The checks cost time and memory.
        let (time, memory_mib) = (5 * limits.time, 3 * limits.memory_mib + 512);
        let limits = RunLimits { time, memory_mib, ..limits };
        let (mut cases, end) = (VecDeque::from(cases), supervisor.clock() + TIME);
        for turn in (0..=SMALL_FOR_A_LARGE).cycle() {
            let case = if turn == SMALL_FOR_A_LARGE { cases.pop_back() } else { cases.pop_front() };
            let Some(case) = case else { break };
            let run = supervisor.run(&checked.launch, case.content.input.as_bytes(), limits)?;
            if let Ending::Crashed(crash) = &run.ending {
                let finding = Finding::read(&run.stderr.text(), &build.files);
                checks.finding = finding.or(Finding::of_a_trap(crash)).zip(Some(case));
            }
            if checks.finding.is_some() || supervisor.clock() > end {
                break;
            }
            progress.advance(1);
        }
    }
    checks.warnings = warning::warnings(&messages, &build.files);
    checks.warnings.truncate(MOST_WARNINGS);
    Ok(checks)
}
