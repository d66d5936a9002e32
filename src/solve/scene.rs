//! An instance as the sweep reads it: towers as weighted columns, and masts as tents.

use crate::limits::{Field, Limits};
use crate::model::{Instance, Owner};
use crate::sort::{count_leading, order_by};

// The solver's limits leave room for the sum of two feet, a scaled weight and a scaled score.
const _: () = {
    let limits = Limits::SOLVER;
    let (foot, height) = (limits.max(Field::X) + limits.max(Field::H), limits.max(Field::H) as u64);
    let weight = limits.max(Field::F) as u64 * (limits.max(Field::Masts) as u64 + 1);
    assert!(2 * foot < i32::MAX as u32 && weight < i32::MAX as u64);
    assert!(2 * weight * height * (limits.max(Field::MyTowers) as u64) < i64::MAX as u64);
};

/// A tower.
#[derive(Clone, Copy)]
pub(super) struct Column {
    pub x: i32,
    pub h: i32,
    /// What one brick scores: positive if it is yours, and negative if it is Gohu's.
    pub weight: i32,
}

/// The triangle that a mast shelters, by its feet.
#[derive(Clone, Copy)]
pub(super) struct Tent {
    pub left: i32,
    pub right: i32,
    /// How many columns stand at or left of its top.
    pub rank: u32,
    /// Its mast's index in the input.
    pub mast: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Goal {
    /// The score is the profit.
    Profit,
    /// The score is `profit · (M + 1) + masts kept`, so a point outweighs all masts.
    Plan,
}

pub(super) struct Scene {
    pub goal: Goal,
    /// In order of `x`.
    pub columns: Vec<Column>,
    /// In order of `left`.
    pub tents: Vec<Tent>,
    /// No score of any set of bricks and masts is further from 0. At most about 10¹⁸.
    pub score_bound: u64,
}

impl Scene {
    pub fn new(instance: &Instance, goal: Goal) -> Scene {
        let masts = instance.masts();
        let scale = if goal == Goal::Plan { masts.len() as u32 + 1 } else { 1 };

        let (mut my_points, mut all_points) = (0, 0);
        let columns = instance.towers_from_left().map(|(_, tower)| {
            let (mine, points) = (tower.owner() == Owner::Me, tower.points(tower.h()));
            my_points += u64::from(mine) * points;
            all_points += points;
            let weight = (2 * i32::from(mine) - 1) * (tower.f() * scale) as i32;
            Column { x: tower.x() as i32, h: tower.h() as i32, weight }
        });
        let columns: Vec<Column> = columns.collect();

        let mut tents = Vec::with_capacity(masts.len());
        let mut rank = 0;
        for (index, mast) in instance.masts_from_left() {
            let (x, h) = (mast.x() as i32, mast.h() as i32);
            rank += count_leading(&columns[rank..], |column| column.x <= x);
            tents.push(Tent { left: x - h, right: x + h, rank: rank as u32, mast: index as u32 });
        }
        if goal == Goal::Profit {
            drop_useless(&mut tents, &columns);
        }
        let by_left_foot = order_by(&tents, |tent| sort_key(tent.left));
        let tents = by_left_foot.into_iter().map(|index| tents[index as usize]);

        let score_bound = (my_points.max(all_points - my_points) + 1) * u64::from(scale) - 1;
        Scene { goal, columns, tents: tents.collect(), score_bound }
    }
}

/// Of `tents` in order of their tops, drops those that shelter none of your bricks. Taking one out
/// of a plan costs you nothing and gains Gohu nothing, so the best profit stays the same.
fn drop_useless(tents: &mut Vec<Tent>, columns: &[Column]) {
    // Your towers' positions between two far ends. Gohu's are overwritten, which needs no branch.
    let mut mine = vec![i32::MIN; columns.len() + 2];
    let mut end = 1;
    for column in columns {
        mine[end] = column.x;
        end += usize::from(column.weight > 0);
    }
    mine[end] = i32::MAX;

    let mut next = 0;
    tents.retain(|tent| {
        next += count_leading(&mine[next..=end], |&x| x <= (tent.left + tent.right) / 2);
        (tent.left < mine[next - 1]) | (mine[next] < tent.right)
    });
}

/// Maps signed coordinates to unsigned ones in the same order.
pub(super) fn sort_key(coordinate: i32) -> u32 {
    coordinate.abs_diff(i32::MIN)
}
