//! Why a judge would refuse an input.

use std::fmt;

use super::group::Group;
use crate::limits::{Field, Limits};
use crate::model::{Mast, Object, Owner, Tower};

/// A breach of the contest's format or promises, and where it is. It is safe to print.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Violation {
    pub(super) line: usize,
    pub(super) kind: ViolationKind,
}

impl Violation {
    /// The line of the breach, from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// What the breach is.
    pub fn kind(&self) -> &ViolationKind {
        &self.kind
    }
}

/// The kinds of [`Violation`]. Each `found` is a description for people, escaped and cut short.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ViolationKind {
    /// Something other than a digit stands where a number is due.
    #[non_exhaustive]
    NotANumber {
        /// The number that was due.
        field: Field,
        /// What stood in its place.
        found: String,
    },
    /// A number has a leading zero.
    #[non_exhaustive]
    LeadingZero {
        /// The field that has the zero.
        field: Field,
        /// The number's digits.
        found: String,
    },
    /// A number is outside the limits.
    #[non_exhaustive]
    OutOfRange {
        /// The field that is out of range.
        field: Field,
        /// The number's digits.
        found: String,
        /// The group whose limits apply, if one was demanded.
        group: Option<Group>,
    },
    /// A number is not followed by a space or, at the end of its row, by a line feed.
    #[non_exhaustive]
    WrongSeparator {
        /// The number before the separator.
        after: Field,
        /// The separator that was due.
        expected: char,
        /// What stood in its place.
        found: String,
    },
    /// Something follows the last row.
    #[non_exhaustive]
    TextAfterEnd {
        /// The start of what follows.
        found: String,
    },
    /// Two towers, or two masts, stand at one position. The line is that of the second.
    #[non_exhaustive]
    SharedPosition {
        /// The position.
        x: u32,
        /// The first of the two.
        first: Object,
        /// The line of the first.
        first_line: usize,
    },
    /// A tower is hit even with all masts standing.
    #[non_exhaustive]
    Unprotected {
        /// The first such tower.
        tower: Tower,
    },
    /// A mast is not left of every tower, as the group demands.
    #[non_exhaustive]
    MastNotOnTheLeft {
        /// The rightmost mast.
        mast: Mast,
        /// The group.
        group: Group,
    },
}

impl fmt::Display for Violation {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "line {}: ", self.line)?;
        match &self.kind {
            ViolationKind::NotANumber { field, found } => {
                write!(out, "expected {field}, found {found}")
            }
            ViolationKind::LeadingZero { field, found } => {
                write!(out, "{field}: found {found}, with a leading zero")
            }
            ViolationKind::OutOfRange { field, found, group } => {
                let (judge, limits) = match group {
                    Some(group) => (format!("group {}", group.number()), group.limits()),
                    None => ("the contest".to_owned(), Limits::CONTEST),
                };
                let (min, max) = limits.range(*field).into_inner();
                write!(out, "{field}: found {found}; {judge} allows {min} to {max}")
            }
            ViolationKind::WrongSeparator { after, expected, found } => {
                let expected = if *expected == ' ' { "one space" } else { "a line feed" };
                write!(out, "expected {expected} after {after}, found {found}")
            }
            ViolationKind::TextAfterEnd { found } => {
                write!(out, "expected the end of the file after the last row, found {found}")
            }
            ViolationKind::SharedPosition { x, first, first_line } => {
                out.write_str(&first.clash(*x, *first_line))
            }
            ViolationKind::Unprotected { tower } => {
                let owner = if tower.owner() == Owner::Me { "your" } else { "Gohu's" };
                let x = tower.x();
                write!(out, "{owner} tower at x = {x} is hit even with all masts standing")
            }
            ViolationKind::MastNotOnTheLeft { mast, group } => write!(
                out,
                "the mast at x = {} is not left of every tower, as group {} demands",
                mast.x(),
                group.number()
            ),
        }
    }
}

impl std::error::Error for Violation {}
