//! Progress bars. They go to standard error, only if it is a terminal, and vanish when dropped.
//!
//! `indicatif` would link the C maths library, and loading that slows every start.

use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

use kdam::{Bar, BarExt};

const PATIENCE: Duration = Duration::from_secs(1);

/// A bar that cannot be drawn is no reason to stop, so errors are dropped.
pub struct Progress(Option<Bar>);

impl Progress {
    /// A bar towards `total` of `unit`, or a mere count if `total` is 0.
    pub fn new(label: &str, total: usize, unit: &str) -> Progress {
        let bar = || Bar::builder().desc(label).total(total).unit(format!(" {unit}")).build().ok();
        let mut bar = io::stderr().is_terminal().then(bar).flatten();
        let _ = bar.as_mut().map(Bar::refresh);
        Progress(bar)
    }

    pub fn advance(&mut self, steps: usize) {
        let _ = self.0.as_mut().map(|bar| bar.update(steps));
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        let _ = self.0.as_mut().map(|bar| bar.clear().and_then(|()| bar.writer.print(b"\r")));
    }
}

/// A callback for the solver that shows a bar once the solve has lasted a second.
pub fn when_slow(masts: usize) -> impl FnMut(usize) {
    let start = Instant::now();
    let (mut bar, mut shown) = (None, 0);
    move |done| {
        if start.elapsed() > PATIENCE {
            bar.get_or_insert_with(|| Progress::new("solving", masts, "masts"))
                .advance(done - shown);
            shown = done;
        }
    }
}
