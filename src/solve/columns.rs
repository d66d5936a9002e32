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
//!
//! ```text
//!   columns  │ c c c c │ c c o o │ o . o o │ . o . . │    c closed, o open, . not yet open
//!   blocks   │    0    │    1    │    2    │    3    │    each knows its start and its total
//!   prefix   │ p p p p │ p p p p │ p p p p │ p p p p │    one sum before each column
//!                            ↑       ↑ ↑     ↑            ranks: where slopes cross the diagonal
//!   lanes                  [ r₀      r₁r₂    r₃ … ]       states of a run, scored side by side
//! ```

use super::gains::Gains;
use super::lane::{Lane, Line};
use super::ranks::RankTable;
use super::scene::{Column, Tent};
use super::sizes::BLOCK;

// `open` goes through a block in eights.
const _: () = assert!(BLOCK >= 8 && BLOCK == BLOCK / 8 * 8);

#[derive(Clone, Copy, Default)]
struct Block<L> {
    /// The sum of the lines of all earlier columns, as of the last [`Columns::refresh`].
    start: Line<L>,
    /// The sum of the lines of this block's columns.
    total: Line<L>,
    /// The sum of the positive weights opened in this block.
    positive_weight: i64,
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
    /// The left foot of the current tent, and `closed_sum` there.
    diagonal: i32,
    closed_part: L,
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
            under_tent: &[],
            last_reached_block: 0,
            lost_weight: 0,
        }
    }

    #[inline(always)]
    pub fn open(&mut self, index: usize) {
        let Column { x, weight, .. } = self.columns[index];
        let line = Line::through(2 * x, weight);
        let block = &mut self.blocks[index / BLOCK];
        block.total += line;
        block.positive_weight += i64::from(weight.max(0));
        // In eights and with a select, this compiles to a few vector additions with no branch.
        let sums = &mut self.prefix[index / BLOCK * BLOCK..][..BLOCK];
        for (eight, sums) in (0..).zip(sums.chunks_exact_mut(8)) {
            for (place, sum) in (8 * eight..).zip(sums) {
                *sum += if place > (index % BLOCK) as i32 { line } else { Line::default() };
            }
        }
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

    /// Makes gains ready for the reaches up to the current tent's. Returns the most that a reach up
    /// to `furthest` scored on one diagonal since the last refresh, unless finding that would take
    /// more than `spare_blocks` further blocks.
    ///
    /// On one diagonal a state scores the weights of a prefix of the open columns. On an earlier
    /// diagonal, such a prefix was heavier than now by at most `lost_weight`.
    #[inline(always)]
    pub fn refresh(&mut self, furthest: i32, spare_blocks: usize) -> Option<i64> {
        let needed = (self.closed + self.under_tent.len()) / BLOCK;
        let reached = self.last_block_within(furthest);
        let affordable = reached <= needed + spare_blocks;
        let heaviest = self.sum_blocks(if affordable { reached } else { needed });
        let lost_weight = std::mem::take(&mut self.lost_weight);
        affordable.then_some(heaviest + lost_weight)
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

    /// Sets the starts of the blocks from the diagonal's to `last`. No prefix of their open columns
    /// weighs more than the result: what is before a block, plus the positive weight in it.
    #[inline(always)]
    fn sum_blocks(&mut self, last: usize) -> i64 {
        let first = self.closed / BLOCK;
        let Line { slope: closed_weight, offset } = self.closed_sum;
        // The prefix sums' lines have their roots at `2x`, and those of `closed_sum` at `x`.
        let all_closed = Line { slope: closed_weight, offset: offset + offset };
        let mut start = all_closed - (self.prefix[self.closed] - self.prefix[first * BLOCK]);
        let mut heaviest = 0;
        for block in &mut self.blocks[first..=last] {
            block.start = start;
            heaviest = heaviest.max((start.slope - closed_weight).widen() + block.positive_weight);
            start += block.total;
        }
        heaviest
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
        let passed =
            self.under_tent.partition_point(|column| 2 * column.x <= self.diagonal + reach);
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
        let offset = pending.at(-diagonal) - self.closed_part;
        let extra = Line { slope: pending.slope, offset };
        Some(Gains { diagonal, ranks: &self.ranks, prefix: &self.prefix, extra })
    }

    /// What a block's entries in `prefix` lack.
    #[inline(always)]
    fn error(&self, block: usize) -> Line<L> {
        self.blocks[block].start - self.prefix[block * BLOCK]
    }
}
