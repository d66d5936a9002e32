//! A building site: the steps that all shapes share, and that keep an input valid.
//!
//! Masts go up first. Towers then stand only where those shelter them, and no higher.

use std::ops::RangeInclusive;

use gohu::{Field, Instance, Limits, Mast, Owner, Skyline, Tower};

use super::counts::Counts;
use super::rng::Rng;

pub struct Site<'a> {
    pub rng: &'a mut Rng,
    pub counts: Counts,
    pub max_x: u32,
    pub max_f: u32,
    pub max_h: u32,
    pub masts_on_the_left: bool,
    pub seed: u64,
    pub masts: Vec<Mast>,
}

/// A place for a tower.
#[derive(Clone, Copy)]
pub struct Spot {
    pub x: u32,
    /// The most that a tower here may rise.
    pub shelter: u32,
    pub owner: Owner,
}

impl<'a> Site<'a> {
    pub fn new(counts: Counts, masts_on_the_left: bool, seed: u64, rng: &'a mut Rng) -> Site<'a> {
        let limits = if counts.fit_the_contest() { Limits::CONTEST } else { Limits::SOLVER };
        let [max_x, max_f, max_h] = Field::TOWER.map(|field| *limits.range(field).end());
        Site { rng, counts, max_x, max_f, max_h, masts_on_the_left, seed, masts: Vec::new() }
    }

    /// One of a shape's `variants`. Consecutive seeds take them in turn, so none is left to luck.
    pub fn variant<T: Copy, const N: usize>(&self, variants: [T; N]) -> T {
        variants[(self.seed % N as u64) as usize]
    }

    pub fn towers(&self) -> u32 {
        self.counts.mine + self.counts.gohus
    }

    /// The last position for a mast. In group 1 the towers need room beyond it.
    pub fn last_mast_x(&self) -> u32 {
        if self.masts_on_the_left {
            self.max_x - self.max_h + 1
        } else {
            self.max_x
        }
    }

    /// The first position that a tower may have once `masts` are up.
    pub fn first_tower_x(&self, masts: &[Mast]) -> u32 {
        let last_mast = masts.iter().map(Mast::x).max().unwrap_or(0);
        if self.masts_on_the_left {
            last_mast + 1
        } else {
            1
        }
    }

    /// Puts up `count` masts within `span`, which holds no others.
    pub fn add_masts(
        &mut self,
        count: u32,
        span: RangeInclusive<u32>,
        mut height: impl FnMut(&mut Rng) -> u32,
    ) {
        let (first, last) = (*span.start(), self.last_mast_x().min(*span.end()));
        for offset in self.rng.distinct(count, last + 1 - first) {
            self.masts.push(Mast::new(first + offset, height(self.rng)));
        }
    }

    /// A spot for each tower, from left to right, with the owners shuffled. They lie within
    /// `width` positions from the first that a tower may have.
    pub fn spots(&mut self, width: u32) -> Vec<Spot> {
        let first = self.first_tower_x(&self.masts);
        let last = self.max_x.min(first - 1 + width.max(self.towers()));

        // Lift all masts alike, which keeps the shape, until they shelter enough ground.
        let (skyline, stretches, room) = loop {
            let skyline = Skyline::new(self.masts.iter().copied());
            let stretches = sheltered(&skyline, first, last);
            let room: u32 = stretches.iter().map(|&(_, length)| length).sum();
            if room >= self.towers() {
                break (skyline, stretches, room);
            }
            let lift = (self.towers() - room).div_ceil(skyline.peaks().len() as u32);
            assert!(self.masts.iter().any(|mast| mast.h() < self.max_h), "the shape has no room");
            for mast in &mut self.masts {
                *mast = Mast::new(mast.x(), self.max_h.min(mast.h() + lift));
            }
        };

        let mut owners = vec![Owner::Me; self.counts.mine as usize];
        owners.resize(self.towers() as usize, Owner::Gohu);
        self.rng.shuffle(&mut owners);

        let (mut stretch, mut passed) = (0, 0);
        let places = self.rng.distinct(self.towers(), room).into_iter();
        let spot = |(place, owner)| {
            while place >= passed + stretches[stretch].1 {
                passed += stretches[stretch].1;
                stretch += 1;
            }
            let x = stretches[stretch].0 + place - passed;
            Spot { x, shelter: skyline.at(x), owner }
        };
        places.zip(owners).map(spot).collect()
    }

    /// Moves the outermost spots to the very ends of the line, where those are allowed.
    pub fn stretch_to_the_ends(&self, spots: &mut [Spot]) {
        let skyline = Skyline::new(self.masts.iter().copied());
        let ends = [(spots.len() - 1, self.max_x), (0, 1)];
        for (index, x) in ends.into_iter().take(if self.masts_on_the_left { 1 } else { 2 }) {
            if skyline.at(x) > 0 {
                spots[index] = Spot { x, shelter: skyline.at(x), ..spots[index] };
            }
        }
    }

    /// Builds on `spots` towers whose `f` and `h` come from `tower`, and shuffles the rows.
    pub fn finish(
        mut self,
        spots: Vec<Spot>,
        mut tower: impl FnMut(&mut Rng, Spot) -> (u32, u32),
    ) -> Instance {
        let mut towers = Vec::new();
        for spot in spots {
            let (f, h) = tower(self.rng, spot);
            towers.push(Tower::new(spot.owner, spot.x, f, h));
        }
        self.rng.shuffle(&mut towers);
        self.rng.shuffle(&mut self.masts);
        instance_of(towers, self.masts)
    }
}

pub fn rival(owner: Owner) -> Owner {
    if owner == Owner::Me {
        Owner::Gohu
    } else {
        Owner::Me
    }
}

/// Keeps the order of the rows, except that your towers go first.
pub fn instance_of(mut towers: Vec<Tower>, masts: Vec<Mast>) -> Instance {
    towers.sort_by_key(|tower| tower.owner() == Owner::Gohu);
    Instance::new(towers, masts).expect("shapes keep within the limits")
}

/// The stretches of `first..=last` where the skyline is above 0, each as its start and length.
pub fn sheltered(skyline: &Skyline, mut first: u32, last: u32) -> Vec<(u32, u32)> {
    let mut stretches = Vec::new();
    for peak in skyline.peaks() {
        let start = first.max((peak.x() + 1).saturating_sub(peak.h()));
        let end = (last + 1).min(peak.x() + peak.h());
        if start < end {
            stretches.push((start, end - start));
            first = end;
        }
    }
    stretches
}
