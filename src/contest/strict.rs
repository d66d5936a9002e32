//! The contest's format to the byte, and its promises.

use std::io::{self, Read};

use super::group::Group;
use super::violation::{Violation, ViolationKind};
use crate::cap::{read_capped, LONGEST_QUOTE};
use crate::limits::{Field, Limits};
use crate::model::{Instance, InstanceError, Object};
use crate::wording::cut;

/// Checks an input as strictly as the judge does, and against `group` if one is given.
/// Returns its instance, or the first [`Violation`]. Takes linear time.
///
/// The judge demands single spaces, a line feed after each row, no signs or leading zeros,
/// [`Limits::CONTEST`], distinct positions, and that no tower is hit with all masts standing.
///
/// # Errors
///
/// The outer error is a failure of `source`, which leaves the input unjudged.
///
/// ```
/// use gohu::ViolationKind;
///
/// assert!(gohu::validate("1 1 1\n3 1 1\n4 1 1\n2 5\n".as_bytes(), None)?.is_ok());
///
/// let violation = gohu::validate("1 1 1\n03 1 1\n".as_bytes(), None)?.unwrap_err();
/// assert_eq!(violation.line(), 2);
/// assert!(matches!(violation.kind(), ViolationKind::LeadingZero { .. }));
/// # Ok::<(), std::io::Error>(())
/// ```
pub fn validate(
    source: impl Read,
    group: Option<Group>,
) -> io::Result<Result<Instance, Violation>> {
    Ok(check(&read_capped(source)?, group))
}

fn check(bytes: &[u8], group: Option<Group>) -> Result<Instance, Violation> {
    let mut scanner = Scanner { rest: bytes, line: 1, group, numbers: Vec::new() };
    scanner.all_rows().map_err(|kind| Violation { line: scanner.line, kind })?;

    let towers = (scanner.numbers[0] + scanner.numbers[1]) as usize;
    let line_of = |object: Object| object.row(towers) + 1;
    let at = |object, kind| Violation { line: line_of(object), kind };
    let instance = Instance::from_numbers(&scanner.numbers).map_err(|error| match error {
        InstanceError::SharedPosition { x, first, second } => {
            at(second, ViolationKind::SharedPosition { x, first, first_line: line_of(first) })
        }
        _ => unreachable!("the contest's limits are within the solver's"),
    })?;

    if let Some(&index) = instance.unprotected_towers().first() {
        let tower = instance.towers()[index];
        return Err(at(Object::Tower(index), ViolationKind::Unprotected { tower }));
    }
    if let Some(group) = group.filter(|group| !group.contains(&instance)) {
        // The limits held, so it is the masts' places that break the group's condition.
        let (index, mast) = instance.masts_from_left().last().expect("M is at least 1");
        return Err(at(Object::Mast(index), ViolationKind::MastNotOnTheLeft { mast, group }));
    }
    Ok(instance)
}

struct Scanner<'a> {
    rest: &'a [u8],
    line: usize,
    group: Option<Group>,
    /// The numbers that have passed so far.
    numbers: Vec<u32>,
}

impl Scanner<'_> {
    fn all_rows(&mut self) -> Result<(), ViolationKind> {
        self.row(&Field::HEADER)?;
        let (towers, masts) = (self.numbers[0] + self.numbers[1], self.numbers[2]);
        (0..towers).try_for_each(|_| self.row(&Field::TOWER))?;
        (0..masts).try_for_each(|_| self.row(&Field::MAST))?;
        match self.rest {
            [] => Ok(()),
            rest => Err(ViolationKind::TextAfterEnd { found: describe(rest) }),
        }
    }

    fn row(&mut self, fields: &[Field]) -> Result<(), ViolationKind> {
        for (count, &field) in (1..).zip(fields) {
            self.number(field)?;
            let separator = if count == fields.len() { b'\n' } else { b' ' };
            self.rest = self.rest.strip_prefix(&[separator]).ok_or_else(|| {
                let (expected, found) = (separator.into(), describe(self.rest));
                ViolationKind::WrongSeparator { after: field, expected, found }
            })?;
        }
        self.line += 1;
        Ok(())
    }

    fn number(&mut self, field: Field) -> Result<(), ViolationKind> {
        let length = self.rest.iter().take_while(|byte| byte.is_ascii_digit()).count();
        let (digits, rest) = self.rest.split_at(length);
        let group = self.group;
        let range = group.map_or(Limits::CONTEST, |group| group.limits()).range(field);
        match (digits, String::from_utf8_lossy(digits).parse()) {
            ([], _) => Err(ViolationKind::NotANumber { field, found: describe(rest) }),
            ([b'0', _, ..], _) => Err(ViolationKind::LeadingZero { field, found: word(digits) }),
            (_, Ok(value)) if range.contains(&value) => {
                self.numbers.push(value);
                self.rest = rest;
                Ok(())
            }
            _ => Err(ViolationKind::OutOfRange { field, found: word(digits), group }),
        }
    }
}

/// What `bytes` begin with, in words where it cannot be seen.
fn describe(bytes: &[u8]) -> String {
    match bytes {
        [] => "the end of the file".to_owned(),
        [b' ', ..] => "a space".to_owned(),
        [b'\t', ..] => "a tab".to_owned(),
        [b'\n', ..] => "a line feed".to_owned(),
        [b'\r', ..] => "a carriage return (CR)".to_owned(),
        [b'+' | b'-', ..] => format!("a sign in \"{}\"", word(bytes)),
        [0xEF, 0xBB, 0xBF, ..] | [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] => {
            "a byte-order mark".to_owned()
        }
        _ => format!("\"{}\"", word(bytes)),
    }
}

/// The start of the word that `bytes` begin with, safe to print.
fn word(bytes: &[u8]) -> String {
    let word = bytes.iter().take_while(|byte| !b" \n".contains(byte));
    cut(word.map(|byte| byte.escape_ascii()), LONGEST_QUOTE)
}
