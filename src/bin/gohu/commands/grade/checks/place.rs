//! A line in one of the contestant's own files.

use std::fmt;
use std::path::{Path, PathBuf};

use crate::text::{cut, escaped};

const LONGEST_LINE: usize = 200;

#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    /// Its path from the folder of the source.
    pub file: String,
    pub line: usize,
    /// What the line says, without its indent.
    pub text: String,
}

impl Place {
    /// The first `PATH:LINE` in `message` that is in one of `files`. The first of those is the source.
    pub fn first_in(message: &str, files: &[PathBuf]) -> Option<Place> {
        // On Windows, tools mix the two kinds of slash.
        let message = message.replace('\\', "/");
        let after = |start: String| {
            let start = start.replace('\\', "/");
            message.match_indices(&start).find_map(|(at, _)| {
                let mut rest = message[at + start.len()..].split(|c: char| !c.is_ascii_digit());
                Some((at, rest.next()?.parse::<usize>().ok()?))
            })
        };
        // A stack on macOS has only the names of the files.
        let mention = |file: &PathBuf| {
            after(format!("{}:", file.to_string_lossy()))
                .or_else(|| after(format!(" {}:", file.file_name()?.to_string_lossy())))
        };
        let mentions = files.iter().filter_map(|file| Some((mention(file)?, file)));
        let ((_, line), file) = mentions.min()?;
        let content = std::fs::read(file).unwrap_or_default();
        let content = String::from_utf8_lossy(&content);
        let text = content.trim_start_matches('\u{feff}').lines().nth(line.checked_sub(1)?);
        Some(Place {
            file: beside(&files[0], file).to_string_lossy().into_owned(),
            line,
            text: cut(text.unwrap_or_default().trim().chars(), LONGEST_LINE),
        })
    }
}

/// The path of `file` from the folder of `source`, if it is below that.
fn beside<'a>(source: &Path, file: &'a Path) -> &'a Path {
    source.parent().and_then(|folder| file.strip_prefix(folder).ok()).unwrap_or(file)
}

impl fmt::Display for Place {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}:{}", escaped(&self.file), self.line)
    }
}
