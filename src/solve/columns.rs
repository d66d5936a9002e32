//! The towers' part of every score.
//!
//! A column opens when the diagonal passes its top, and closes when the diagonal passes its
//! foot. With the diagonal at `d`, the columns give the state of reach `r ≥ d` the gain
//!
//! ```text
//! Σ over opened columns of weight · max(0, d + r − 2x)  −  Σ over closed ones of weight · (d − x)
//! ```
//!
//! The first sum is a prefix sum of lines in `d + r`. It is stored in blocks, so that opening a
//! column touches one block only.

use super::lane::{Lane, Line};
use super::ranks::RankTable;
use super::sweep::Tent;

/// Tests use short blocks, so that small inputs span many and bounds are tight.
const BLOCK: usize = if cfg!(test) { 8 } else { 32 };

/// A tower, with its beauty signed by its owner.
#[derive(Clone, Copy)]
pub(super) struct Column {
    pub x: i32,
    pub h: i32,
    pub weight: i32,
}

#[derive(Clone, Copy, Default)]
struct Block<L> {
    /// The sum of the lines of all earlier columns, as of the last [`Columns::survey`].
    start: Line<L>,
    /// The sum of the lines of this block's columns.
    total: Line<L>,
    /// The sum of this block's positive weights.
    rise: i64,
}

pub(super) struct Columns<'a, L: Lane> {
    columns: &'a [Column],
    blocks: Vec<Block<L>>,
    /// Entry `k` sums the lines of the columns before `k`, up to an error shared by its block.
    prefix: Vec<Line<L>>,
    ranks: RankTable<'a, L>,
    /// How many columns are closed, and the sum of their `weight · (d − x)` as a line in `d`.
    closed: usize,
    closed_sum: Line<L>,
    /// The diagonal of the last survey, and `closed_sum` there.
    diagonal: i32,
    closed_part: L,
    /// The last block that a live state's slope may cross the diagonal in.
    horizon: usize,
    /// The columns under the rising side of the last tent surveyed.
    window: &'a [Column],
    /// The negative weight opened and the positive weight closed since the last survey.
    churn: i64,
}

impl<'a, L: Lane> Columns<'a, L> {
    pub fn new(columns: &'a [Column]) -> Self {
        let blocks = columns.len() / BLOCK + 1;
        Columns {
            columns,
            blocks: vec![Block::default(); blocks],
            prefix: vec![Line::default(); blocks * BLOCK],
            ranks: RankTable::new(columns),
            closed: 0,
            closed_sum: Line::default(),
            diagonal: 0,
            closed_part: L::default(),
            horizon: 0,
            window: &[],
            churn: 0,
        }
    }

    #[inline(always)]
    pub fn open(&mut self, index: usize) {
        let Column { x, weight, .. } = self.columns[index];
        let line = Line::through(2 * x, weight);
        let block = &mut self.blocks[index / BLOCK];
        block.total += line;
        block.rise += i64::from(weight.max(0));
        // In eights and with a select, this compiles to a few vector additions with no branch.
        let sums = &mut self.prefix[index / BLOCK * BLOCK..][..BLOCK];
        for (eight, sums) in (0..).zip(sums.chunks_exact_mut(8)) {
            for (place, sum) in (8 * eight..).zip(sums) {
                *sum += if place > (index % BLOCK) as i32 { line } else { Line::default() };
            }
        }
        self.churn += i64::from((-weight).max(0));
    }

    /// Closes the columns left of `diagonal`. Returns the gain of the state whose reach is
    /// `diagonal`, which is final: no later brick is within that reach.
    #[inline(always)]
    pub fn close_before(&mut self, diagonal: i32) -> L {
        while let Some(column) = self.columns.get(self.closed).filter(|column| column.x < diagonal)
        {
            self.closed_sum += Line::through(column.x, column.weight);
            self.churn += i64::from(column.weight.max(0));
            self.closed += 1;
        }
        self.closed_sum.at(diagonal)
    }

