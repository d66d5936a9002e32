//! From bytes to text, and from text to lines.

use std::borrow::Cow;

use super::error::{ReadError, ReadErrorKind};

/// DOS and the Windows console end a file with this.
const CTRL_Z: char = '\x1a';

/// The text in `bytes`, without a final Ctrl-Z. A byte-order mark stays, as white space.
pub(super) fn text(bytes: &[u8]) -> Result<Cow<'_, str>, ReadError> {
    let mut text = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            return Err(ReadError::anywhere(ReadErrorKind::Encoding { found: "UTF-32" }));
        }
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, 1..=0x7F, 0, ..] => utf16(bytes, u16::from_le_bytes)?,
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, 0, 1..=0x7F, ..] => utf16(bytes, u16::from_be_bytes)?,
        _ => std::str::from_utf8(bytes).map_or_else(|_| legacy(bytes), Cow::Borrowed),
    };

    let end = text.trim_end_matches([CTRL_Z, '\r', '\n']).len();
    match &mut text {
        Cow::Borrowed(text) => *text = &text[..end],
        Cow::Owned(text) => text.truncate(end),
    }

    let is_binary = |byte: u8| byte.is_ascii_control() && !matches!(byte, b'\t'..=b'\r');
    if let Some(place) = text.bytes().position(is_binary) {
        let kind = ReadErrorKind::Binary { byte: text.as_bytes()[place] };
        return Err(ReadError::at(lines(&text[..=place]).count(), kind));
    }
    Ok(text)
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<Cow<'static, str>, ReadError> {
    let pairs = bytes.chunks_exact(2);
    if pairs.remainder().iter().any(|&byte| ![CTRL_Z, '\n'].contains(&char::from(byte))) {
        let found = "UTF-16 that stops in the middle of a character";
        return Err(ReadError::anywhere(ReadErrorKind::Encoding { found }));
    }
    let chars = char::decode_utf16(pairs.map(|pair| unit([pair[0], pair[1]])));
    Ok(chars.map(|decoded| decoded.unwrap_or('?')).collect())
}

/// Digits and the non-breaking space are the same in the common code pages. Any other byte is in
/// a comment, a title or an error, where a wrong letter does no harm.
fn legacy(bytes: &[u8]) -> Cow<'static, str> {
    // A plain space is half as long, and quicker to skip.
    let symbol = |&byte: &u8| match byte {
        0xA0 => ' ',
        0xA1.. => byte.into(),
        _ => '?',
    };
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(symbol));
    }
    text.into()
}

/// The lines of `text`, which end with LF, CRLF or CR.
pub(super) fn lines(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        if text.is_empty() {
            return None;
        }
        let end = text.bytes().position(|byte| byte == b'\n' || byte == b'\r');
        let (line, rest) = text.split_at(end.unwrap_or(text.len()));
        text = rest.strip_prefix("\r\n").or(rest.get(1..)).unwrap_or("");
        Some(line)
    })
}
