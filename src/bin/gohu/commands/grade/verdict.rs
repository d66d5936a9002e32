//! From a run to a judge's verdict.

use super::process::{Ending, Run};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    Accepted,
    WrongAnswer,
    TimeLimit,
    RunTimeError,
    OutputLimit,
}

impl Verdict {
    pub fn of(run: &Run, answer: i64) -> Verdict {
        match run.ending {
            Ending::TimedOut => Verdict::TimeLimit,
            Ending::Flooded => Verdict::OutputLimit,
            Ending::Exited(status) if !status.success() => Verdict::RunTimeError,
            Ending::Exited(_) if tokens(&run.stdout).eq([answer.to_string().as_bytes()]) => {
                Verdict::Accepted
            }
            Ending::Exited(_) => Verdict::WrongAnswer,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Verdict::Accepted => "accepted",
            Verdict::WrongAnswer => "wrong answer",
            Verdict::TimeLimit => "time limit",
            Verdict::RunTimeError => "run-time error",
            Verdict::OutputLimit => "output limit",
        }
    }
}

/// Splits where C's `isspace` does, as Kattis does.
fn tokens(output: &[u8]) -> impl Iterator<Item = &[u8]> {
    output.split(|byte| matches!(byte, b' ' | b'\t'..=b'\r')).filter(|token| !token.is_empty())
}
