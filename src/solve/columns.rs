//! The towers' part of every score.
//!
//! A column opens when the diagonal passes its top, and closes when the diagonal passes its
//! foot. With the diagonal at `d`, the columns give the state of reach `r ≥ d` the gain
//!
//! ```text
//! Σ over opened columns of weight · max(0, d + r − 2x)  −  Σ over closed ones of weight · (d − x)
//! ```
//!
//! The first sum is a prefix sum of lines in `d + r`.

use super::blocks::Blocks;
use super::gains::Gains;
use super::lane::{Lane, Line};
use super::ranks::RankTable;
use super::scene::{Column, Tent};
use super::sizes::BLOCK;

/// What the states have scored since the tent before.
#[derive(Clone, Copy)]
pub(super) struct Growth {
    /// An upper bound on what any state has scored.
    pub most: i64,
    /// A state with at least this reach has scored every brick that the diagonal passed.
    pub clear_reach: i32,
    /// The score of all the bricks that the diagonal passed.
    pub all_bricks: i64,
}

pub(super) struct Columns<'a, L: Lane> {
    columns: &'a [Column],
    blocks: Blocks<L>,
    ranks: RankTable<'a, L>,
    /// The sum of the opened columns' `weight · (d − x + h)` as a line in `d`, and their greatest `x`.
    opened_sum: Line<L>,
    last_opened_x: i32,
    /// How many columns are closed, and the sum of their `weight · (d − x)` as a line in `d`.
    closed: usize,
    closed_sum: Line<L>,
    /// The left foot of the current tent, and `closed_sum` there.
    diagonal: i32,
    closed_part: L,
    /// The diagonal of the last refresh, and the score of all bricks before it.
    refreshed: (i32, L),
    /// The columns under the rising side of the current tent.
    under_tent: &'a [Column],
    /// The last block in which a live state's slope may cross the diagonal.
    last_reached_block: usize,
    /// The most that the open columns of any prefix have lost in weight since the last refresh:
    /// the negative weight opened plus the positive weight closed.
    lost_weight: i64,
}

impl<'a, L: Lane> Columns<'a, L> {
    pub fn new(columns: &'a [Column]) -> Self {
        Columns {
            columns,
            blocks: Blocks::new(columns.len()),
            ranks: RankTable::new(columns),
            opened_sum: Line::default(),
            last_opened_x: 0,
            closed: 0,
            closed_sum: Line::default(),
            diagonal: 0,
            closed_part: L::default(),
            refreshed: (i32::MIN, L::default()),
            under_tent: &[],
            last_reached_block: 0,
            lost_weight: 0,
        }
    }

    #[inline(always)]
    pub fn open(&mut self, index: usize) {
        let Column { x, h, weight } = self.columns[index];
        self.opened_sum += Line::through(x - h, weight);
        self.last_opened_x = self.last_opened_x.max(x);
        self.blocks.add(index, Line::through(2 * x, weight));
        self.lost_weight += i64::from((-weight).max(0));
    }

    /// Closes the columns left of `diagonal`. Returns the gain of the state whose reach is
    /// `diagonal`, which is final: no later brick is within that reach.
    #[inline(always)]
    pub fn close_before(&mut self, diagonal: i32) -> L {
        while let Some(column) = self.columns.get(self.closed).filter(|column| column.x < diagonal)
        {
            self.closed_sum += Line::through(column.x, column.weight);
            self.lost_weight += i64::from(column.weight.max(0));
            self.closed += 1;
        }
        self.closed_sum.at(diagonal)
    }

    /// Moves the diagonal to the left foot of `tent`.
    #[inline(always)]
    pub fn advance_to(&mut self, tent: &Tent) {
        self.diagonal = tent.left;
        self.closed_part = self.close_before(tent.left);
        self.under_tent = &self.columns[self.closed..tent.rank as usize];
    }

    /// Makes gains ready for the reaches up to the current tent's. Returns what the reaches up to
    /// `furthest` have scored since the last refresh. Its bound is `i64::MAX` if a better one would
    /// take more than `spare_blocks` further blocks.
    ///
    /// On one diagonal a state scores the weights of a prefix of the open columns. On an earlier
    /// diagonal, such a prefix was heavier than now by at most `lost_weight`.
    #[inline(always)]
    pub fn refresh(&mut self, furthest: i32, spare_blocks: usize) -> Growth {
        let needed = (self.closed + self.under_tent.len()) / BLOCK;
        let reached = self.last_block_within(furthest);
        let affordable = reached <= needed + spare_blocks;
        let last = if affordable { reached } else { needed };
        let heaviest = self.blocks.sum(self.closed / BLOCK..=last) - self.closed_sum.slope.widen();
        let lost_weight = std::mem::take(&mut self.lost_weight);
        let per_diagonal = if affordable { heaviest + lost_weight } else { i64::MAX };

        let all_bricks = self.opened_sum.at(self.diagonal) - self.closed_part;
        let (previous, before) =
            std::mem::replace(&mut self.refreshed, (self.diagonal, all_bricks));
        Growth {
            most: per_diagonal.saturating_mul(self.diagonal.abs_diff(previous).into()),
            // The brick of column `x` on diagonal `d` needs a reach of `2x − d`.
            clear_reach: (2 * self.last_opened_x).saturating_sub(previous),
            all_bricks: (all_bricks - before).widen(),
        }
    }

    /// The last block in which the slope of `reach`, which never falls, may cross the diagonal.
    #[inline(always)]
    fn last_block_within(&mut self, reach: i32) -> usize {
        let is_passed = |column: &Column| 2 * column.x <= self.diagonal + reach;
        while self.columns.get(self.last_reached_block * BLOCK + BLOCK - 1).is_some_and(is_passed) {
            self.last_reached_block += 1;
        }
        self.last_reached_block
    }

    /// The gain of a reach that crosses the diagonal after `rank` columns.
    #[inline(always)]
    pub fn gain_at_rank(&self, reach: i32, rank: usize) -> L {
        self.blocks.before(rank).at(self.diagonal + reach) - self.closed_part
    }

    /// The gain of one reach, with no new tables.
    #[inline(always)]
    pub fn gain(&self, reach: i32) -> L {
        let crossing = (self.diagonal + reach) >> 1;
        let rank = self.ranks.find(crossing).unwrap_or_else(|| {
            self.closed + self.under_tent.partition_point(|column| column.x <= crossing)
        });
        self.gain_at_rank(reach, rank)
    }

    /// Tables for the gains of ascending `reaches` plus `pending`, unless searching is cheaper.
    #[inline(always)]
    pub fn tabulate(&mut self, reaches: &[i32], pending: Line<L>) -> Option<Gains<'_, L>> {
        let diagonal = self.diagonal;
        let [low, high] = [reaches.first()?, reaches.last()?].map(|reach| (diagonal + reach) >> 1);
        if !self.ranks.cover(diagonal, high, reaches.len(), self.closed) {
            return None;
        }
        let prefix = self.blocks.table(self.ranks.get(low)..=self.ranks.get(high));
        let offset = pending.at(-diagonal) - self.closed_part;
        let extra = Line { slope: pending.slope, offset };
        Some(Gains { diagonal, ranks: &self.ranks, prefix, extra })
    }
}
