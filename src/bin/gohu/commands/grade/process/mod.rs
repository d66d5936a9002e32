//! Running a real process within limits, so that nothing it does can hang or outlive the run.

mod crash;
#[cfg_attr(unix, path = "unix/mod.rs")]
#[cfg_attr(windows, path = "windows/mod.rs")]
mod job;
mod launch;
mod listing;
mod memory;
mod output;
mod signals;
mod supervisor;
pub mod temporary;

use std::sync::Arc;
use std::time::Duration;

use super::program::{Cancel, Caveats, Program, Run, RunLimits, MIB};
use crate::failure::Failure;
pub use launch::{Environment, Launch};
pub use listing::Listing;
pub use supervisor::Supervisor;

/// What a run may need beyond its memory limit: a runtime's own, or a runaway's before it is seen.
const SPARE_MIB: u64 = 256;

/// How many runs the cores and the free memory have room for, if each may use `memory_mib`.
pub fn room_for_runs(memory_mib: u64) -> usize {
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let runs = job::free_bytes().unwrap_or(0) / ((memory_mib + SPARE_MIB) * MIB);
    (runs as usize).clamp(1, cores)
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
    fn run(&self, input: &[u8], cancel: &Cancel) -> Result<Run, Failure> {
        self.supervisor.until(cancel).run(&self.launch, input, self.limits)
    }

    fn run_alone(&self, input: &[u8]) -> Result<Run, Failure> {
        self.supervisor.run_alone(&self.launch, input, self.limits)
    }

    fn clock(&self) -> Duration {
        self.supervisor.clock()
    }
}
