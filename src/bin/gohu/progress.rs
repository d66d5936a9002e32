//! Progress bars. They go to standard error, only if it is a terminal, and vanish when dropped.
//!
//! `indicatif` would link the C maths library, and loading that slows every start.

use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

use kdam::{Bar, BarExt};

const PATIENCE: Duration = Duration::from_secs(1);

/// A bar that cannot be drawn is no reason to stop, so errors are dropped.
pub struct Progress {
    bar: Option<Bar>,
    shown_from: Instant,
}

impl Progress {
    /// A bar towards `total` of `unit`, or a mere count if `total` is 0.
    pub fn new(label: &str, total: usize, unit: &str) -> Progress {
        let mut progress = Progress::after(Duration::ZERO, label, total, unit);
        let _ = progress.bar.as_mut().map(Bar::refresh);
        progress
    }

    /// The bar's clock runs during `delay` too, or its rate would be far too high.
    fn after(delay: Duration, label: &str, total: usize, unit: &str) -> Progress {
        let bar = || Bar::builder().desc(label).total(total).unit(format!(" {unit}")).build().ok();
        let bar = io::stderr().is_terminal().then(bar).flatten();
        Progress { bar, shown_from: Instant::now() + delay }
    }

    pub fn advance(&mut self, steps: usize) {
        let Some(bar) = &mut self.bar else { return };
        bar.counter += steps;
        if Instant::now() >= self.shown_from {
            let _ = bar.update(0);
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        if let Some(bar) = self.bar.as_mut().filter(|_| Instant::now() >= self.shown_from) {
            let _ = bar.clear().and_then(|()| bar.writer.print(b"\r"));
        }
    }
}

/// A callback for the solver that shows a bar once the solve has lasted a second.
pub fn when_slow(masts: usize) -> impl FnMut(usize) {
    let mut progress = Progress::after(PATIENCE, "solving", masts, "masts");
    let mut counted = 0;
    move |done| progress.advance(done - std::mem::replace(&mut counted, done))
}
