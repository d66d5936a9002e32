//! The AVX2 back end. All of the library's `unsafe` is here.
#![allow(unsafe_code)]

use std::arch::x86_64::*;

use super::columns::Gains;
use super::lane::{Lane, Narrow, Wide};
use super::pairs::PairLoop;
use super::sweep::{sweep, Solution};
use super::Scene;

/// Proof that this CPU has AVX2.
#[derive(Clone, Copy, Debug)]
pub(super) struct Avx2(());

impl Avx2 {
    pub fn detect() -> Option<Avx2> {
        is_x86_feature_detected!("avx2").then_some(Avx2(()))
    }

    pub fn sweep<L: Lane>(self, scene: &Scene, progress: &mut dyn FnMut(usize)) -> Solution
    where
        Avx2: PairLoop<L>,
    {
        #[target_feature(enable = "avx2")]
        unsafe fn compiled<L: Lane>(
            scene: &Scene,
            pairs: impl PairLoop<L>,
            progress: &mut dyn FnMut(usize),
        ) -> Solution {
            sweep(scene, pairs, progress)
        }
        // SAFETY: `self` proves that the CPU has AVX2.
        unsafe { compiled(scene, self, progress) }
    }
}

/// AVX2 has no 64-bit multiplication or maximum, so wide lanes use the plain loop.
impl PairLoop<Wide> for Avx2 {}

impl PairLoop<Narrow> for Avx2 {
    #[inline(always)]
    fn top_score(self, reaches: &[i32], bases: &[Narrow], gains: &Gains<Narrow>) -> Narrow {
        debug_assert!(reaches.iter().all(|&reach| gains.place(reach) < gains.ranks.len()));
        // SAFETY: `self` proves AVX2. The one caller passes the ascending reaches that it just
        // tabulated the gains for.
        unsafe { top_score(reaches, bases, gains) }
    }
}

/// Scores eight states at a time. There are at least eight, or they would have no table.
///
/// # Safety
///
/// The CPU has AVX2, and `gains` has a rank for each of `reaches`.
#[target_feature(enable = "avx2")]
unsafe fn top_score(reaches: &[i32], bases: &[Narrow], gains: &Gains<Narrow>) -> Narrow {
    // SAFETY: each reach indexes `ranks`, and every rank indexes `prefix`. A narrow `Line` is 8
    // bytes, and the vector loads read slices of 8 times 4 bytes.
    unsafe {
        // Plain loads and blends beat the gather instructions.
        let line = |reach: i32| {
            let rank = *gains.ranks.get_unchecked(gains.place(reach));
            _mm256_set1_epi64x(
                gains.prefix.as_ptr().add(rank as usize).cast::<i64>().read_unaligned(),
            )
        };
        let four_lines = |[a, b, c, d]: [i32; 4]| {
            let low = _mm256_blend_epi32::<0x0C>(line(a), line(b));
            let high = _mm256_blend_epi32::<0xC0>(line(c), line(d));
            _mm256_castsi256_ps(_mm256_blend_epi32::<0xF0>(low, high))
        };
        let scores = |r: &[i32], bases: &[Narrow]| {
            // In this order, one shuffle picks out the eight slopes and another the offsets.
            let lines =
                (four_lines([r[0], r[1], r[4], r[5]]), four_lines([r[2], r[3], r[6], r[7]]));
            let slopes = _mm256_castps_si256(_mm256_shuffle_ps::<0x88>(lines.0, lines.1));
            let offsets = _mm256_castps_si256(_mm256_shuffle_ps::<0xDD>(lines.0, lines.1));
            let plus = |values, term: i32| _mm256_add_epi32(values, _mm256_set1_epi32(term));
            let sums = plus(_mm256_loadu_si256(r.as_ptr().cast()), gains.diagonal);
            let products = _mm256_mullo_epi32(plus(slopes, gains.extra.slope.0), sums);
            let rest = _mm256_add_epi32(offsets, _mm256_loadu_si256(bases.as_ptr().cast()));
            _mm256_add_epi32(products, plus(rest, gains.extra.offset.0))
        };
        // The last eight may overlap the others, which does no harm to a maximum.
        let last = reaches.len() - 8;
        let mut top = scores(&reaches[last..][..8], &bases[last..][..8]);
        for (reaches, bases) in reaches[..last + 7].chunks_exact(8).zip(bases.chunks_exact(8)) {
            top = _mm256_max_epi32(top, scores(reaches, bases));
        }
        Narrow::wrap(
            std::mem::transmute::<__m256i, [i32; 8]>(top).into_iter().fold(i32::MIN, i32::max),
        )
    }
}
