//! How to start a program.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, BufRead, Read, Seek, Write};
use std::path::PathBuf;
use std::process::{Command, Stdio};

use tempfile::TempDir;

use crate::error::Error;
use crate::text::{escaped, shown};

pub struct Launch {
    /// The file to run, as it was found on the `PATH`.
    pub program: PathBuf,
    /// The name that the program was called by, then its arguments.
    pub words: Vec<OsString>,
    /// The folder of the program's build, if it has one. Each run then gets a new folder inside
    /// that.
    pub folder: Option<TempDir>,
    /// Where a program with no build runs, if not in the current folder.
    pub working_folder: Option<PathBuf>,
    /// All the variables that the program gets. Of two with one name, the later counts.
    pub environment: Environment,
    /// The size of the program's stack, if gohu has set that when linking.
    pub stack_mib: Option<u64>,
    /// Whether the program has AddressSanitizer, which needs certain addresses to be free.
    #[cfg_attr(windows, allow(dead_code))]
    pub needs_fixed_layout: bool,
}

pub type Environment = Vec<(OsString, OsString)>;

impl Launch {
    pub fn new(program: PathBuf, words: Vec<OsString>, environment: Environment) -> Launch {
        Launch {
            program,
            words,
            folder: None,
            working_folder: None,
            environment,
            stack_mib: None,
            needs_fixed_layout: false,
        }
    }

    pub fn with<V: Into<OsString>>(
        mut self,
        variables: impl IntoIterator<Item = (&'static str, V)>,
    ) -> Launch {
        self.environment.extend(variables.into_iter().map(|(name, it)| (name.into(), it.into())));
        self
    }

    /// An empty folder for one run, so that it sees no file of another. `None` for the user's own.
    pub(super) fn new_folder(&self) -> io::Result<Option<TempDir>> {
        self.folder.as_ref().map(tempfile::tempdir_in).transpose()
    }

    pub(super) fn command(&self, input: &[u8], folder: Option<&TempDir>) -> io::Result<Command> {
        // A file, as on a judge: unlike a pipe, it does not need the program to read.
        let mut stdin = tempfile::tempfile()?;
        stdin.write_all(input)?;
        stdin.rewind()?;
        let mut command = Command::new(&self.program);
        command.args(&self.words[1..]).stdin(stdin).stdout(Stdio::piped()).stderr(Stdio::piped());
        command.env_clear().envs(self.environment.iter().cloned());
        if let Some(folder) = folder.map(TempDir::path).or(self.working_folder.as_deref()) {
            command.current_dir(folder);
        }
        Ok(command)
    }

    /// The error for a program that did not start. For a file that is there, the system's words
    /// mislead.
    pub fn refusal(&self, error: io::Error) -> Error {
        let mut line = Vec::new();
        let file = File::open(&self.program);
        let _ =
            file.and_then(|file| io::BufReader::new(file.take(256)).read_until(b'\n', &mut line));
        let line = String::from_utf8_lossy(&line);
        let is_missing = error.kind() == io::ErrorKind::NotFound;
        let cause = match line.strip_prefix("#!") {
            _ if is_shortage(&error) => format!("{error}; try fewer runs at a time, with --jobs"),
            Some(rest) if rest.ends_with("\r\n") => {
                "its #! line ends with a carriage return; save it with LF line endings".to_owned()
            }
            Some(rest) if is_missing => {
                format!("the interpreter in its line #!{} is missing", escaped(rest.trim_end()))
            }
            None if !line.contains('\0') => format!(
                "{error}; give it a #! line, or name what runs it: gohu grade -- INTERPRETER {}",
                shown(&self.words[0])
            ),
            None => format!("{error}; it may have been built for another system"),
            Some(_) => error.to_string(),
        };
        Error::about(self.words[0].as_ref(), format!("cannot start it: {cause}"))
    }
}

/// Whether the system has run out of processes, memory or open files.
fn is_shortage(error: &io::Error) -> bool {
    #[cfg(unix)]
    if error.raw_os_error() == Some(libc::EMFILE) {
        return true;
    }
    [io::ErrorKind::WouldBlock, io::ErrorKind::OutOfMemory].contains(&error.kind())
}
