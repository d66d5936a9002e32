//! A sliding table from a position to its rank: the number of columns at or left of it.

use super::columns::Column;
use super::lane::Lane;

/// Fewer look-ups than this are not worth a table. The AVX2 loop counts on at least eight.
const FEWEST_LOOKUPS: usize = 8;
/// About how many entries can be written in the time of one binary search.
const ENTRIES_PER_LOOKUP: usize = 32;
/// How far the table is filled ahead of need, so that it is extended less often.
const LEAD: i32 = 512;

/// Every entry is paid for by look-ups, so time follows the overlaps and not the coordinates.
/// The table stays within about twice the tallest mast's height.
pub(super) struct RankTable<'a, L: Lane> {
    columns: &'a [Column],
    /// The position of the first entry.
    pub origin: i32,
    pub entries: Vec<L::Rank>,
    /// How many entries the look-ups so far have paid for and not yet got.
    credit: usize,
}

impl<'a, L: Lane> RankTable<'a, L> {
    pub fn new(columns: &'a [Column]) -> Self {
        RankTable { columns, origin: i32::MIN / 2, entries: Vec::new(), credit: 0 }
    }

    /// Tries to cover the positions `low..=high` for so many `lookups`.
    /// `low` never decreases, and has `behind` columns left of it.
    #[inline(always)]
    pub fn cover(&mut self, low: i32, high: i32, lookups: usize, behind: usize) -> bool {
        if lookups < FEWEST_LOOKUPS {
            return false;
        }
        self.credit = self.credit.saturating_add(lookups * ENTRIES_PER_LOOKUP);
        high < self.end() || self.extend(low, high + LEAD, behind)
    }

    fn extend(&mut self, low: i32, end: i32, behind: usize) -> bool {
        let missing = (end - self.end().max(low)) as usize;
        let Some(credit) = self.credit.checked_sub(missing) else { return false };
        self.credit = credit;

        let stale = (low - self.origin) as usize;
        if 2 * stale >= self.entries.len() {
            self.entries.drain(..stale.min(self.entries.len()));
            self.origin = low;
        }
        let mut rank = self.entries.last().map_or(behind, |&rank| L::index(rank));
        while self.end() < end {
            let next = self.columns.get(rank).map_or(end, |column| column.x.min(end));
            self.entries.resize((next - self.origin) as usize, L::rank(rank));
            rank += 1;
        }
        true
    }

    fn end(&self) -> i32 {
        self.origin + self.entries.len() as i32
    }

    pub fn get(&self, position: i32) -> usize {
        L::index(self.entries[(position - self.origin) as usize])
    }
}
