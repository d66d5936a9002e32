//! Random choices that are the same on every platform and in every release.
//!
//! `rand_pcg` promises a fixed stream. `rand`'s ranges and shuffles may change between its
//! versions, so those that are needed are built here on the raw stream.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use rand_pcg::rand_core::{Rng as _, SeedableRng};
use rand_pcg::Pcg64Mcg;

/// The seeds that gohu picks itself are below this bound, so that a command with one fits on a line.
const SEEDS: u32 = 100_000;

pub struct Rng(Pcg64Mcg);

impl Rng {
    pub fn new(seed: u64) -> Rng {
        Rng(Pcg64Mcg::seed_from_u64(seed))
    }

    pub fn in_range(&mut self, range: RangeInclusive<u32>) -> u32 {
        let (low, high) = range.into_inner();
        low + (self.0.next_u64() % (u64::from(high - low) + 1)) as u32
    }

    pub fn one_in(&mut self, times: u32) -> bool {
        self.in_range(1..=times) == 1
    }

    /// A number from 1 to `most`, with each count of binary digits as likely as any other.
    pub fn any_scale(&mut self, most: u32) -> u32 {
        let least = 1 << self.in_range(0..=most.ilog2());
        self.in_range(least..=most.min(2 * least - 1))
    }

    pub fn seed(&mut self) -> u64 {
        self.in_range(0..=SEEDS - 1).into()
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.in_range(0..=items.len() as u32 - 1) as usize]
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.in_range(0..=last as u32) as usize);
        }
    }

    /// `count` different numbers below `end`, ascending, by Floyd's method.
    pub fn distinct(&mut self, count: u32, end: u32) -> BTreeSet<u32> {
        let mut chosen = BTreeSet::new();
        for top in end - count..end {
            if !chosen.insert(self.in_range(0..=top)) {
                chosen.insert(top);
            }
        }
        chosen
    }
}
