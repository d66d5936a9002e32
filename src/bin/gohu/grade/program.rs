//! What grading needs of a contestant's program.

use std::sync::Arc;
use std::time::Duration;

use crate::error::Error;
use crate::process::{self, Cancel, Launch, Run, RunLimits, Supervisor, MIB};

/// Scoring and shrinking see only this trait, so their tests need no process and no real clock.
pub trait Program: Sync {
    /// Runs the program once on `input`, within its limits, and perhaps beside other runs.
    fn run(&self, input: &[u8], cancel: &Cancel) -> Result<Run, Error>;

    /// Waits until nothing else runs, and then runs the program.
    fn run_alone(&self, input: &[u8]) -> Result<Run, Error>;

    /// The time since some fixed moment, without pauses.
    fn clock(&self) -> Duration;
}

/// Where this system cannot do as the judge does, in words for the report.
#[derive(Default)]
pub struct Caveats {
    /// The caveat on the stack's size. It matters only after a crash that a full stack may have caused.
    pub stack: Option<String>,
    /// The caveat on the limits of time and memory.
    pub limits: Option<&'static str>,
}

/// A contestant's program, as a process of this system.
pub struct Process<'a> {
    pub supervisor: &'a Supervisor,
    pub launch: Arc<Launch>,
    pub limits: RunLimits,
}

impl Process<'_> {
    pub fn caveats(&self) -> Caveats {
        let memory_mib = self.limits.memory_mib;
        let stack = match self.launch.stack_mib {
            Some(mib) => (mib < memory_mib).then(|| format!("Its stack is {mib} MiB here.")),
            None => process::stack_limit(memory_mib * MIB),
        };
        let judge = "The judge does not limit it, so deep recursion may crash only here.";
        Caveats {
            stack: stack.map(|limit| format!("{limit}\n{judge}")),
            limits: (!process::measures_live()).then_some(
                "This system tells time and memory only after a run, and not of children that\n\
                 were not waited for. The memory limit is judged, but does not stop a program.",
            ),
        }
    }
}

impl Program for Process<'_> {
    fn run(&self, input: &[u8], cancel: &Cancel) -> Result<Run, Error> {
        self.supervisor.until(cancel).run(&self.launch, input, self.limits)
    }

    fn run_alone(&self, input: &[u8]) -> Result<Run, Error> {
        self.supervisor.run_alone(&self.launch, input, self.limits)
    }

    fn clock(&self) -> Duration {
        self.supervisor.clock()
    }
}
