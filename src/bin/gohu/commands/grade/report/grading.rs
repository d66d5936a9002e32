//! All that a report tells, and the words that its two forms share.

use crate::commands::grade::counterexample::Counterexample;
use crate::commands::grade::program::{Allowance, Ending, Run, Shortfalls};
use crate::commands::grade::scoring::GroupResult;
use crate::text::cut;

/// The most characters of a program's output that are reported.
const LONGEST_OUTPUT: usize = 200;

pub struct Grading<'a> {
    pub groups: Vec<GroupResult<'a>>,
    pub counterexample: Option<Counterexample>,
    pub allowance: Allowance,
    pub shortfalls: Shortfalls,
}

impl Grading<'_> {
    pub fn score(&self) -> u32 {
        self.groups.iter().map(GroupResult::score).sum()
    }

    /// What ended `run`, in a line or two, unless it finished well.
    pub fn ended_by(&self, run: &Run) -> Option<String> {
        let Allowance { time, memory_mib } = self.allowance;
        Some(match &run.ending {
            Ending::Finished => return None,
            Ending::Crashed(status) => match &self.shortfalls.stack {
                Some(stack) => format!("{status}\n{stack}"),
                None => status.clone(),
            },
            Ending::OutOfTime => format!("the time limit, {} s", time.as_secs_f64()),
            Ending::Stalled => format!(
                "the wall-clock limit, {} s, after only {:.3} s of CPU time\n\
                 It was waiting: for a lock, a sleep, or a machine that is too busy.",
                self.allowance.wall_time().as_secs_f64(),
                run.usage.time.as_secs_f64()
            ),
            Ending::OutOfMemory => format!(
                "the memory limit, {memory_mib} MiB\nThe stack counts too, so endless recursion ends here."
            ),
            Ending::Flooded => format!("the output limit, {} MiB", Allowance::OUTPUT_MIB),
        })
    }
}

/// The start of what the program printed, without white space around it.
pub fn printed(run: &Run) -> String {
    cut(String::from_utf8_lossy(run.stdout.trim_ascii()).chars(), LONGEST_OUTPUT)
}
