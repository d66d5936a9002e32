//! Running a tool that may not work, so that another can be tried.

use std::time::Duration;

use super::messages::{self, around_the_first_error};
use crate::error::Error;
use crate::process::{Ending, Launch, Run, RunLimits, Supervisor};

/// The limits for a tool only stop a runaway. The judge has 60 s and 1,024 MiB for compiling.
const LIMITS: RunLimits =
    RunLimits { time: Duration::from_secs(120), memory_mib: 4_096, limits_only_the_heap: false };

/// Fails unless `launch` starts and ends well. The error says why, in lines that are safe to print.
pub fn try_out(supervisor: &Supervisor, launch: &Launch) -> Result<Run, Error> {
    let run = supervisor.run(launch, b"", LIMITS)?;
    if run.ending == Ending::Finished {
        return Ok(run);
    }
    let said = around_the_first_error(&messages::of(&run));
    Err(Error::new(match &run.ending {
        Ending::Crashed(crash) if said.trim().is_empty() => crash.status.clone(),
        Ending::Crashed(_) => said,
        _ => format!("it took too much time or memory\n{said}"),
    }))
}

/// Tells a tool's own failure from an interruption, after which nothing more may be tried.
pub fn outcome<T>(trial: Result<T, Error>) -> Result<Result<T, String>, Error> {
    match trial {
        Ok(value) => Ok(Ok(value)),
        Err(Error::Message(reason)) => Ok(Err(reason.trim_end().to_owned())),
        Err(interruption) => Err(interruption),
    }
}
