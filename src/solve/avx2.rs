//! The AVX2 back end. All of the library's `unsafe` is here.
#![cfg(target_arch = "x86_64")]
#![allow(unsafe_code)]

use std::arch::x86_64::*;

use super::gains::Gains;
use super::lane::{Lane, Line, Narrow, Wide};
use super::pairs::{PairLoop, Row, Slice};
use super::ranks::FEWEST_LOOKUPS;
use super::scene::Scene;
use super::sizes::CAPACITY;
use super::sweep::{sweep, Solution};

// States that have their gains tabulated come at least eight at a time.
const _: () = assert!(FEWEST_LOOKUPS >= 8);

/// Proof that this CPU has AVX2.
#[derive(Clone, Copy, Debug)]
pub(super) struct Avx2(());

impl Avx2 {
    pub fn detect() -> Option<Avx2> {
        const XSAVE_ENABLED_AND_AVX: u32 = 0b11 << 27;
        const VECTOR_REGISTERS_SAVED: u64 = 0b110;
        const AVX2: u32 = 1 << 5;
        // `is_x86_feature_detected` asks the CPU many more questions, and in a virtual machine
        // each takes microseconds. These are the three checks that it makes for AVX2.
        // SAFETY: every x86-64 CPU has `cpuid`. One with XSAVE enabled has `xgetbv`, and has leaf
        // 7, as XSAVE describes itself in leaf 13.
        let found = cfg!(target_feature = "avx2")
            || unsafe {
                __cpuid(1).ecx & XSAVE_ENABLED_AND_AVX == XSAVE_ENABLED_AND_AVX
                    && _xgetbv(0) & VECTOR_REGISTERS_SAVED == VECTOR_REGISTERS_SAVED
                    && __cpuid_count(7, 0).ebx & AVX2 != 0
            };
        found.then_some(Avx2(()))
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

// No closure here holds an intrinsic: Rust 1.85 would compile it without AVX2, and slowly.
impl PairLoop<Narrow> for Avx2 {
    #[inline(always)]
    fn score(
        self,
        states: Slice<Narrow>,
        gains: &Gains<Narrow>,
        scores: &mut Row<Narrow>,
    ) -> Narrow {
        let places = Places::new(states.reaches, gains);
        // SAFETY: `self` proves that the CPU has AVX2.
        unsafe {
            let (slope, offset) = (gains.extra.slope.0, gains.extra.offset.0);
            let mut top = _mm256_set1_epi32(i32::MIN);
            for at in eights(states.count) {
                // In this order, one shuffle picks out the eight slopes and another the offsets.
                let even = self.four_lines([0, 1, 4, 5].map(|lane| places.line(at + lane)));
                let odd = self.four_lines([2, 3, 6, 7].map(|lane| places.line(at + lane)));
                let slopes = _mm256_castps_si256(_mm256_shuffle_ps::<0x88>(even, odd));
                let offsets = _mm256_castps_si256(_mm256_shuffle_ps::<0xDD>(even, odd));
                let slopes = _mm256_add_epi32(slopes, _mm256_set1_epi32(slope));
                let offsets = _mm256_add_epi32(offsets, _mm256_set1_epi32(offset));

                let sums = self.sums(&states.reaches[at..], gains.diagonal);
                let bases = _mm256_add_epi32(offsets, self.load(&states.bases[at..]));
                let eight = _mm256_add_epi32(_mm256_mullo_epi32(slopes, sums), bases);
                self.store(eight, &mut scores[at..]);
                top = _mm256_max_epi32(top, eight);
            }
            let mut tops = [Narrow::LOWEST; 8];
            self.store(top, &mut tops);
            tops.into_iter().fold(Narrow::LOWEST, Ord::max)
        }
    }
}

impl PairLoop<Wide> for Avx2 {
    #[inline(always)]
    fn score(self, states: Slice<Wide>, gains: &Gains<Wide>, scores: &mut Row<Wide>) -> Wide {
        let places = Places::new(states.reaches, gains);
        // SAFETY: `self` proves that the CPU has AVX2.
        unsafe {
            let (slope, offset) = (gains.extra.slope.0, gains.extra.offset.0);
            let mut tops = [_mm256_set1_epi64x(i64::MIN); 2];
            for at in eights(states.count) {
                let sums = self.sums(&states.reaches[at..], gains.diagonal);
                let halves = [_mm256_castsi256_si128(sums), _mm256_extracti128_si256::<1>(sums)];
                for ((at, sums), top) in [at, at + 4].into_iter().zip(halves).zip(&mut tops) {
                    let even = self.load(&[0, 2].map(|lane| places.line(at + lane)));
                    let odd = self.load(&[1, 3].map(|lane| places.line(at + lane)));
                    let slopes = _mm256_add_epi64(
                        _mm256_unpacklo_epi64(even, odd),
                        _mm256_set1_epi64x(slope),
                    );
                    let offsets = _mm256_add_epi64(
                        _mm256_unpackhi_epi64(even, odd),
                        _mm256_set1_epi64x(offset),
                    );

                    // AVX2 multiplies only 32 bits by 32, which is enough for a slope and a sum.
                    let products = _mm256_mul_epi32(slopes, _mm256_cvtepi32_epi64(sums));
                    let bases = _mm256_add_epi64(offsets, self.load(&states.bases[at..]));
                    let four = _mm256_add_epi64(products, bases);
                    self.store(four, &mut scores[at..]);
                    *top = _mm256_blendv_epi8(*top, four, _mm256_cmpgt_epi64(four, *top));
                }
            }
            let mut lanes = [Wide::LOWEST; 8];
            self.store(tops[0], &mut lanes);
            self.store(tops[1], &mut lanes[4..]);
            lanes.into_iter().fold(Wide::LOWEST, Ord::max)
        }
    }
}

/// Where each eight of `count` states starts. The last may overlap the others, which does no harm.
#[inline(always)]
fn eights(count: usize) -> impl Iterator<Item = usize> {
    assert!((8..=CAPACITY).contains(&count));
    (0..count.div_ceil(8)).map(move |index| (8 * index).min(count - 8))
}

/// The states' places in the rank table. Those of slots that it does not cover are clamped to it.
struct Places<'a, L: Lane> {
    places: Row<u32>,
    gains: &'a Gains<'a, L>,
}

impl<'a, L: Lane> Places<'a, L> {
    #[inline(always)]
    fn new(reaches: &Row<i32>, gains: &'a Gains<L>) -> Self {
        assert!(!gains.ranks.entries().is_empty() && gains.ranks.highest() < gains.prefix.len());
        let (shift, last) = (
            gains.diagonal.wrapping_sub(2 * gains.ranks.origin()),
            gains.ranks.entries().len() - 1,
        );
        let mut places = [0; CAPACITY];
        for (place, reach) in places.iter_mut().zip(reaches) {
            *place = (reach.wrapping_add(shift) as u32 >> 1).min(last as u32);
        }
        Places { places, gains }
    }

