//! Running a contestant's program once, so that nothing it does can hang or outlive the run.

use std::ffi::OsString;
use std::io::{self, Read, Seek, Write};
use std::path::Path;
use std::process::{ExitStatus, Stdio};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::thread;
use std::time::{Duration, Instant};

use process_wrap::std::{ChildWrapper, CommandWrap};

use crate::failure::Failure;

const MAX_OUTPUT_BYTES: usize = 8 << 20;
/// How much of the end of standard error is kept, to show after a crash.
const STDERR_TAIL_BYTES: usize = 2 << 10;
/// How often a silent program is checked on.
const POLL: Duration = Duration::from_millis(1);
/// How long to wait for the pipes to close. A process that left the group may hold them for ever.
const DRAIN: Duration = Duration::from_millis(500);

static INTERRUPTED: AtomicBool = AtomicBool::new(false);
static CHILD_RUNNING: AtomicBool = AtomicBool::new(false);

#[derive(Clone, Copy)]
pub enum Ending {
    Exited(ExitStatus),
    TimedOut,
    Flooded,
}

#[derive(Clone)]
pub struct Run {
    pub ending: Ending,
    pub time: Duration,
    pub stdout: Vec<u8>,
    pub stderr_tail: Vec<u8>,
}

pub struct Program<'a> {
    command: &'a [OsString],
    time_limit: Duration,
}

impl Program<'_> {
    /// Takes over Ctrl-C, which would not reach a program in a process group of its own.
    pub fn new(command: &[OsString], time_limit: Duration) -> Result<Program<'_>, Failure> {
        ctrlc::set_handler(|| {
            INTERRUPTED.store(true, Ordering::SeqCst);
            if !CHILD_RUNNING.load(Ordering::SeqCst) {
                std::process::exit(crate::failure::INTERRUPTED.into());
            }
        })
        .map_err(|error| Failure::new(format!("cannot watch for Ctrl-C: {error}")))?;
        Ok(Program { command, time_limit })
    }

    pub fn run(&self, input: &[u8]) -> Result<Run, Failure> {
        let check =
            || if INTERRUPTED.load(Ordering::SeqCst) { Err(Failure::Interrupted) } else { Ok(()) };
        CHILD_RUNNING.store(true, Ordering::SeqCst);
        check()?;
        let run = self.supervise(input);
        CHILD_RUNNING.store(false, Ordering::SeqCst);
        check()?;
        run.map_err(|error| {
            Failure::about(Path::new(&self.command[0]), format!("cannot start or run it: {error}"))
        })
    }

    fn supervise(&self, input: &[u8]) -> io::Result<Run> {
        let mut child = self.spawn(input)?;
        let start = Instant::now();
        let mut output = Output::of(&mut *child);
        let ending = loop {
            output.receive(POLL);
            if output.flooded() {
                break Ok(Ending::Flooded);
            }
            if let Some(status) = child.inner_mut().try_wait().transpose() {
                break status.map(Ending::Exited);
            }
            if start.elapsed() > self.time_limit || INTERRUPTED.load(Ordering::SeqCst) {
                break Ok(Ending::TimedOut);
            }
        };
        let time = start.elapsed();

        // The whole group goes, even after a clean exit. An error means that it is gone already.
        let _ = child.start_kill();
        let _ = child.inner_mut().kill();
        while output.open && !output.flooded() && start.elapsed() < time + DRAIN {
            output.receive(POLL);
        }
        let ending = if output.flooded() { Ending::Flooded } else { ending? };
        Ok(Run { ending, time, stdout: output.stdout, stderr_tail: output.stderr_tail })
    }

    fn spawn(&self, input: &[u8]) -> io::Result<Box<dyn ChildWrapper>> {
        // A file, as on a judge: unlike a pipe, it does not need the program to read.
        let mut stdin = tempfile::tempfile()?;
        stdin.write_all(input)?;
        stdin.rewind()?;
        let mut command = CommandWrap::with_new(&self.command[0], |command| {
            command
                .args(&self.command[1..])
                .stdin(stdin)
                .stdout(Stdio::piped())
                .stderr(Stdio::piped());
        });
        #[cfg(unix)]
        command.wrap(process_wrap::std::ProcessGroup::leader());
        #[cfg(windows)]
        command.wrap(process_wrap::std::JobObject);
        command.spawn()
    }
}

enum Chunk {
    Stdout(Vec<u8>),
    Stderr(Vec<u8>),
}

/// What a program has printed so far.
struct Output {
    chunks: Receiver<Chunk>,
    open: bool,
    stdout: Vec<u8>,
    stderr_tail: Vec<u8>,
}

impl Output {
    fn of(child: &mut dyn ChildWrapper) -> Output {
        let (sender, chunks) = mpsc::sync_channel(16);
        forward(child.stdout().take(), Chunk::Stdout, sender.clone());
        forward(child.stderr().take(), Chunk::Stderr, sender);
        Output { chunks, open: true, stdout: Vec::new(), stderr_tail: Vec::new() }
    }

    fn receive(&mut self, patience: Duration) {
        match self.chunks.recv_timeout(patience) {
            Ok(Chunk::Stdout(bytes)) => self.stdout.extend(bytes),
            Ok(Chunk::Stderr(bytes)) => {
                self.stderr_tail.extend(bytes);
                self.stderr_tail.drain(..self.stderr_tail.len().saturating_sub(STDERR_TAIL_BYTES));
            }
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => {
                // Closed pipes mean that the exit is near, as a rule.
                self.open = false;
                thread::sleep(patience / 10);
            }
        }
    }

    fn flooded(&self) -> bool {
        self.stdout.len() > MAX_OUTPUT_BYTES
    }
}

/// Sends on what comes from `pipe`, until it closes or nobody listens.
fn forward(
    pipe: Option<impl Read + Send + 'static>,
    chunk: fn(Vec<u8>) -> Chunk,
    sender: SyncSender<Chunk>,
) {
    let mut pipe = pipe.expect("the stream is piped");
    thread::spawn(move || {
        let mut buffer = vec![0; 64 << 10];
        loop {
            match pipe.read(&mut buffer) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Ok(length @ 1..) if sender.send(chunk(buffer[..length].to_vec())).is_ok() => {}
                _ => break,
            }
        }
    });
}
