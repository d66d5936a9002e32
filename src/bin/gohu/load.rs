//! Opening an input, from a file or standard input.

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

use gohu::Instance;

use crate::failure::Failure;
use crate::output::{escaped, remark};

pub struct Source {
    /// What messages call it, safe to print.
    pub name: String,
    reader: Box<dyn Read>,
}

impl Source {
    /// Opens `file`, or standard input when there is none or it is `-`.
    pub fn open(file: Option<&Path>) -> Result<Source, Failure> {
        let Some(path) = file.filter(|path| path.as_os_str() != "-") else {
            if io::stdin().is_terminal() {
                let end = if cfg!(windows) { "Ctrl-Z and Enter" } else { "Ctrl-D" };
                let waiting =
                    "waiting for an input on standard input (A B M, the towers, the masts)";
                remark("note", format!("{waiting}; end it with {end}, or see gohu --help"));
            }
            return Ok(Source { name: "standard input".into(), reader: Box::new(io::stdin()) });
        };
        if path.is_dir() {
            return Err(Failure::about(path, "this is a directory; expected a file"));
        }
        let file = File::open(path)
            .map_err(|error| Failure::about(path, format!("cannot open: {error}")))?;
        Ok(Source { name: escaped(&path.to_string_lossy()), reader: Box::new(file) })
    }

    /// Its bytes, stopping one past the limit on an input's length.
    pub fn bytes(&mut self) -> Result<Vec<u8>, Failure> {
        let mut bytes = Vec::new();
        let result =
            (&mut self.reader).take(gohu::MAX_INPUT_BYTES as u64 + 1).read_to_end(&mut bytes);
        result.map_err(|error| Failure::new(format!("{}: cannot read: {error}", self.name)))?;
        Ok(bytes)
    }
}

/// The instance in `file`. Notes and warnings on it go to standard error.
pub fn instance(file: Option<&Path>) -> Result<Instance, Failure> {
    let source = Source::open(file)?;
    parse(&source.name, source.reader)
}

pub fn parse(name: &str, reader: impl Read) -> Result<Instance, Failure> {
    let reading = gohu::read(reader).map_err(|error| Failure::new(format!("{name}: {error}")))?;
    for notice in reading.notices() {
        remark(if notice.is_warning() { "warning" } else { "note" }, format!("{name}: {notice}"));
    }
    Ok(reading.into_instance())
}
