//! What all methods share.

use std::cell::RefCell;

thread_local! {
    pub static FAULT: RefCell<String> = const { RefCell::new(String::new()) };
}

/// Whether the program has this fault.
pub fn on(name: &str) -> bool {
    FAULT.with_borrow(|fault| fault == name)
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Tower {
    pub x: i64,
    /// The beauty, negative for Gohu's towers.
    pub weight: i64,
    pub h: i64,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Mast {
    pub x: i64,
    pub h: i64,
}

impl Mast {
    pub fn left(self) -> i64 {
        self.x - self.h
    }

    pub fn right(self) -> i64 {
        self.x + self.h
    }

    pub fn hides(self, other: Mast) -> bool {
        self.left() <= other.left() && other.right() <= self.right()
    }

    /// Whether `next` can follow it in a chain.
    pub fn leads(self, next: Mast) -> bool {
        self.left() < next.left() && self.right() < next.right()
    }

    pub fn shelter(self, x: i64) -> i64 {
        (self.h - (x - self.x).abs()).max(0)
    }

    pub fn saves(self, tower: &Tower) -> i64 {
        tower.weight * tower.h.min(self.shelter(tower.x))
    }
}

/// Both lists are in order of `x`.
#[derive(Clone)]
pub struct Problem {
    pub towers: Vec<Tower>,
    pub masts: Vec<Mast>,
}

impl Problem {
    pub fn mine(&self) -> Vec<Tower> {
        self.towers.iter().copied().filter(|tower| tower.weight > 0).collect()
    }

    pub fn gohus(&self) -> Vec<Tower> {
        self.towers.iter().copied().filter(|tower| tower.weight < 0).collect()
    }

    /// The index of the first tower right of `x`.
    pub fn after(&self, x: i64) -> usize {
        self.towers.partition_point(|tower| tower.x <= x)
    }

    pub fn under(&self, mast: Mast) -> &[Tower] {
        &self.towers[self.after(mast.left())..self.after(mast.right())]
    }

    pub fn worth(&self, mast: Mast) -> i64 {
        self.under(mast).iter().map(|tower| mast.saves(tower)).sum()
    }

    pub fn profit(&self, kept: &[Mast]) -> i64 {
        let skyline = |x| kept.iter().map(|mast| mast.shelter(x)).fold(0, i64::max);
        self.towers.iter().map(|tower| tower.weight * tower.h.min(skyline(tower.x))).sum()
    }

    pub fn best_single(&self) -> i64 {
        self.masts.iter().map(|&mast| self.worth(mast)).fold(0, i64::max)
    }

    pub fn has_masts_on_the_left(&self) -> bool {
        self.masts[self.masts.len() - 1].x < self.towers[0].x
    }
}
