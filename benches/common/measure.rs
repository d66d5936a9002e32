//! The time and the peak memory of whole processes.

use std::fs::File;
use std::hash::{BuildHasher, RandomState};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

/// A program, and what it must print for the input that it is measured on.
pub struct Contender<'a> {
    pub program: &'a Path,
    pub args: &'a [&'a str],
    pub input: &'a Path,
    pub prints: String,
    /// Its exit code.
    pub code: i32,
}

#[derive(Clone, Copy)]
pub struct Figures {
    pub median_ms: f64,
    pub peak_mib: f64,
}

impl Contender<'_> {
    fn command(&self) -> Command {
        let mut command = Command::new(self.program);
        command.args(self.args).stdin(File::open(self.input).unwrap());
        // Cargo's library path would slow every start, and so flatter the ratios.
        command.env_remove("LD_LIBRARY_PATH");
        command
    }

    /// From the start of the process to its end.
    fn time(&self) -> Duration {
        let mut command = self.command();
        command.stderr(Stdio::null());
        let start = Instant::now();
        let output = command.output().unwrap();
        let time = start.elapsed();
        assert!(
            output.status.code() == Some(self.code)
                && output.stdout.starts_with(self.prints.as_bytes()),
            "{} {:?} does not print {:?} for {}",
            self.program.display(),
            self.args,
            self.prints,
            self.input.display()
        );
        time
    }
}

/// Runs `contenders` in turn, round after round, so that all meet the same noise.
pub fn interleaved(contenders: &[Contender], fewest_rounds: usize) -> Vec<Figures> {
    const BUDGET: Duration = Duration::from_secs(3);
    let peaks: Vec<f64> =
        contenders.iter().map(|contender| peak_mib(contender.command())).collect();
    let mut times = vec![Vec::new(); contenders.len()];
    let start = Instant::now();
    for _ in (0..301).take_while(|&round| round < fewest_rounds || start.elapsed() < BUDGET) {
        // A process finds the caches as the one before left them, so the order keeps changing.
        let (mut order, random): (Vec<usize>, _) =
            ((0..contenders.len()).collect(), RandomState::new());
        order.sort_by_key(|index| random.hash_one(index));
        for index in order {
            times[index].push(contenders[index].time());
        }
    }
    let figures = |(mut times, peak_mib): (Vec<Duration>, f64)| {
        times.sort();
        Figures { median_ms: times[times.len() / 2].as_secs_f64() * 1e3, peak_mib }
    };
    times.into_iter().zip(peaks).map(figures).collect()
}

#[cfg(unix)]
#[allow(unsafe_code, clippy::zombie_processes)] // `std` cannot report a child's resource use.
fn peak_mib(mut command: Command) -> f64 {
    use std::os::unix::process::CommandExt;

    // A hook makes `std` fork. A child that shared our memory would inherit our peak.
    // SAFETY: the hook does nothing, which is safe between fork and exec.
    unsafe { command.pre_exec(|| Ok(())) };
    let child = command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
    // SAFETY: `rusage` is plain integers, and both pointers outlive the call.
    let usage = unsafe {
        let mut usage: libc::rusage = std::mem::zeroed();
        assert!(libc::wait4(child.id() as libc::pid_t, &mut 0, 0, &mut usage) > 0);
        usage
    };
    let unit_bytes = if cfg!(target_os = "macos") { 1.0 } else { 1024.0 };
    usage.ru_maxrss as f64 * unit_bytes / f64::from(1 << 20)
}

#[cfg(not(unix))]
fn peak_mib(_: Command) -> f64 {
    f64::NAN
}
