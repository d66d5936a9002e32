//! The arithmetic of the sweep, in 32 or 64 bits.

use std::num::Wrapping;
use std::ops::{Add, AddAssign, Sub};

/// The wrapping integer that holds one score, as one lane of a vector does. Sums and products may
/// wrap freely: a result is exact whenever its true value fits, and the sweep only compares or
/// widens true scores and sums of weights.
pub(super) trait Lane:
    Copy + Ord + Default + Add<Output = Self> + Sub<Output = Self>
{
    /// Holds a count of columns. It is as short as can be, for the cache's sake.
    type Rank: Copy;
    const LOWEST: Self;

    fn wrap(value: impl Into<i64>) -> Self;
    fn widen(self) -> i64;
    /// The product, if `self` fits 32 bits, as any sum of weights does. Vectors have no wider one.
    fn times(self, factor: i32) -> Self;
    fn rank(index: usize) -> Self::Rank;
    fn index(rank: Self::Rank) -> usize;
}

macro_rules! lane {
    ($name:ident, $score:ty, $rank:ty) => {
        pub(super) type $name = Wrapping<$score>;

        impl Lane for $name {
            type Rank = $rank;
            const LOWEST: Self = Wrapping(<$score>::MIN);

            fn wrap(value: impl Into<i64>) -> Self {
                Wrapping(value.into() as $score)
            }

            fn widen(self) -> i64 {
                self.0.into()
            }

            fn times(self, factor: i32) -> Self {
                Self::wrap(i64::from(self.0 as i32) * i64::from(factor))
            }

            fn rank(index: usize) -> $rank {
                index as $rank
            }

            fn index(rank: $rank) -> usize {
                rank as usize
            }
        }
    };
}

lane!(Narrow, i32, u16);
lane!(Wide, i64, u32);

/// The function `t ↦ slope · t + offset`. Its slope is a sum of weights.
#[derive(Clone, Copy, Default, PartialEq)]
#[repr(C)] // The AVX2 loop loads both fields at once.
pub(super) struct Line<L> {
    pub slope: L,
    pub offset: L,
}

impl<L: Lane> Line<L> {
    /// The line with this slope that is 0 at `root`.
    pub fn through(root: i32, slope: i32) -> Self {
        Line { slope: L::wrap(slope), offset: L::wrap(-i64::from(slope) * i64::from(root)) }
    }

    pub fn at(self, t: i32) -> L {
        self.slope.times(t) + self.offset
    }
}

impl<L: Lane> AddAssign for Line<L> {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl<L: Lane> Add for Line<L> {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Line { slope: self.slope + other.slope, offset: self.offset + other.offset }
    }
}

impl<L: Lane> Sub for Line<L> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Line { slope: self.slope - other.slope, offset: self.offset - other.offset }
    }
}
