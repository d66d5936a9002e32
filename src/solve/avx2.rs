//! The AVX2 back end. All of the library's `unsafe` is here.
#![cfg(target_arch = "x86_64")]
#![allow(unsafe_code)]

use std::arch::x86_64::*;

use super::gains::Gains;
use super::lane::{Lane, Line, Narrow, Wide};
use super::pairs::PairLoop;
use super::ranks::FEWEST_LOOKUPS;
use super::scene::Scene;
use super::sweep::{sweep, Solution};

/// How many narrow scores a vector holds.
const LANES: usize = 8;

const _: () = assert!(size_of::<[Narrow; LANES]>() == size_of::<__m256i>());
const _: () = assert!(size_of::<Line<Narrow>>() == size_of::<i64>());
// States that have their gains tabulated fill a vector.
const _: () = assert!(FEWEST_LOOKUPS >= LANES);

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
        /// # Safety
        ///
        /// - The CPU has AVX2.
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

// No closure here holds an intrinsic: Rust 1.85 would compile it without AVX2, and slowly.
impl PairLoop<Narrow> for Avx2 {
    /// Panics if there are fewer than eight states, or if `gains` does not cover them.
    #[inline(always)]
    fn top_score(self, reaches: &[i32], bases: &[Narrow], gains: &Gains<Narrow>) -> Narrow {
        // The last eight may overlap the others, which does no harm to a maximum.
        let last = reaches.len() - LANES;
        let eights = reaches[..last + LANES - 1].chunks_exact(LANES);
        let mut top = self.eight_scores(&reaches[last..], &bases[last..], gains);
        for (reaches, bases) in eights.zip(bases.chunks_exact(LANES)) {
            // SAFETY: `self` proves that the CPU has AVX2.
            top = unsafe { _mm256_max_epi32(top, self.eight_scores(reaches, bases, gains)) };
        }
        Narrow::wrap(lanes(top).into_iter().fold(i32::MIN, i32::max))
    }
}

impl Avx2 {
    /// The scores of the first eight states, one in each lane.
    #[inline(always)]
    fn eight_scores(self, reaches: &[i32], bases: &[Narrow], gains: &Gains<Narrow>) -> __m256i {
        // SAFETY:
        // - `self` proves that the CPU has AVX2.
        // - Each load reads the `LANES` values of its slice, and needs no alignment.
        // - The two assertions are the other duties that `four_lines` lists.
        unsafe {
            let reaches = _mm256_loadu_si256(reaches[..LANES].as_ptr().cast());
            let bases = _mm256_loadu_si256(bases[..LANES].as_ptr().cast());
            let sums = self.plus(reaches, gains.diagonal);
            // The shift is unsigned, so a place left of the table comes out far beyond its end.
            let places = _mm256_srli_epi32::<1>(self.plus(sums, -2 * gains.ranks.origin()));
            let end = _mm256_set1_epi32(gains.ranks.entries().len() as i32);
            assert!(_mm256_movemask_epi8(_mm256_cmpgt_epi32(end, places)) == -1);
            assert!(gains.ranks.highest() < gains.prefix.len());

            // In this order, one shuffle picks out the eight slopes and another the offsets.
            let [a, b, c, d, e, f, g, h] = lanes(places);
            let lines = (four_lines([a, b, e, f], gains), four_lines([c, d, g, h], gains));
            let slopes = _mm256_castps_si256(_mm256_shuffle_ps::<0x88>(lines.0, lines.1));
            let offsets = _mm256_castps_si256(_mm256_shuffle_ps::<0xDD>(lines.0, lines.1));
            let products = _mm256_mullo_epi32(self.plus(slopes, gains.extra.slope.0), sums);
            let rest = self.plus(_mm256_add_epi32(offsets, bases), gains.extra.offset.0);
            _mm256_add_epi32(products, rest)
        }
    }

    #[inline(always)]
    fn plus(self, values: __m256i, term: i32) -> __m256i {
        // SAFETY: `self` proves that the CPU has AVX2.
        unsafe { _mm256_add_epi32(values, _mm256_set1_epi32(term)) }
    }
}

/// The lines of `gains.prefix` for four `places` in its rank table, side by side.
///
/// # Safety
///
/// - The CPU has AVX2.
/// - Each place is an index into `gains.ranks.entries()`.
/// - `gains.ranks.highest()`, which no entry exceeds, is an index into `gains.prefix`.
#[inline(always)]
unsafe fn four_lines(places: [i32; 4], gains: &Gains<Narrow>) -> __m256 {
    // SAFETY: the caller vouches for AVX2 and for both indices. A line is as long as an `i64`.
    unsafe {
        let line = |lane: usize| {
            let rank = *gains.ranks.entries().get_unchecked(places[lane] as u32 as usize);
            gains.prefix.as_ptr().add(rank.into()).cast::<i64>().read_unaligned()
        };
        // Plain loads and blends beat the gather instructions.
        let (a, b) = (_mm256_set1_epi64x(line(0)), _mm256_set1_epi64x(line(1)));
        let (c, d) = (_mm256_set1_epi64x(line(2)), _mm256_set1_epi64x(line(3)));
        let (low, high) = (_mm256_blend_epi32::<0x0C>(a, b), _mm256_blend_epi32::<0xC0>(c, d));
        _mm256_castsi256_ps(_mm256_blend_epi32::<0xF0>(low, high))
    }
}

#[inline(always)]
fn lanes(vector: __m256i) -> [i32; LANES] {
    // SAFETY: the sizes are equal, and any bits are valid integers.
    unsafe { std::mem::transmute(vector) }
}
