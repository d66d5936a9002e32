//! Running a real process within limits, so that nothing it does can hang or outlive the run.

mod crash;
#[cfg_attr(unix, path = "unix/mod.rs")]
#[cfg_attr(windows, path = "windows/mod.rs")]
mod job;
mod launch;
mod memory;
mod output;
mod signals;
mod supervisor;

use std::time::Duration;

use super::program::{Caveats, Program, Run, RunLimits, MIB};
use crate::failure::Failure;
pub use launch::Launch;
pub use supervisor::Supervisor;

/// A contestant's program, as a process of this system.
pub struct Process<'a> {
    pub supervisor: &'a mut Supervisor,
    pub launch: Launch,
    pub limits: RunLimits,
}

impl Process<'_> {
    pub fn caveats(&self) -> Caveats {
        let memory_mib = self.limits.memory_mib;
        let stack = match self.launch.stack_mib {
            Some(mib) => (mib < memory_mib).then(|| format!("Its stack is {mib} MiB here.")),
            None => job::stack_limit(memory_mib * MIB),
        };
        let judge = "The judge does not limit it, so deep recursion may crash only here.";
        Caveats {
            stack: stack.map(|limit| format!("{limit}\n{judge}")),
            limits: (!job::measures_live()).then_some(
                "This system tells time and memory only after a run, and not of children that\n\
                 were not waited for. The memory limit is judged, but does not stop a program.",
            ),
        }
    }
}

impl Program for Process<'_> {
    fn run(&mut self, input: &[u8]) -> Result<Run, Failure> {
        self.supervisor.run(&self.launch, input, self.limits)
    }

    fn clock(&self) -> Duration {
        self.supervisor.clock()
    }
}
