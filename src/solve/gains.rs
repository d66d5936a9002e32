//! The gains of a bucket's states, by two look-ups each.

use super::lane::{Lane, Line};
use super::ranks::RankTable;

pub(super) struct Gains<'a, L: Lane> {
    pub diagonal: i32,
    /// Covers the positions at which the diagonal crosses the states' slopes.
    pub ranks: &'a RankTable<'a, L>,
    /// Entry `k` is the sum of the first `k` columns' lines.
    pub prefix: &'a [Line<L>],
    /// A line in `diagonal + reach` that all the gains share.
    pub extra: Line<L>,
}

impl<L: Lane> Gains<'_, L> {
    #[inline(always)]
    pub fn get(&self, reach: i32) -> L {
        let sum = self.diagonal + reach;
        (self.prefix[self.ranks.get(sum >> 1)] + self.extra).at(sum)
    }
}
