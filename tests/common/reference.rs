//! Slow solvers that share nothing with the real one, and random inputs to compare them on.

use std::collections::BTreeSet;

use gohu::{Instance, Mast, Owner, Tower};
use rand_pcg::rand_core::{Rng, SeedableRng};
use rand_pcg::Pcg32;

/// The best profit, and the fewest removals that reach it.
pub type Optimum = (i64, usize);

fn weight(tower: &Tower) -> i64 {
    i64::from(tower.f()) * if tower.owner() == Owner::Me { 1 } else { -1 }
}

/// The profit by the rules as the statement gives them.
pub fn profit(instance: &Instance, kept: impl Fn(usize) -> bool) -> i64 {
    let left_of = |tower: &Tower| {
        let masts = instance.masts().iter().enumerate().filter(|&(index, _)| kept(index));
        let shelter = |mast: &Mast| i64::from(mast.h()) - i64::from(mast.x().abs_diff(tower.x()));
        masts.map(|(_, mast)| shelter(mast)).fold(0, i64::max).min(tower.h().into())
    };
    instance.towers().iter().map(|tower| weight(tower) * left_of(tower)).sum()
}

/// Tries every set of masts.
pub fn exhaustive(instance: &Instance) -> Optimum {
    let masts = instance.masts().len();
    let score = |set: u32| (profit(instance, |index| set >> index & 1 == 1), set.count_ones());
    let (profit, kept) = (0..1 << masts).map(score).max().unwrap();
    (profit, masts - kept as usize)
}

/// The cubic recurrence over chains of tents, by inclusion and exclusion.
pub fn chains(instance: &Instance) -> Optimum {
    let feet =
        |mast: &Mast| (i64::from(mast.x()) - i64::from(mast.h()), i64::from(mast.x() + mast.h()));
    let mut tents: Vec<(i64, i64)> = instance.masts().iter().map(feet).collect();
    tents.sort();
    let under = |left: i64, right: i64| {
        let bricks = |tower: &Tower| {
            let x = i64::from(tower.x());
            (x - left).min(right - x).clamp(0, tower.h().into())
        };
        let profit: i64 = instance.towers().iter().map(|tower| weight(tower) * bricks(tower)).sum();
        (profit, tents.iter().filter(|tent| left <= tent.0 && tent.1 <= right).count() as i64)
    };
    let mut best: Vec<(i64, i64)> = Vec::new();
    for &(left, right) in &tents {
        let earlier = tents.iter().zip(&best).filter(|(tent, _)| tent.0 < left && tent.1 < right);
        let beyond_overlap = earlier.map(|(tent, chain)| {
            let overlap = under(left, tent.1);
            (chain.0 - overlap.0, chain.1 - overlap.1)
        });
        let (before, own) = (beyond_overlap.fold((0, 0), Ord::max), under(left, right));
        best.push((before.0 + own.0, before.1 + own.1));
    }
    let (profit, kept) = best.into_iter().fold((0, 0), Ord::max);
    (profit, tents.len() - kept as usize)
}

pub struct Random(Pcg32);

/// The most that a random instance has of each thing.
#[derive(Clone, Copy, Debug)]
pub struct Bounds {
    pub towers: u32,
    pub masts: u32,
    pub width: u32,
    pub f: u32,
    pub h: u32,
}

impl Random {
    pub fn new(seed: u64) -> Random {
        Random(Pcg32::seed_from_u64(seed))
    }

    /// A number from 0 to `max`.
    pub fn up_to(&mut self, max: u32) -> u32 {
        self.0.next_u32() % (max + 1)
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.up_to(items.len() as u32 - 1) as usize]
    }

    /// An instance that need not keep the contest's promise, at either end of the line.
    pub fn instance(&mut self, bounds: Bounds) -> Instance {
        let start = self.pick(&[0, 0, 1_000_000_000 - bounds.width]);
        let my_share = self.pick(&[1, 5, 5, 5, 9]);
        let lowest_tower = self.pick(&[1, 1, bounds.h]);
        let lowest_mast = self.pick(&[1, bounds.h.div_ceil(2), bounds.h]);
        let mut towers = Vec::new();
        for x in self.positions(bounds.towers, bounds.width) {
            let owner = if self.up_to(9) < my_share { Owner::Me } else { Owner::Gohu };
            let (f, h) =
                (1 + self.up_to(bounds.f - 1), lowest_tower + self.up_to(bounds.h - lowest_tower));
            towers.push(Tower::new(owner, start + x, f, h));
        }
        let mut masts = Vec::new();
        for x in self.positions(bounds.masts, bounds.width) {
            masts.push(Mast::new(start + x, lowest_mast + self.up_to(bounds.h - lowest_mast)));
        }
        Instance::new(towers, masts).unwrap()
    }

    fn positions(&mut self, most: u32, width: u32) -> Vec<u32> {
        let count = self.up_to(most).max(self.up_to(most));
        let mut taken = BTreeSet::new();
        (0..count).map(|_| 1 + self.up_to(width - 1)).filter(|&x| taken.insert(x)).collect()
    }
}
