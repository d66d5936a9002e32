//! The numbers of an input, their limits, and the contest's test groups.

use std::fmt;
use std::ops::RangeInclusive;

use crate::model::{Instance, Owner};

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

    /// What the solver takes. Every [`Instance`] is within these.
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

    /// Whether every count and value of `instance` is allowed.
    pub fn admit(&self, instance: &Instance) -> bool {
        let allowed = |(field, value)| self.range(field).contains(&value);
        let towers = instance.towers().iter().flat_map(|tower| tower.fields());
        let masts = instance.masts().iter().flat_map(|mast| mast.fields());
        let counts = [
            (Field::MyTowers, instance.count(Owner::Me) as u32),
            (Field::GohuTowers, instance.count(Owner::Gohu) as u32),
            (Field::Masts, instance.masts().len() as u32),
        ];
        counts.into_iter().chain(towers).chain(masts).all(allowed)
    }
}

/// One of the contest's test groups. Its points are all or nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Group {
    number: u32,
    points: u32,
    max_count: u32,
    masts_left_of_towers: bool,
}

impl Group {
    /// Groups 1 to 4, in order.
    pub const ALL: [Group; 4] = [
        Group::new(1, 23, Limits::CONTEST.max_count, true),
        Group::new(2, 10, 8, false),
        Group::new(3, 22, 100, false),
        Group::new(4, 45, Limits::CONTEST.max_count, false),
    ];

    const fn new(number: u32, points: u32, max_count: u32, masts_left_of_towers: bool) -> Group {
        Group { number, points, max_count, masts_left_of_towers }
    }

    /// The group's number in the statement.
    pub fn number(&self) -> u32 {
        self.number
    }

    /// What the group is worth, out of 100.
    pub fn points(&self) -> u32 {
        self.points
    }

    /// The contest's limits, with this group's cap on `A`, `B` and `M`.
    pub fn limits(&self) -> Limits {
        Limits { max_count: self.max_count, ..Limits::CONTEST }
    }

    /// Whether every mast must stand strictly left of every tower.
    pub fn masts_left_of_towers(&self) -> bool {
        self.masts_left_of_towers
    }

    /// Whether `instance` keeps the contest's promises and this group's extra condition.
    pub fn contains(&self, instance: &Instance) -> bool {
        let last_mast = instance.masts().iter().map(|mast| mast.x()).max();
        let first_tower = instance.towers().iter().map(|tower| tower.x()).min();
        self.limits().admit(instance)
            && (!self.masts_left_of_towers || last_mast < first_tower)
            && instance.unprotected_towers().is_empty()
    }
}