    #[inline(always)]
    fn line(&self, state: usize) -> Line<L> {
        // SAFETY: `new` keeps each place within the rank table, and checks that `prefix` has an
        // entry for the highest rank there.
        unsafe {
            let rank = self.gains.ranks.entries().get_unchecked(self.places[state] as usize);
            *self.gains.prefix.get_unchecked(L::index(*rank))
        }
    }
}

impl Avx2 {
    /// The first eight `reaches`, each plus `diagonal`.
    #[inline(always)]
    fn sums(self, reaches: &[i32], diagonal: i32) -> __m256i {
        // SAFETY: `self` proves that the CPU has AVX2.
        unsafe { _mm256_add_epi32(self.load(reaches), _mm256_set1_epi32(diagonal)) }
    }

    /// Plain loads and blends beat the gather instructions.
    #[inline(always)]
    fn four_lines(self, lines: [Line<Narrow>; 4]) -> __m256 {
        // SAFETY: `self` proves that the CPU has AVX2. A narrow line is 64 bits of integers.
        unsafe {
            let [a, b, c, d] = std::mem::transmute::<[Line<Narrow>; 4], [i64; 4]>(lines);
            let low = _mm256_blend_epi32::<0x0C>(_mm256_set1_epi64x(a), _mm256_set1_epi64x(b));
            let high = _mm256_blend_epi32::<0xC0>(_mm256_set1_epi64x(c), _mm256_set1_epi64x(d));
            _mm256_castsi256_ps(_mm256_blend_epi32::<0xF0>(low, high))
        }
    }

    /// The first 32 bytes of `values`.
    #[inline(always)]
    fn load<T: Integers>(self, values: &[T]) -> __m256i {
        assert!(size_of_val(values) >= size_of::<__m256i>());
        // SAFETY: `self` proves that the CPU has AVX2. The bytes are there, and are no padding.
        unsafe { _mm256_loadu_si256(values.as_ptr().cast()) }
    }

    #[inline(always)]
    fn store<T: Integers>(self, vector: __m256i, values: &mut [T]) {
        assert!(size_of_val(values) >= size_of::<__m256i>());
        // SAFETY: `self` proves that the CPU has AVX2. The bytes are there, and any bits are valid.
        unsafe { _mm256_storeu_si256(values.as_mut_ptr().cast(), vector) }
    }
}

/// Types that hold integers and nothing else, not even padding.
trait Integers {}
impl Integers for i32 {}
impl Integers for Narrow {}
impl Integers for Wide {}
impl Integers for Line<Wide> {}
