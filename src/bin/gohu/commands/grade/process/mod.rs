//! Running a real process within limits, so that nothing it does can hang or outlive the run.

#[cfg(unix)]
#[cfg_attr(not(target_os = "linux"), path = "no_census.rs")]
mod census;
#[cfg_attr(windows, path = "job_windows.rs")]
mod job;
mod launch;
mod output;
mod signals;
mod supervisor;
#[cfg(unix)]
mod system;

use std::time::Duration;

use super::program::{Allowance, Program, Run};
use crate::failure::Failure;
pub use job::shortfalls;
pub use launch::Launch;
pub use supervisor::Supervisor;

/// A contestant's program, as a process of this system.
pub struct Process<'a> {
    pub supervisor: &'a mut Supervisor,
    pub launch: Launch,
    pub allowance: Allowance,
}

impl Program for Process<'_> {
    fn run(&mut self, input: &[u8]) -> Result<Run, Failure> {
        self.supervisor.run(&self.launch, input, self.allowance)
    }

    fn clock(&self) -> Duration {
        self.supervisor.clock()
    }
}
