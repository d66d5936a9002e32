//! A checked build that is made on another thread, while the grading goes on.

use std::sync::Arc;
use std::thread::{self, JoinHandle};

use super::chooser::Chooser;
use crate::error::Error;
use crate::process::{Cancel, Launch, Supervisor};
use crate::toolchain::{Build, CheckSet};

/// The chooser after its work, and the build that it has made.
type Made = (Chooser, Result<Option<(CheckSet, Launch)>, Error>);

/// A build under way. Dropping it stops the compiler, and waits until its files are gone.
pub struct EarlyBuild {
    /// The chooser as it was before the build.
    pub chooser: Chooser,
    cancel: Cancel,
    thread: Option<JoinHandle<Made>>,
}

impl EarlyBuild {
    pub fn start(build: Arc<Build>, chooser: Chooser, supervisor: &Supervisor) -> EarlyBuild {
        let (cancel, mut own) = (Cancel::default(), chooser.clone());
        let supervisor = supervisor.until(&cancel);
        let thread = thread::spawn(move || {
            let made = own.build(&build, &supervisor);
            (own, made)
        });
        EarlyBuild { chooser, cancel, thread: Some(thread) }
    }

    pub fn wait(mut self) -> Made {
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
