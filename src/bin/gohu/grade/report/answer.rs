//! What both forms of the report say of a program's answer.

use crate::grade::counterexample::Counterexample;
use crate::grade::verdict::Verdict;
use crate::process::Run;
use crate::text::cut;

/// The most characters of a program's output that are reported.
const LONGEST_OUTPUT: usize = 200;

/// Which way a wrong answer is wrong.
#[derive(Clone, Copy)]
pub enum Direction {
    TooHigh,
    TooLow,
}

impl Direction {
    /// The direction, if the program printed one number and that is not `answer` in another form.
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
