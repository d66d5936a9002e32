//! Prefix sums of the opened columns' lines, in blocks, so that opening a column touches one only.
//!
//! ```text
//!   columns  │ c c c c │ c c o o │ o . o o │ . o . . │    c closed, o open, . not yet open
//!   blocks   │    0    │    1    │    2    │    3    │    each knows its start and its total
//!   prefix   │ p p p p │ p p p p │ p p p p │ p p p p │    one sum before each column
//!                            ↑       ↑ ↑     ↑            ranks: where slopes cross the diagonal
//!   lanes                  [ r₀      r₁r₂    r₃ … ]       states of a bucket, scored side by side
//! ```

use std::ops::RangeInclusive;

use super::lane::{Lane, Line};
use super::sizes::BLOCK;

// `add` goes through a block in eights.
const _: () = assert!(BLOCK >= 8 && BLOCK == BLOCK / 8 * 8);

#[derive(Clone, Copy, Default)]
struct Block<L> {
    /// The sum of the lines of all earlier columns, if the block is summed.
    start: Line<L>,
    /// The sum of the lines of this block's columns.
    total: Line<L>,
    /// The greatest of the block's `weights`.
    heaviest: i32,
}

pub(super) struct Blocks<L> {
    blocks: Vec<Block<L>>,
    /// Entry `k` sums the lines of the columns before `k`, up to an error shared by its block.
    prefix: Vec<Line<L>>,
    /// For each block, the sums of its first 1, 2, 3 … slopes.
    weights: Vec<[i32; BLOCK]>,
    /// For each summed block, the greatest sum of slopes from the first column to one in it.
    peaks: Vec<i32>,
    /// How many blocks are summed.
    summed: usize,
}

impl<L: Lane> Blocks<L> {
    pub fn new(columns: usize) -> Self {
        let count = columns / BLOCK + 1;
        Blocks {
            blocks: vec![Block::default(); count + 1],
            prefix: vec![Line::default(); count * BLOCK],
            weights: vec![[0; BLOCK]; count],
            peaks: vec![0; count],
            summed: 0,
        }
    }

    #[inline(always)]
    pub fn add(&mut self, column: usize, line: Line<L>) {
        let (index, own) = (column / BLOCK, (column % BLOCK) as i32);
        // In eights and with a select, this compiles to a few vector additions with no branch.
        let sums = &mut self.prefix[index * BLOCK..][..BLOCK];
        for (eight, sums) in (0..).zip(sums.chunks_exact_mut(8)) {
            for (place, sum) in (8 * eight..).zip(sums) {
                *sum += if place > own { line } else { Line::default() };
            }
        }
        let mut heaviest = 0;
        for (place, sum) in (0..).zip(&mut self.weights[index]) {
            *sum += if place >= own { line.slope.widen() as i32 } else { 0 };
            heaviest = heaviest.max(*sum);
        }
        let block = &mut self.blocks[index];
        (block.total, block.heaviest) = (block.total + line, heaviest);
        self.summed = self.summed.min(index);
    }

    /// Makes the sums up to the last of `blocks` ready. Returns the greatest slope of one in them.
    #[inline(always)]
    pub fn sum(&mut self, blocks: RangeInclusive<usize>) -> i64 {
        let stale = self.summed..self.summed.max(blocks.end() + 1);
        self.summed = stale.end;
        let mut start = self.blocks[stale.start].start;
        for (block, peak) in self.blocks[stale.clone()].iter_mut().zip(&mut self.peaks[stale]) {
            (block.start, *peak) = (start, start.slope.widen() as i32 + block.heaviest);
            start += block.total;
        }
        self.blocks[self.summed].start = start;
        self.peaks[blocks].iter().copied().fold(i32::MIN, i32::max).into()
    }

    /// The sum of the lines before the column `rank`, in a summed block.
    #[inline(always)]
    pub fn before(&self, rank: usize) -> Line<L> {
        self.prefix[rank] + self.error(rank / BLOCK)
    }

    /// A table that holds [`Self::before`] for `ranks`.
    #[inline(always)]
    pub fn table(&mut self, ranks: RangeInclusive<usize>) -> &[Line<L>] {
        for index in ranks.start() / BLOCK..ranks.end() / BLOCK + 1 {
            let error = self.error(index);
            if error != Line::default() {
                self.prefix[index * BLOCK..][..BLOCK].iter_mut().for_each(|sum| *sum += error);
            }
        }
        &self.prefix
    }

    /// What a block's entries in `prefix` lack.
    #[inline(always)]
    fn error(&self, block: usize) -> Line<L> {
        self.blocks[block].start - self.prefix[block * BLOCK]
    }
}
