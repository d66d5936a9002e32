//! The contest's four test groups.

use crate::limits::{Field, Limits};
use crate::model::{Instance, Owner};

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
        Group::new(1, 23, Limits::CONTEST.max(Field::Masts), true),
        Group::new(2, 10, 8, false),
        Group::new(3, 22, 100, false),
        Group::new(4, 45, Limits::CONTEST.max(Field::Masts), false),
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
        Limits::CONTEST.with_max_count(self.max_count)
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

impl Limits {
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
