//! The innermost loop: one tent against a run of states.

use super::gains::Gains;
use super::lane::Lane;

pub(super) trait PairLoop<L: Lane>: Copy {
    /// The highest `base + gain` of one or more states, whose gains are tabulated.
    #[inline(always)]
    fn top_score(self, reaches: &[i32], bases: &[L], gains: &Gains<L>) -> L {
        let scores = reaches.iter().zip(bases).map(|(&reach, &base)| base + gains.get(reach));
        scores.fold(bases[0] + gains.get(reaches[0]), L::max)
    }
}

/// The loop for any CPU.
#[derive(Clone, Copy)]
pub(super) struct Portable;

impl<L: Lane> PairLoop<L> for Portable {}
