//! Why values make no instance.

use std::fmt;

use crate::limits::{Field, Limits};

/// A tower or a mast, by its index from 0 in the list that it was given in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Object {
    /// The tower at this index.
    Tower(usize),
    /// The mast at this index.
    Mast(usize),
}

impl Object {
    /// The object's row in an input with so many `towers`. The header is row 0.
    pub(crate) fn row(self, towers: usize) -> usize {
        match self {
            Object::Tower(index) => 1 + index,
            Object::Mast(index) => 1 + towers + index,
        }
    }

    /// The message for a row that takes the position `x` of this object, which is on `line`.
    pub(crate) fn clash(self, x: u32, line: usize) -> String {
        let what = if matches!(self, Object::Tower(_)) { "tower" } else { "mast" };
        let rule = format!("no two {what}s may share an x");
        format!("{}: found {x}, as for the {what} on line {line}; {rule}", Field::X)
    }
}

impl fmt::Display for Object {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Object::Tower(index) => write!(out, "towers[{index}]"),
            Object::Mast(index) => write!(out, "masts[{index}]"),
        }
    }
}

/// Why [`Instance::new`](crate::Instance::new) refused its values.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum InstanceError {
    /// There are more towers or masts than the solver takes.
    #[non_exhaustive]
    TooMany {
        /// Which count is too high.
        field: Field,
        /// The count.
        count: usize,
    },
    /// A value is outside the solver's limits.
    #[non_exhaustive]
    OutOfRange {
        /// The tower or mast that has the value.
        object: Object,
        /// The field that the value is in.
        field: Field,
        /// The value.
        value: u32,
    },
    /// Two towers, or two masts, stand at one position.
    #[non_exhaustive]
    SharedPosition {
        /// The position.
        x: u32,
        /// The earlier of the two.
        first: Object,
        /// The later of the two.
        second: Object,
    },
}

impl fmt::Display for InstanceError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            InstanceError::TooMany { field, count } => {
                let max = Limits::SOLVER.max(field);
                write!(out, "{field} is {count}; the limit is {max}")
            }
            InstanceError::OutOfRange { object, field, value } => {
                let (min, max) = Limits::SOLVER.range(field).into_inner();
                write!(out, "{object}: {field} is {value}; allowed: {min} to {max}")
            }
            InstanceError::SharedPosition { x, first, second } => {
                write!(out, "{first} and {second} both stand at x = {x}")
            }
        }
    }
}

impl std::error::Error for InstanceError {}
