//! How many towers and masts an input gets.

use gohu::{Field, Limits};

/// `A`, `B` and `M`, each at least 1.
#[derive(Clone, Copy, Debug)]
pub struct Counts {
    pub mine: u32,
    pub gohus: u32,
    pub masts: u32,
}

impl Counts {
    pub fn each(size: u32) -> Counts {
        Counts { mine: size, gohus: size, masts: size }
    }

    pub fn largest(self) -> u32 {
        self.mine.max(self.gohus).max(self.masts)
    }

    pub fn fit_the_contest(self) -> bool {
        self.largest() <= largest_size(Limits::CONTEST)
    }
}

pub fn largest_size(limits: Limits) -> u32 {
    *limits.range(Field::Masts).end()
}
