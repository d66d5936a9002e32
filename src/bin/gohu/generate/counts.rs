//! How many towers and masts an input gets.

use std::fmt;
use std::str::FromStr;

use gohu::{Field, Instance, Limits, Owner};

use super::rng::Rng;

/// The counts at which programs tend to change their method or to fill an array: the groups'
/// limits, round numbers, powers of two, and their neighbours.
const THRESHOLDS: [u32; 36] = [
    1, 2, 3, 4, 5, 6, 7, 8, 9, 12, 16, 17, 20, 25, 32, 33, 50, 64, 65, 99, 100, 101, 128, 129, 200,
    256, 257, 300, 500, 512, 750, 1_000, 1_024, 1_500, 1_999, 2_000,
];

/// `A`, `B` and `M`, written as "A,B,M", or as one number if they are equal.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Counts {
    pub mine: u32,
    pub gohus: u32,
    pub masts: u32,
}

impl Counts {
    pub fn each(size: u32) -> Counts {
        Counts { mine: size, gohus: size, masts: size }
    }

    /// Counts from 1 to `most`, as a rule each with no regard to the others.
    pub fn random(rng: &mut Rng, most: u32) -> Counts {
        let [mine, gohus, masts] = [most; 3].map(|most| {
            let threshold = rng.pick(thresholds(most));
            let ways = [most, threshold, rng.any_scale(most), rng.in_range(1..=most)];
            rng.pick(&ways)
        });
        Counts { mine, gohus: if rng.one_in(4) { mine } else { gohus }, masts }
    }

    pub fn of(instance: &Instance) -> Counts {
        let [mine, gohus] = [Owner::Me, Owner::Gohu].map(|owner| instance.count(owner) as u32);
        Counts { mine, gohus, masts: instance.masts().len() as u32 }
    }

    pub fn largest(self) -> u32 {
        self.mine.max(self.gohus).max(self.masts)
    }

    pub fn smallest(self) -> u32 {
        self.mine.min(self.gohus).min(self.masts)
    }

    pub fn objects(self) -> usize {
        (self.mine + self.gohus + self.masts) as usize
    }

    pub fn fit_the_contest(self) -> bool {
        self.largest() <= largest_size(Limits::CONTEST)
    }
}

impl FromStr for Counts {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Counts, Self::Err> {
        match text.split(',').map(str::parse).collect::<Vec<_>>()[..] {
            [Ok(size)] => Ok(Counts::each(size)),
            [Ok(mine), Ok(gohus), Ok(masts)] => Ok(Counts { mine, gohus, masts }),
            _ => Err("expected one whole number, or three as A,B,M"),
        }
    }
}

impl fmt::Display for Counts {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.smallest() == self.largest() {
            true => write!(out, "{}", self.masts),
            false => write!(out, "{},{},{}", self.mine, self.gohus, self.masts),
        }
    }
}

pub fn largest_size(limits: Limits) -> u32 {
    *limits.range(Field::Masts).end()
}

/// The thresholds up to `most`.
pub fn thresholds(most: u32) -> &'static [u32] {
    &THRESHOLDS[..THRESHOLDS.partition_point(|&count| count <= most)]
}
