//! Small pieces of messages.
//!
//! The library and the command both compile this file, so that it stays out of the public API.

use std::fmt::Display;

/// The first `longest` of `symbols` as text, with "…" in place of any others.
pub fn cut(symbols: impl IntoIterator<Item = impl Display>, longest: usize) -> String {
    let mut symbols = symbols.into_iter();
    let start: String = symbols.by_ref().take(longest).map(|symbol| symbol.to_string()).collect();
    start + symbols.next().map_or("", |_| "…")
}

/// The form of `noun` that goes with `count`: "mast" or "masts".
pub fn plural(count: usize, noun: &str) -> String {
    format!("{noun}{}", if count == 1 { "" } else { "s" })
}

/// `count` with its noun: "1 mast", "2 masts".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {}", plural(count, noun))
}
