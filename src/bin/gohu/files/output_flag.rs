//! The flag `-o`. Windows PowerShell's `>` writes UTF-16, which no compiler or judge reads.

use std::path::PathBuf;

use super::destination::Destination;
use super::source::named_file;
use crate::error::Error;

#[derive(clap::Args)]
pub struct OutputFlag {
    /// Write to this file, not to standard output
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
}

impl OutputFlag {
    pub fn destination(&self) -> Result<Destination, Error> {
        Destination::new(named_file(self.output.as_deref()), [])
    }
}
