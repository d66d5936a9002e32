//! From bytes to an [`Instance`].
//!
//! A judge's file goes through `plain`, which is fast. Anything else is decoded to text and goes
//! through `lenient`, which forgives what it safely can and explains what it cannot.

mod cells;
mod decode;
mod error;
mod lenient;
mod notice;
mod plain;

use std::io::Read;
use std::str::FromStr;

use crate::model::Instance;
pub use error::{ReadError, ReadErrorKind};
pub use notice::Notice;

/// The longest input that [`read`] takes: 64 MiB.
pub const MAX_INPUT_BYTES: usize = 64 << 20;

/// Room for the contest's largest input, so that it is read without copying.
const FIRST_BUFFER_BYTES: usize = 100 << 10;

/// An instance, with what its reader should be told about the input.
#[derive(Clone, Debug)]
pub struct Reading {
    instance: Instance,
    notices: Vec<Notice>,
}

impl Reading {
    /// What was skipped, or looked wrong but could be read.
    pub fn notices(&self) -> &[Notice] {
        &self.notices
    }

    /// The instance that was read.
    pub fn into_instance(self) -> Instance {
        self.instance
    }
}

/// Reads an input in the contest's format. Takes linear time.
///
/// Any white space, commas or semicolons may separate the numbers. `#` comments, a title above
/// the first row, any line ending, byte-order marks and UTF-16 are understood.
///
/// # Errors
///
/// When `source` fails, is longer than [`MAX_INPUT_BYTES`], or does not hold exactly one
/// instance within [`Limits::SOLVER`](crate::Limits::SOLVER).
///
/// ```
/// let reading = gohu::read("Sample Input 1\r\n1;0;1\r\n4;1;2\r\n5;3;\r\n".as_bytes())?;
/// assert_eq!(reading.notices()[0].to_string(), "line 1: skipped the title \"Sample Input 1\"");
/// assert_eq!(reading.into_instance().best_profit(), 2);
///
/// let error = gohu::read("1 0 0\n4 one 2\n".as_bytes()).unwrap_err();
/// assert_eq!(error.line(), Some(2));
/// # Ok::<(), gohu::ReadError>(())
/// ```
pub fn read(source: impl Read) -> Result<Reading, ReadError> {
    let mut bytes = Vec::with_capacity(FIRST_BUFFER_BYTES);
    let result = source.take(MAX_INPUT_BYTES as u64 + 1).read_to_end(&mut bytes);
    result.map_err(|error| ReadError::anywhere(ReadErrorKind::Io(error)))?;
    read_bytes(&bytes)
}

fn read_bytes(bytes: &[u8]) -> Result<Reading, ReadError> {
    if bytes.len() > MAX_INPUT_BYTES {
        return Err(ReadError::anywhere(ReadErrorKind::TooLong));
    }
    match plain::read(bytes) {
        Some(plain::Plain { instance, row_per_line: true }) => {
            let notices = Notice::unprotected(&instance, |tower| tower + 2).into_iter().collect();
            Ok(Reading { instance, notices })
        }
        _ => lenient::read(&decode::text(bytes)?),
    }
}

/// Reads text as [`read`] does, and drops the notices.
impl FromStr for Instance {
    type Err = ReadError;

    fn from_str(text: &str) -> Result<Instance, ReadError> {
        read_bytes(text.as_bytes()).map(Reading::into_instance)
    }
}
