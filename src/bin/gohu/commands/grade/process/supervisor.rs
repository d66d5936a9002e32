//! Watching one run from its start to its end.

use std::io;
use std::time::{Duration, Instant};

use super::crash;
use super::job::{self, Job};
use super::launch::Launch;
use super::output::Output;
use super::signals::Signals;
use crate::commands::grade::program::{Ending, Run, RunLimits};
use crate::failure::Failure;

/// How often a silent program is checked on.
const POLL: Duration = Duration::from_millis(1);
/// The longest time between two measurements. A runaway grows by some tens of MiB in it.
const LONGEST_UNMEASURED: Duration = Duration::from_millis(10);
/// How long to wait for the pipes to close. A process that got away may hold them for ever.
const DRAIN: Duration = Duration::from_millis(500);

/// While it lives, it answers the signals that a program in a process group of its own would miss.
pub struct Supervisor {
    signals: Signals,
}

impl Supervisor {
    pub fn new() -> Result<Supervisor, Failure> {
        let fail = |error| Failure::new(format!("cannot watch for Ctrl-C: {error}"));
        Ok(Supervisor { signals: Signals::catch().map_err(fail)? })
    }

    /// The time since it was made, without pauses.
    pub fn clock(&self) -> Duration {
        self.signals.clock()
    }

    pub fn run(
        &mut self,
        launch: &Launch,
        input: &[u8],
        limits: RunLimits,
    ) -> Result<Run, Failure> {
        self.signals.check()?;
        let command = launch.command(input).map_err(|error| {
            Failure::new(format!("cannot write a test to the temporary folder: {error}"))
        })?;
        let job = Job::start(command, launch, limits).map_err(|error| launch.refusal(error))?;
        let run = self.supervise(job, limits);
        self.signals.check()?;
        run.map_err(|error| {
            Failure::about(launch.words[0].as_ref(), format!("cannot run it: {error}"))
        })
    }

    fn supervise(&mut self, mut job: Job, limits: RunLimits) -> io::Result<Run> {
        let mut output = job.output();
        let stopped_by = self.watch(&mut job, &mut output, limits);
        // All its processes go, even after an error or a clean exit.
        let (status, usage) = job.finish()?;
        let end = Instant::now() + DRAIN;
        while output.open && !output.is_too_long() && Instant::now() < end {
            output.receive(POLL);
        }
        let stderr = (!status.success()).then(|| output.stderr.text());
        let heap_was_full = limits.limits_only_the_heap
            && stderr.as_ref().is_some_and(|text| text.contains("java.lang.OutOfMemoryError"));
        // A run may also pass a limit between the last measurement and its end.
        let ending = stopped_by?
            .or(limits.broken_by(usage))
            .or(output.is_too_long().then_some(Ending::TooMuchOutput))
            .or(job::ran_out_of_time(status).then_some(Ending::OutOfTime))
            .or(heap_was_full.then_some(Ending::OutOfMemory))
            .or(stderr.map(|text| Ending::Crashed(crash::of(status, &text))));
        let ending = ending.unwrap_or(Ending::Finished);
        Ok(Run { ending, usage, stdout: output.stdout, stderr: output.stderr })
    }

    /// Returns when the program has ended, or with the reason why it must.
    fn watch(
        &mut self,
        job: &mut Job,
        output: &mut Output,
        limits: RunLimits,
    ) -> io::Result<Option<Ending>> {
        let start = self.clock();
        let mut next_measurement = Duration::ZERO;
        while !job.has_ended()? && self.signals.check().is_ok() {
            let elapsed = self.clock() - start;
            if elapsed >= next_measurement {
                // Early on, measure often enough to see the peak of a short run.
                next_measurement = elapsed + LONGEST_UNMEASURED.min(elapsed / 8);
                if let Some(ending) = limits.broken_by(job.measure()) {
                    return Ok(Some(ending));
                }
            }
            if elapsed > limits.wall_time() {
                return Ok(Some(Ending::Stalled));
            }
            output.receive(POLL);
            if output.is_too_long() {
                return Ok(Some(Ending::TooMuchOutput));
            }
            if self.signals.wants_a_pause() {
                job.set_paused(true);
                self.signals.pause();
                job.set_paused(false);
            }
        }
        Ok(None)
    }
}