    /// Makes gains ready for the reaches up to that of `tent`, whose left foot is the diagonal.
    /// Returns the most that a state with a reach up to `furthest` scored on one diagonal since
    /// the last survey, or `i64::MAX` if finding that would take more than `spare_blocks`.
    ///
    /// On one diagonal a state scores the weights of a prefix of the columns that are open and
    /// not closed. Since the last survey such a sum has fallen by at most `churn`, and
    /// now it is at most the weights before its block plus that block's `rise`.
    #[inline(always)]
    pub fn survey(&mut self, tent: &Tent, furthest: i32, spare_blocks: usize) -> i64 {
        self.diagonal = tent.left;
        self.closed_part = self.close_before(tent.left);
        let in_reach = |column: &Column| 2 * column.x <= tent.left + furthest.max(tent.right);
        while self.columns.get(self.horizon * BLOCK + BLOCK - 1).is_some_and(in_reach) {
            self.horizon += 1;
        }
        let (first, needed) = (self.closed / BLOCK, tent.rank as usize / BLOCK);
        let last = if self.horizon <= needed + spare_blocks { self.horizon } else { needed };

        let Line { slope: closed_weight, offset } = self.closed_sum;
        let closed_in_block = self.prefix[self.closed] - self.prefix[first * BLOCK];
        let mut start = Line { slope: closed_weight, offset: offset + offset } - closed_in_block;
        let mut steepest = 0;
        for block in &mut self.blocks[first..=last] {
            block.start = start;
            steepest = steepest.max((start.slope - closed_weight).widen() + block.rise);
            start += block.total;
        }
        self.window = &self.columns[self.closed..tent.rank as usize];
        let churn = std::mem::take(&mut self.churn);
        if last == self.horizon {
            steepest + churn
        } else {
            i64::MAX
        }
    }

    /// The gain of a reach that crosses the diagonal after `rank` columns.
    #[inline(always)]
    pub fn gain_at_rank(&self, reach: i32, rank: usize) -> L {
        let line = self.prefix[rank] + self.error(rank / BLOCK);
        line.at(self.diagonal + reach) - self.closed_part
    }

    /// The gain of one reach, by binary search.
    #[inline(always)]
    pub fn gain(&self, reach: i32) -> L {
        let passed = self.window.partition_point(|column| 2 * column.x <= self.diagonal + reach);
        self.gain_at_rank(reach, self.closed + passed)
    }

    /// Tables for the gains of ascending `reaches` plus `pending`, unless searching is cheaper.
    #[inline(always)]
    pub fn tabulate(&mut self, reaches: &[i32], pending: Line<L>) -> Option<Gains<'_, L>> {
        let diagonal = self.diagonal;
        let [low, high] = [reaches.first()?, reaches.last()?].map(|reach| (diagonal + reach) >> 1);
        if !self.ranks.cover(diagonal, high, reaches.len(), self.closed) {
            return None;
        }
        for index in self.ranks.get(low) / BLOCK..self.ranks.get(high) / BLOCK + 1 {
            let error = self.error(index);
            if error != Line::default() {
                self.prefix[index * BLOCK..][..BLOCK].iter_mut().for_each(|sum| *sum += error);
            }
        }
        let (origin, ranks) = (self.ranks.origin, &self.ranks.entries[..]);
        let offset = pending.at(-diagonal) - self.closed_part;
        let extra = Line { slope: pending.slope, offset };
        Some(Gains { diagonal, origin, ranks, prefix: &self.prefix, extra })
    }

    /// What a block's entries in `prefix` lack.
    #[inline(always)]
    fn error(&self, block: usize) -> Line<L> {
        self.blocks[block].start - self.prefix[block * BLOCK]
    }
}

/// Gains by two look-ups each.
pub(super) struct Gains<'a, L: Lane> {
    pub diagonal: i32,
    pub origin: i32,
    /// Entry `i` counts the columns at or left of `origin + i`.
    pub ranks: &'a [L::Rank],
    pub prefix: &'a [Line<L>],
    /// A line in `diagonal + reach` that all the gains share.
    pub extra: Line<L>,
}

impl<L: Lane> Gains<'_, L> {
    #[inline(always)]
    pub fn get(&self, reach: i32) -> L {
        let rank = self.ranks[self.place(reach)];
        (self.prefix[L::index(rank)] + self.extra).at(self.diagonal + reach)
    }

    /// Where in `ranks` the diagonal crosses the slope that comes down at `reach`.
    #[inline(always)]
    pub fn place(&self, reach: i32) -> usize {
        (self.diagonal + reach - 2 * self.origin) as u32 as usize / 2
    }
}
