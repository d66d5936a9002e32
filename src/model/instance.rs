//! A checked set of towers and masts.

use std::fmt;

use super::error::{InstanceError, Object};
use super::objects::{Mast, Owner, Tower};
use super::skyline::Skyline;
use crate::limits::{Field, Limits};
use crate::sort::order_by;

/// One input to the problem: within [`Limits::SOLVER`], with no two towers and no two masts at
/// one position. It is displayed in the contest's format.
///
/// ```
/// use gohu::{Instance, Mast, Owner, Tower};
///
/// let towers = vec![Tower::new(Owner::Me, 4, 1, 2), Tower::new(Owner::Gohu, 1, 1, 3)];
/// let instance = Instance::new(towers, vec![Mast::new(2, 4)])?;
/// assert_eq!(instance.to_string(), "1 1 1\n4 1 2\n1 1 3\n2 4\n");
/// # Ok::<(), gohu::InstanceError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instance {
    towers: Vec<Tower>,
    masts: Vec<Mast>,
    tower_order: Vec<u32>,
    mast_order: Vec<u32>,
}

impl Instance {
    /// Checks `towers` and `masts`, and keeps them in the order given. Takes linear time.
    ///
    /// # Errors
    ///
    /// When a count or a value is outside [`Limits::SOLVER`], or a position is taken twice.
    pub fn new(towers: Vec<Tower>, masts: Vec<Mast>) -> Result<Instance, InstanceError> {
        check_count(Field::MyTowers, count_owned(&towers, Owner::Me))?;
        check_count(Field::GohuTowers, count_owned(&towers, Owner::Gohu))?;
        check_count(Field::Masts, masts.len())?;
        check_values(towers.iter().map(Tower::fields), Object::Tower)?;
        check_values(masts.iter().map(Mast::fields), Object::Mast)?;
        let tower_order = distinct_order(&towers, Tower::x, Object::Tower)?;
        let mast_order = distinct_order(&masts, Mast::x, Object::Mast)?;
        Ok(Instance { towers, masts, tower_order, mast_order })
    }

    /// The instance of `numbers`, which are those of an input in order, as many as its header
    /// calls for.
    pub(crate) fn from_numbers(numbers: &[u32]) -> Result<Instance, InstanceError> {
        let (mine, gohus) = (numbers[0] as usize, numbers[1] as usize);
        let (towers, masts) = numbers[3..].split_at(3 * (mine + gohus));
        let towers = towers.chunks(3).enumerate().map(|(index, row)| {
            Tower::new(if index < mine { Owner::Me } else { Owner::Gohu }, row[0], row[1], row[2])
        });
        let masts = masts.chunks(2).map(|row| Mast::new(row[0], row[1]));
        Instance::new(towers.collect(), masts.collect())
    }

    /// All towers in input order. Read from text, yours come before Gohu's.
    pub fn towers(&self) -> &[Tower] {
        &self.towers
    }

    /// All masts in input order.
    pub fn masts(&self) -> &[Mast] {
        &self.masts
    }

    /// How many towers `owner` has.
    pub fn count(&self, owner: Owner) -> usize {
        count_owned(&self.towers, owner)
    }

    /// The indices, ascending, of the towers that are hit even with all masts standing.
    /// The contest promises that there are none; the solver does not need that.
    pub fn unprotected_towers(&self) -> Vec<usize> {
        let skyline = Skyline::from_left(self.masts_from_left().map(|(_, mast)| mast));
        let mut skyline_at = skyline.walk();
        let mut hit: Vec<usize> = self
            .towers_from_left()
            .filter(|(_, tower)| tower.height_under(skyline_at(tower.x())) < tower.h())
            .map(|(index, _)| index)
            .collect();
        hit.sort_unstable();
        hit
    }

    /// Each tower with its index, in order of `x`.
    pub(crate) fn towers_from_left(&self) -> impl Iterator<Item = (usize, Tower)> + '_ {
        self.tower_order.iter().map(|&index| (index as usize, self.towers[index as usize]))
    }

    /// Each mast with its index, in order of `x`.
    pub(crate) fn masts_from_left(&self) -> impl Iterator<Item = (usize, Mast)> + '_ {
        self.mast_order.iter().map(|&index| (index as usize, self.masts[index as usize]))
    }
}

impl fmt::Display for Instance {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (mine, gohus) = (self.count(Owner::Me), self.count(Owner::Gohu));
        writeln!(out, "{mine} {gohus} {}", self.masts.len())?;
        for owner in [Owner::Me, Owner::Gohu] {
            for tower in self.towers.iter().filter(|tower| tower.owner() == owner) {
                writeln!(out, "{} {} {}", tower.x(), tower.f(), tower.h())?;
            }
        }
        self.masts.iter().try_for_each(|mast| writeln!(out, "{} {}", mast.x(), mast.h()))
    }
}

fn count_owned(towers: &[Tower], owner: Owner) -> usize {
    towers.iter().filter(|tower| tower.owner() == owner).count()
}

fn check_count(field: Field, count: usize) -> Result<(), InstanceError> {
    if count > Limits::SOLVER.max(field) as usize {
        return Err(InstanceError::TooMany { field, count });
    }
    Ok(())
}

fn check_values<const N: usize>(
    rows: impl Iterator<Item = [(Field, u32); N]>,
    object: fn(usize) -> Object,
) -> Result<(), InstanceError> {
    for (index, row) in rows.enumerate() {
        for (field, value) in row {
            if !Limits::SOLVER.range(field).contains(&value) {
                return Err(InstanceError::OutOfRange { object: object(index), field, value });
            }
        }
    }
    Ok(())
}

/// The indices of `items` in order of position, if no position is taken twice.
fn distinct_order<T>(
    items: &[T],
    position: impl Fn(&T) -> u32,
    object: fn(usize) -> Object,
) -> Result<Vec<u32>, InstanceError> {
    let order = order_by(items, &position);
    for pair in order.windows(2) {
        let (first, second) = (pair[0] as usize, pair[1] as usize);
        let x = position(&items[first]);
        if x == position(&items[second]) {
            let (first, second) = (object(first), object(second));
            return Err(InstanceError::SharedPosition { x, first, second });
        }
    }
    Ok(order)
}
