//! Keeping other people's text from steering a terminal.

use std::path::Path;

/// `text` with everything that could steer a terminal spelled out.
pub fn escaped(text: &str) -> String {
    let mut shown = String::new();
    for symbol in text.chars() {
        match symbol {
            '\\' | '\'' | '"' => shown.push(symbol),
            _ => shown.extend(symbol.escape_debug()),
        }
    }
    shown
}

/// `path`, safe to print.
pub fn shown(path: impl AsRef<Path>) -> String {
    escaped(&path.as_ref().to_string_lossy())
}

/// A line that another program wrote, safe to print. Its tabs become spaces.
pub fn escaped_line(line: &str) -> String {
    escaped(&line.replace('\t', "    "))
}
