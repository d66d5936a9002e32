//! A program and all the processes that it starts, on Windows. Only wall-clock time is measured.

use std::io;
use std::process::{Command, ExitStatus};
use std::time::Instant;

use process_wrap_10::std::{ChildWrapper, CommandWrap, JobObject};

use super::launch::Launch;
use super::output::Output;
use crate::commands::grade::program::{Allowance, Shortfalls, Usage};

pub struct Job {
    child: Box<dyn ChildWrapper>,
    start: Instant,
}

impl Job {
    pub fn start(command: Command, _: &Launch, _: Allowance) -> io::Result<Job> {
        let child = CommandWrap::from(command).wrap(JobObject).spawn()?;
        Ok(Job { child, start: Instant::now() })
    }

    pub fn output(&mut self) -> Output {
        Output::of(self.child.stdout().take(), self.child.stderr().take())
    }

    pub fn has_ended(&mut self) -> io::Result<bool> {
        // The run ends with its first process, whatever else is left in the job.
        self.child.inner_mut().try_wait().map(|status| status.is_some())
    }

    pub fn measure(&mut self) -> Usage {
        Usage { time: self.start.elapsed(), peak_bytes: None }
    }

    /// Windows has no Ctrl-Z.
    pub fn set_paused(&mut self, _: bool) {}

    /// Ends all its processes.
    pub fn finish(mut self) -> io::Result<(ExitStatus, Usage)> {
        let usage = self.measure();
        self.child.start_kill()?;
        Ok((self.child.wait()?, usage))
    }
}

pub fn ran_out_of_time(_: ExitStatus) -> bool {
    false
}

pub fn shortfalls(_: Allowance) -> Shortfalls {
    Shortfalls {
        stack: Some(
            "On Windows the stack's size is fixed when a program is linked.\n\
             The judge does not limit it, so deep recursion may crash only here."
                .to_owned(),
        ),
        limits: Some(
            "On Windows, time is by the wall clock and memory is not limited or measured.",
        ),
    }
}
