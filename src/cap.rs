//! How much of an input is read, and how much of it a message quotes.

use std::io::{self, Read};

/// The longest input that [`read`](crate::read) takes: 64 MiB.
pub const MAX_INPUT_BYTES: usize = 64 << 20;

/// The most characters of an input that a message quotes.
pub(crate) const LONGEST_QUOTE: usize = 48;

/// Room for the contest's largest input, so that it is read without copying.
const FIRST_BUFFER_BYTES: usize = 100 << 10;

/// The bytes of `source`, up to one past [`MAX_INPUT_BYTES`]: enough to tell that it is too long.
pub(crate) fn read_capped(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(FIRST_BUFFER_BYTES);
    source.take(MAX_INPUT_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
