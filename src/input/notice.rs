//! What is worth saying about an input that could be read.

use std::fmt;

use super::error::wrong_width;
use crate::limits::Field;
use crate::model::Instance;

/// A remark on an input that was read. Text from the input is displayed escaped.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notice {
    /// A title above the header was skipped.
    #[non_exhaustive]
    Title {
        /// The title's line, from 1.
        line: usize,
        /// The title, cut short if long.
        text: String,
    },
    /// Some lines do not hold one row each, though the total fits the header.
    #[non_exhaustive]
    RowWidth {
        /// The first such line.
        line: usize,
        /// How many numbers that line has.
        found: usize,
        /// The row that was due.
        expected: &'static [Field],
    },
    /// Some towers are hit even with all masts standing, against the contest's promise.
    #[non_exhaustive]
    Unprotected {
        /// The line of the first such tower.
        line: usize,
        /// The position of that tower.
        x: u32,
        /// How many towers are hit.
        count: usize,
    },
}

impl Notice {
    pub(super) fn unprotected(
        instance: &Instance,
        line_of: impl Fn(usize) -> usize,
    ) -> Option<Notice> {
        let hit = instance.unprotected_towers();
        let &first = hit.first()?;
        Some(Notice::Unprotected {
            line: line_of(first),
            x: instance.towers()[first].x(),
            count: hit.len(),
        })
    }

    /// Whether the input may not be what its writer meant.
    pub fn is_warning(&self) -> bool {
        !matches!(self, Notice::Title { .. })
    }
}

impl fmt::Display for Notice {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Notice::Title { line, text } => write!(out, "line {line}: skipped the title {text:?}"),
            Notice::RowWidth { line, found, expected } => write!(
                out,
                "line {line}: {}; the total fits, so the numbers were read in order",
                wrong_width(*found, expected)
            ),
            Notice::Unprotected { line, x, count } => {
                write!(
                    out,
                    "line {line}: the tower at x = {x} is hit even with all masts standing"
                )?;
                if *count > 1 {
                    write!(out, " ({count} towers are)")?;
                }
                write!(out, "; the contest rules that out, but the answer is still exact")
            }
        }
    }
}
