//! The numbers of an input, and their limits.

use std::fmt;
use std::ops::RangeInclusive;

/// What a number in an input stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Field {
    /// `A`, the number of your towers.
    MyTowers,
    /// `B`, the number of Gohu's towers.
    GohuTowers,
    /// `M`, the number of masts.
    Masts,
    /// The position of a tower or a mast.
    X,
    /// The beauty of a tower.
    F,
    /// The height of a tower or a mast.
    H,
}

impl Field {
    /// The numbers of the first row.
    pub const HEADER: [Field; 3] = [Field::MyTowers, Field::GohuTowers, Field::Masts];
    /// The numbers of a tower's row.
    pub const TOWER: [Field; 3] = [Field::X, Field::F, Field::H];
    /// The numbers of a mast's row.
    pub const MAST: [Field; 2] = [Field::X, Field::H];
}

impl fmt::Display for Field {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(match self {
            Field::MyTowers => "A (number of your towers)",
            Field::GohuTowers => "B (number of Gohu's towers)",
            Field::Masts => "M (number of masts)",
            Field::X => "x (position)",
            Field::F => "f (beauty)",
            Field::H => "h (height)",
        })
    }
}

/// The values that each [`Field`] may take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    min_count: u32,
    max_count: u32,
    max_x: u32,
    max_f: u32,
    max_h: u32,
}

impl Limits {
    /// What the contest promises.
    pub const CONTEST: Limits =
        Limits { min_count: 1, max_count: 2_000, max_x: 1_000_000, max_f: 100, max_h: 10_000 };

    /// What the solver takes. Every [`Instance`](crate::Instance) is within these.
    pub const SOLVER: Limits = Limits {
        min_count: 0,
        max_count: 100_000,
        max_x: 1_000_000_000,
        max_f: 1_000,
        max_h: 100_000,
    };

    /// The allowed values of `field`.
    #[inline]
    pub const fn range(&self, field: Field) -> RangeInclusive<u32> {
        match field {
            Field::MyTowers | Field::GohuTowers | Field::Masts => self.min_count..=self.max_count,
            Field::X => 1..=self.max_x,
            Field::F => 1..=self.max_f,
            Field::H => 1..=self.max_h,
        }
    }

    /// The greatest allowed value of `field`.
    pub(crate) const fn max(&self, field: Field) -> u32 {
        *self.range(field).end()
    }

    /// These limits with another cap on `A`, `B` and `M`.
    pub(crate) const fn with_max_count(self, max_count: u32) -> Limits {
        Limits { max_count, ..self }
    }
}
