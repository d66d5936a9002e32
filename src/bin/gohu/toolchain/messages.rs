//! Reading a compiler's errors.

use crate::process::{Run, GAP};
use crate::text::escaped_line;

/// The first errors matter most, as later ones often follow from them.
const SHOWN_LINES: usize = 60;
/// An error inside a template names the user's line some way before it.
const LINES_BEFORE: usize = 20;

/// All that a tool has printed.
pub fn of(run: &Run) -> String {
    run.stderr.text() + &String::from_utf8_lossy(&run.stdout)
}

/// Some lines of `messages`, safe to print, with the first error among them.
pub fn around_the_first_error(messages: &str) -> String {
    let first = messages.lines().position(is_error).unwrap_or(0);
    let start = if first > 2 * LINES_BEFORE { first - LINES_BEFORE } else { 0 };
    let mut rest = messages.lines().skip(start);
    let mut lines = if start > 0 { vec![GAP.to_owned()] } else { Vec::new() };
    lines.extend(rest.by_ref().take(SHOWN_LINES).map(escaped_line));
    lines.extend(rest.next().map(|_| GAP.to_owned()));
    lines.join("\n")
}

fn is_error(line: &str) -> bool {
    // Compilers quote the source after an indent, or after a line number and a bar.
    let is_quote = line.trim_start_matches(|c: char| c.is_ascii_digit()).starts_with([' ', '\t']);
    let level = line.split(": ").find(|part| {
        let levels = ["error", "fatal error", "warning", "note", "undefined reference"];
        levels.iter().any(|level| part.strip_prefix(level).is_some_and(is_end_of_level))
    });
    !is_quote && level.is_some_and(|level| !["warning", "note"].contains(&level))
}

/// Whether `rest` can follow a level, as in `error[E0425]` and `undefined reference to`.
fn is_end_of_level(rest: &str) -> bool {
    rest.is_empty() || rest.starts_with('[') || rest.starts_with(" to ")
}

/// The files at whose lines the first error is, or the use of a template that leads to it.
pub fn files_at_fault(messages: &str) -> Vec<&str> {
    let (mut files, mut errors) = (Vec::new(), 0);
    for line in messages.lines() {
        errors += usize::from(is_error(line));
        if errors > 1 {
            break;
        }
        let is_a_use = [" required ", " instantiation "].iter().any(|words| line.contains(words));
        // A name of the library's own that the linker misses is no mistake of the line that uses it.
        let is_the_librarys = ["to `std::", "to `_"].iter().any(|words| line.contains(words));
        if (is_error(line) || is_a_use) && !is_the_librarys {
            files.extend(line.split(": ").find_map(file_of));
        }
    }
    files
}

/// The file of a `place` such as `C:/a.cpp:3:1`.
fn file_of(place: &str) -> Option<&str> {
    let file = place.trim_end_matches(|symbol: char| symbol == ':' || symbol.is_ascii_digit());
    place[file.len()..].starts_with(':').then_some(file)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_error_is_shown_after_any_number_of_warnings() {
        let warning = "error.cpp:1:5: warning: unused: error: x\n    1 | cerr << \"a: error: \";\n\
                       17 | let error: u8;\nerror.cpp:2:1: note: here\n";
        let errors = [
            "a.cpp:9:1: error: 'x' was not declared",
            "a.cpp:9:1: fatal error: a.h: No such file",
            "error[E0425]: cannot find value `x`",
            "a.cpp:(.text+0x5): undefined reference to `f()'",
        ];
        for (error, count) in errors.into_iter().flat_map(|it| [0, 10, 15, 900].map(|n| (it, n))) {
            let later = "a.cpp:10:1: error: a later one\n".repeat(99);
            let shown =
                around_the_first_error(&format!("{}{error}\n{later}", warning.repeat(count)));
            assert!(shown.contains(error) && shown.lines().count() <= 62, "{shown}");
        }
    }

    #[test]
    fn an_error_is_traced_to_its_file_and_to_the_use_of_its_template() {
        let chain = "a.cpp:1:9: warning: odd pragma\nIn file included from a.cpp:2:\n";
        let (error, later) = ("C:/gcc/algo.h:7:1: error: no match\n", "a.cpp:9:1: error: later\n");
        let cases: [(String, &[&str]); 5] = [
            (format!("{chain}{error}{later}"), &["C:/gcc/algo.h"]),
            (
                format!("{chain}a.cpp:5:9:   required from here\n{error}"),
                &["a.cpp", "C:/gcc/algo.h"],
            ),
            (
                format!("{error}a.cpp:5:9: note: in instantiation of f\n"),
                &["C:/gcc/algo.h", "a.cpp"],
            ),
            ("/bin/ld: /a.cpp:5: undefined reference to `f()'".into(), &["/a.cpp"]),
            ("/a.cpp:5: undefined reference to `std::cout'".into(), &[]),
        ];
        for (messages, files) in cases {
            assert_eq!(files_at_fault(&messages), files, "{messages}");
        }
    }
}
