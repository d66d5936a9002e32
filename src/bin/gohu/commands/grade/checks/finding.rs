//! What a run-time check has found, read from the program's standard error.

use std::path::PathBuf;

use super::place::Place;
use crate::commands::grade::program::{Cause, Crash};
use crate::text::cut;

const LONGEST_DETAIL: usize = 140;

/// What stands before the message of UBSan, of AddressSanitizer, and of the C and C++ libraries.
const INTRODUCTIONS: [&str; 6] = [
    ": runtime error: ",
    "ERROR: AddressSanitizer: ",
    ": Assertion ",
    ": assertion ",
    "terminate called after throwing an instance of ",
    "Error: ",
];
/// Rust gives its message on the line after this one.
const PANIC: &str = " panicked at ";

/// Plain words, each with the parts of messages that they stand for. The first match counts.
const MEANINGS: [(&str, &[&str]); 13] = [
    ("an assertion fails", &["assertion"]),
    ("recursion goes too deep", &["stack-overflow"]),
    (
        "an index is out of bounds",
        &[
            "of bounds",
            "of-bounds",
            "of range",
            "of_range",
            "size()",
            "buffer-",
            "container-overflow",
            "insufficient space",
        ],
    ),
    ("a container is empty", &["empty"]),
    ("a comparison says that an item is less than itself", &["irreflexive"]),
    ("a list that must be sorted is not", &["not partitioned", "not sorted"]),
    ("a function ends without a return", &["without returning a value"]),
    ("a number is divided by zero", &["by zero", "divisor of zero", "FPE"]),
    ("a shift goes out of range", &["shift"]),
    ("a number overflows its type", &["overflow", "cannot be represented", "outside the range"]),
    ("memory is used after its life has ended", &["use-after-", "double-free"]),
    ("an address is not valid", &["null pointer", "SEGV", "unknown-crash", "iterator"]),
    ("an array gets an impossible size", &["array bound", "alloc", "length_error"]),
];

#[derive(Debug)]
pub struct Finding {
    pub what: &'static str,
    /// The check's own words.
    pub detail: String,
    /// `None` if the check named only system headers, or no file.
    pub place: Option<Place>,
}

impl Finding {
    /// That of a check which has no message, and ends the program with this `crash`.
    pub fn of_a_trap(crash: &Crash) -> Option<Finding> {
        (crash.cause == Cause::Trap).then(|| Finding {
            what: "its behaviour is undefined, as after an overflow or a bad index",
            detail: crash.status.clone(),
            place: None,
        })
    }

    /// `stderr` is that of a checked build which has crashed. It stops at its first finding, so
    /// that is the last message, after anything that the program printed itself.
    pub fn read(stderr: &str, files: &[PathBuf]) -> Option<Finding> {
        let lines = Vec::from_iter(stderr.lines());
        let message = |index: usize| {
            let introduced = INTRODUCTIONS.iter().find_map(|start| lines[index].split_once(start));
            let panic = lines.get(index + 1).filter(|_| lines[index].contains(PANIC));
            Some((index, introduced.map(|(_, rest)| rest).or(panic.copied())?))
        };
        // After an abort, AddressSanitizer adds only the stack. The cause stands before it.
        let mut messages = (0..lines.len()).rev().filter_map(message);
        let last = messages.next()?;
        let (index, message) =
            messages.next().filter(|_| last.1.starts_with("ABRT")).unwrap_or(last);

        // C's `assert`, which opens its quote so, is the user's own and may hold any words.
        let words = if lines[index].contains(": Assertion `") { "assertion" } else { message };
        let meaning = MEANINGS.iter().find(|(_, parts)| parts.iter().any(|it| words.contains(it)));
        // The addresses that follow tell a contestant nothing.
        let detail = message.split(" on address").flat_map(|it| it.split(" on unknown")).next()?;
        Some(Finding {
            what: meaning.map_or("the program stops with an error", |(words, _)| words),
            detail: cut(detail.chars(), LONGEST_DETAIL),
            place: Place::first_in(&lines[index..].join("\n"), files),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_last_message_counts_and_its_place_is_the_first_in_the_users_files() {
        let abort = "==1==ERROR: AddressSanitizer: ABRT on unknown address 0x1\n\
                     #1 in operator[] /usr/include/vector:1123\n\
                     #2 in f() /my files/a b.h:4\n\
                     #3 in main /my files/a.cpp:17\n";
        let assertion = "/usr/include/vector:1123: T& f(): Assertion '__n < this->size()' failed.";
        let ubsan = "/my files/a.cpp:9:5: runtime error: signed integer overflow: 2 * 3";
        let asan = "==1==ERROR: AddressSanitizer: heap-buffer-overflow on address 0x1\n\
                    #0 0x2 in main /my files/a.cpp:3";
        let panic = "thread 'main' panicked at /rustc/accum.rs:149:1:\n\
                     attempt to add with overflow\n  at /my files/a.cpp:8:20";
        let (index, overflow) = ("an index is out of bounds", "a number overflows its type");
        let reports = [
            (format!("{assertion}\n{abort}"), index, Some("a b.h:4")),
            (assertion.to_owned(), index, None),
            (
                "a: a.cpp:2: f(): Assertion `v.size()' failed.".to_owned(),
                "an assertion fails",
                Some("a.cpp:2"),
            ),
            (abort.to_owned(), "the program stops with an error", Some("a b.h:4")),
            (ubsan.to_owned(), overflow, Some("a.cpp:9")),
            (format!("{ubsan}\n{asan}"), index, Some("a.cpp:3")),
            (panic.to_owned(), overflow, Some("a.cpp:8")),
        ];
        let files = ["/my files/a.cpp", "/my files/a b.h"].map(PathBuf::from);
        for (report, what, place) in reports {
            let found =
                Finding::read(&format!("debug /my files/a.cpp:1\n{report}"), &files).unwrap();
            let own = found.place.map(|place| place.to_string());
            assert_eq!((found.what, own.as_deref()), (what, place), "{report}");
            assert!(!found.detail.contains("0x"), "{report}");
        }
        assert!(Finding::read("debug /my files/a.cpp:1", &files).is_none());
    }
}
