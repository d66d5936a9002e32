//! All that a report tells, and the words that its two forms share.

use crate::commands::grade::checks::Checks;
use crate::commands::grade::counterexample::Counterexample;
use crate::commands::grade::program::{Cause, Caveats, Crash, Ending, Run, RunLimits};
use crate::commands::grade::scoring::{Failed, GroupResult};
use crate::commands::grade::stress::Stress;
use crate::commands::grade::verdict::Verdict;
use crate::text::{cut, escaped};

/// The most characters of a program's output that are reported.
const LONGEST_OUTPUT: usize = 200;

pub struct Grading {
    pub groups: Vec<GroupResult>,
    pub counterexample: Option<Counterexample>,
    /// `None` if it was turned off, or every group had failed already.
    pub stress: Option<Stress>,
    pub checks: Checks,
    /// The files that a program wrote which printed nothing.
    pub written_files: Vec<String>,
    pub will_be_saved: bool,
    pub limits: RunLimits,
    pub caveats: Caveats,
}

impl Grading {
    pub fn score(&self) -> u32 {
        self.groups.iter().map(GroupResult::score).sum()
    }

    /// The failed tests and fresh inputs, the shortest first. One may be listed more than once.
    pub fn failures(&self) -> Vec<&Failed> {
        let tests = self.groups.iter().filter_map(|group| group.failure.as_ref());
        let fresh = self.stress.iter().flat_map(|stress| &stress.failures);
        let mut failures = Vec::from_iter(tests.chain(fresh));
        failures.sort_by_key(|failed| failed.case.content.input.len());
        failures
    }

    /// What `--save` keeps, in words and as an input: the counterexample, or else a failed test.
    pub fn input_to_save(&self) -> Option<(String, String)> {
        if let Some(found) = &self.counterexample {
            return Some((Counterexample::NAME.to_owned(), found.instance.to_string()));
        }
        let case = &self.failures().first()?.case;
        Some((format!("the test {}", escaped(&case.name)), case.content.input.clone()))
    }

    /// What ended `run`, in a line or two, unless it finished well.
    pub fn ended_by(&self, run: &Run) -> Option<String> {
        let RunLimits { time, memory_mib, limits_only_the_heap } = self.limits;
        Some(match &run.ending {
            Ending::Finished => return None,
            Ending::Crashed(Crash { status, cause }) => match &self.caveats.stack {
                Some(stack) if *cause == Cause::MaybeStack => format!("{status}\n{stack}"),
                _ => status.clone(),
            },
            Ending::OutOfTime => format!("the time limit, {} s", time.as_secs_f64()),
            Ending::Stalled => format!(
                "the wall-clock limit, {} s, after only {:.3} s of CPU time\n\
                 It was waiting: for a lock, a sleep, or a machine that is too busy.",
                self.limits.wall_time().as_secs_f64(),
                run.usage.time.as_secs_f64()
            ),
            Ending::OutOfMemory if limits_only_the_heap => format!(
                "the memory limit, {memory_mib} MiB for the heap, or {} MiB in all",
                self.limits.resident_mib()
            ),
            Ending::OutOfMemory => format!(
                "the memory limit, {memory_mib} MiB\nThe stack counts too, so endless recursion ends here."
            ),
            Ending::TooMuchOutput => format!("the output limit, {} MiB", RunLimits::OUTPUT_MIB),
        })
    }
}

/// Which way a wrong answer is wrong.
#[derive(Clone, Copy)]
pub enum Direction {
    TooHigh,
    TooLow,
}

impl Direction {
    /// `None` unless the program printed one number, and that is not `answer` in another form.
    pub fn of(found: &Counterexample, answer: i64) -> Option<Direction> {
        let is_digits = |got: &str| got.bytes().all(|byte| b"0123456789+-.".contains(&byte));
        let got =
            std::str::from_utf8(found.run.stdout.trim_ascii()).ok().filter(|it| is_digits(it))?;
        // Every answer is below 2⁵³, so a float tells it from its neighbours.
        let excess = got.parse::<f64>().ok()? - answer as f64;
        let direction = if excess > 0.0 { Direction::TooHigh } else { Direction::TooLow };
        (found.verdict == Verdict::WrongAnswer && excess != 0.0).then_some(direction)
    }

    pub fn name(self) -> &'static str {
        match self {
            Direction::TooHigh => "too high",
            Direction::TooLow => "too low",
        }
    }
}

/// The start of what the program printed, without white space around it.
pub fn printed(run: &Run) -> String {
    cut(String::from_utf8_lossy(run.stdout.trim_ascii()).chars(), LONGEST_OUTPUT)
}
