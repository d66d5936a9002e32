//! A sliding table from a position to its rank: the number of columns at or left of it.

use super::lane::Lane;
use super::scene::Column;

/// Fewer look-ups than this are not worth a table.
pub(super) const FEWEST_LOOKUPS: usize = 8;
/// About how many entries can be written in the time of one binary search.
const ENTRIES_PER_LOOKUP: usize = 32;
/// How many entries are filled ahead of need, so that the table is extended less often.
const AHEAD: i32 = 511;
/// How many entries are written at once.
const STRIDE: usize = 64;

/// No more entries are written than the look-ups have saved time for, so time follows the overlaps
/// and not the coordinates. The table stays within about twice the tallest mast's height.
pub(super) struct RankTable<'a, L: Lane> {
    columns: &'a [Column],
    /// The position of the first entry.
    origin: i32,
    /// The ranks, of which none is above the number of columns. Only `extend` writes them.
    entries: Vec<L::Rank>,
    /// How many of `entries` are in use. The others are room to write in.
    len: usize,
    /// How many more entries may be written. Each look-up allows [`ENTRIES_PER_LOOKUP`].
    allowance: usize,
}

impl<'a, L: Lane> RankTable<'a, L> {
    pub fn new(columns: &'a [Column]) -> Self {
        RankTable { columns, origin: i32::MIN / 2, entries: Vec::new(), len: 0, allowance: 0 }
    }

    /// Tries to cover the positions `low..=high` for so many `lookups`.
    /// `low` never decreases, and has `behind` columns left of it.
    #[inline(always)]
    pub fn cover(&mut self, low: i32, high: i32, lookups: usize, behind: usize) -> bool {
        if lookups < FEWEST_LOOKUPS {
            return false;
        }
        self.allowance = self.allowance.saturating_add(lookups * ENTRIES_PER_LOOKUP);
        high < self.end() || self.extend(low, high + 1 + AHEAD, behind)
    }

    /// Covers `low..end`, if the allowance is enough.
    #[inline(always)] // To be compiled with the widest vectors.
    fn extend(&mut self, low: i32, end: i32, behind: usize) -> bool {
        let missing = (end - self.end().max(low)) as usize;
        let Some(allowance) = self.allowance.checked_sub(missing) else { return false };
        self.allowance = allowance;

        let stale = (low - self.origin) as usize;
        if 2 * stale >= self.len {
            self.entries.copy_within(stale.min(self.len)..self.len, 0);
            (self.origin, self.len) = (low, self.len.saturating_sub(stale));
        }
        let mut rank = self.entries[..self.len].last().map_or(behind, |&rank| L::index(rank));
        assert!(rank <= self.columns.len());
        let (mut filled, length) = (self.len, (end - self.origin) as usize);
        self.entries.resize(self.entries.len().max(length + STRIDE), L::rank(0));
        while filled < length {
            let next = self.columns.get(rank).map_or(end, |column| column.x.min(end));
            let next = (next - self.origin) as usize;
            // What is written past `next` is written over. That saves a branch on most gaps.
            loop {
                self.entries[filled..][..STRIDE].fill(L::rank(rank));
                filled += STRIDE;
                if filled >= next {
                    break;
                }
            }
            (filled, rank) = (next, rank + 1);
        }
        self.len = length;
        true
    }

    fn end(&self) -> i32 {
        self.origin + self.len as i32
    }

    /// The rank of a `position` that is no lower than the last `low`, if it is covered.
    #[inline(always)]
    pub fn find(&self, position: i32) -> Option<usize> {
        (position < self.end()).then(|| self.get(position))
    }

    #[inline(always)]
    pub fn get(&self, position: i32) -> usize {
        L::index(self.entries[(position - self.origin) as u32 as usize])
    }
}

/// What the AVX2 loop needs to read the table by itself.
#[cfg(target_arch = "x86_64")]
impl<L: Lane> RankTable<'_, L> {
    pub fn origin(&self) -> i32 {
        self.origin
    }

    /// The ranks of the positions from [`Self::origin`] on, and some spare. None is above
    /// [`Self::highest`].
    pub fn entries(&self) -> &[L::Rank] {
        &self.entries
    }

    pub fn highest(&self) -> usize {
        self.columns.len()
    }
}
