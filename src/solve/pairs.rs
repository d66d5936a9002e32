//! The innermost loop: one tent against a bucket of states.

use super::gains::Gains;
use super::lane::Lane;
use super::sizes::CAPACITY;

/// A value for each slot of a bucket.
pub(super) type Row<T> = [T; CAPACITY];

/// The first `count` states of a bucket, one or more.
#[derive(Clone, Copy)]
pub(super) struct Slice<'a, L> {
    pub reaches: &'a Row<i32>,
    pub bases: &'a Row<L>,
    pub count: usize,
}

impl<L: Lane> Slice<'_, L> {
    /// Puts each state's `base + gain` in `scores`, and returns the highest.
    #[inline(always)]
    pub fn score_each(self, gain: impl Fn(i32) -> L, scores: &mut Row<L>) -> L {
        let mut top = L::LOWEST;
        for ((&reach, &base), score) in
            self.reaches[..self.count].iter().zip(self.bases).zip(scores)
        {
            *score = base + gain(reach);
            top = top.max(*score);
        }
        top
    }
}

pub(super) trait PairLoop<L: Lane>: Copy {
    /// [`Slice::score_each`], for states whose gains are tabulated.
    fn score(self, states: Slice<L>, gains: &Gains<L>, scores: &mut Row<L>) -> L;
}

/// The loop for any CPU.
#[derive(Clone, Copy)]
pub(super) struct Portable;

impl<L: Lane> PairLoop<L> for Portable {
    #[inline(always)]
    fn score(self, states: Slice<L>, gains: &Gains<L>, scores: &mut Row<L>) -> L {
        states.score_each(|reach| gains.get(reach), scores)
    }
}
