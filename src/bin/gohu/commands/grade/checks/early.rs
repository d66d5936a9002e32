//! A checked build that is made on another thread, while the grading goes on.

use std::sync::Arc;
use std::thread::{self, JoinHandle};

use crate::commands::grade::command::{Build, CheckSet, Compiled};
use crate::commands::grade::process::Supervisor;
use crate::commands::grade::program::Cancel;
use crate::failure::Failure;

/// A build with checks, and the place of its set in a list.
pub type Working = Option<(usize, Compiled)>;

/// The build of the first of `sets` that works, from the place `start` on.
pub fn first_working(
    build: &Build,
    sets: &[CheckSet],
    start: usize,
    supervisor: &Supervisor,
) -> Result<Working, Failure> {
    for (place, set) in sets.iter().enumerate().skip(start) {
        if let Some(compiled) = build.with_checks(set, supervisor)? {
            return Ok(Some((place, compiled)));
        }
    }
    Ok(None)
}

/// Dropping it stops the compiler, and waits until its files are gone.
pub struct EarlyBuild {
    pub sets: Vec<CheckSet>,
    cancel: Cancel,
    thread: Option<JoinHandle<Result<Working, Failure>>>,
}

impl EarlyBuild {
    pub fn start(build: Arc<Build>, sets: Vec<CheckSet>, supervisor: &Supervisor) -> EarlyBuild {
        let (cancel, own_sets) = (Cancel::default(), sets.clone());
        let supervisor = supervisor.until(&cancel);
        let thread = thread::spawn(move || first_working(&build, &own_sets, 0, &supervisor));
        EarlyBuild { sets, cancel, thread: Some(thread) }
    }

    pub fn wait(mut self) -> Result<Working, Failure> {
        let thread = self.thread.take().expect("it is waited for only once");
        thread.join().expect("building does not panic")
    }
}

impl Drop for EarlyBuild {
    fn drop(&mut self) {
        self.cancel.set();
        let _ = self.thread.take().map(JoinHandle::join);
    }
}
