//! The fast reader, for input that holds nothing but digits and ASCII white space.

use crate::limits::{Field, Limits};
use crate::model::{Instance, Mast, Owner, Tower};

/// An instance, and whether each of its rows had a line to itself.
pub(crate) struct Input {
    pub instance: Instance,
    pub row_per_line: bool,
}

/// Reads `bytes`, or gives up without saying why.
pub(crate) fn read(bytes: &[u8]) -> Option<Input> {
    let mut rows = Rows { rest: bytes, row_per_line: true };
    let header = rows.next()?;
    if !Field::HEADER
        .iter()
        .zip(&header)
        .all(|(&field, count)| Limits::SOLVER.range(field).contains(count))
    {
        return None;
    }
    let [mine, gohus, masts] = header.map(|count| count as usize);

    let mut tower_list = Vec::with_capacity(mine + gohus);
    for index in 0..mine + gohus {
        let [x, f, h] = rows.next()?;
        tower_list.push(Tower::new(if index < mine { Owner::Me } else { Owner::Gohu }, x, f, h));
    }
    let mut mast_list = Vec::with_capacity(masts);
    for _ in 0..masts {
        let [x, h] = rows.next()?;
        mast_list.push(Mast::new(x, h));
    }
    if !rows.rest.trim_ascii_start().is_empty() {
        return None;
    }
    let instance = Instance::new(tower_list, mast_list).ok()?;
    Some(Input { instance, row_per_line: rows.row_per_line })
}

struct Rows<'a> {
    rest: &'a [u8],
    row_per_line: bool,
}

impl Rows<'_> {
    #[inline(always)]
    fn next<const WIDTH: usize>(&mut self) -> Option<[u32; WIDTH]> {
        let mut row = [0; WIDTH];
        for (place, value) in row.iter_mut().enumerate() {
            *value = self.number(if place + 1 == WIDTH { b'\n' } else { b' ' })?;
        }
        Some(row)
    }

    /// The next number, which in a tidy file ends with `separator`.
    #[inline(always)]
    fn number(&mut self, separator: u8) -> Option<u32> {
        if let Some(&[word @ .., _]) = self.rest.first_chunk::<9>() {
            let (value, digits) = leading_number(word);
            if (1..=8).contains(&digits) && self.rest[digits] == separator {
                self.rest = &self.rest[digits + 1..];
                return Some(value);
            }
        }
        self.any_number(separator)
    }

    #[inline(always)] // A call would keep `rest` out of registers.
    fn any_number(&mut self, separator: u8) -> Option<u32> {
        let text = self.rest.trim_ascii_start();
        let (digits, rest) =
            text.split_at(text.iter().take_while(|byte| byte.is_ascii_digit()).count());
        self.row_per_line &= text.len() == self.rest.len() && rest.first() == Some(&separator);
        self.rest = match rest {
            [space, rest @ ..] if space.is_ascii_whitespace() => rest,
            [] => rest,
            _ => return None,
        };
        std::str::from_utf8(digits).ok()?.parse().ok()
    }
}

/// The value and the count of the digits that `word` starts with, without a branch per digit.
/// A count of 0 means that it could not tell.
#[inline(always)]
fn leading_number(word: [u8; 8]) -> (u32, usize) {
    const EACH_BYTE: u64 = 0x0101_0101_0101_0101;
    let values = u64::from_le_bytes(word) ^ (EACH_BYTE * b'0' as u64);
    // Digits have the bit 0x10 and white space has not. That finds the end in the fewest steps.
    let count = (values & (EACH_BYTE * 0x10)).trailing_zeros() / 8;
    // Shift in leading zeros, then join neighbours: 8 digits, 4 pairs, 2 fours, 1 number.
    let digits = values.wrapping_shl(64 - 8 * count);
    if (digits | digits.wrapping_add(EACH_BYTE * 6)) & (EACH_BYTE * 0xF0) != 0 {
        return (0, 0);
    }
    let pairs = (digits.wrapping_mul(1 + (10 << 8)) >> 8) & 0x00FF_00FF_00FF_00FF;
    let fours = (pairs.wrapping_mul(1 + (100 << 16)) >> 16) & 0x0000_FFFF_0000_FFFF;
    ((fours.wrapping_mul(1 + (10_000 << 32)) >> 32) as u32, count as usize)
}
