//! An instance as the sweep reads it: towers as weighted columns, and masts as tents.

use crate::limits::{Field, Limits};
use crate::model::{Instance, Mast, Owner, Skyline};
use crate::sort::{count_leading, order_by};

// The solver's limits leave room for the sum of two feet, and for twice the sum of all weights.
const _: () = {
    let limits = Limits::SOLVER;
    assert!(2 * (limits.max(Field::X) + limits.max(Field::H)) < i32::MAX as u32);
    assert!(4 * limits.max(Field::F) * limits.max(Field::MyTowers) < i32::MAX as u32);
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
    /// How many columns stand at or left of the tent's top.
    pub rank: u32,
    /// The index of the tent's mast in the input.
    pub mast: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Goal {
    Profit,
    /// The best profit, and the fewest masts to remove for it.
    Plan,
}

pub(super) struct Scene {
    pub goal: Goal,
    /// The columns, in order of `x`.
    pub columns: Vec<Column>,
    /// The tents that the sweep must decide on, in order of `left`.
    pub tents: Vec<Tent>,
    /// For [`Goal::Plan`]: the other tents that must go.
    pub harmful: Vec<Tent>,
    /// A bound on how far from 0 the score of any set of bricks is.
    pub score_bound: u64,
}

impl Scene {
    pub fn new(instance: &Instance, goal: Goal) -> Scene {
        let masts = instance.masts();
        let (mut my_points, mut all_points) = (0, 0);
        let columns = instance.towers_from_left().map(|(_, tower)| {
            let (mine, points) = (tower.owner() == Owner::Me, tower.points(tower.h()));
            my_points += u64::from(mine) * points;
            all_points += points;
            let weight = (2 * i32::from(mine) - 1) * tower.f() as i32;
            Column { x: tower.x() as i32, h: tower.h() as i32, weight }
        });
        let mut columns: Vec<Column> = columns.collect();

        let mut tents = Vec::with_capacity(masts.len());
        let mut rank = 0;
        for (index, mast) in instance.masts_from_left() {
            let (x, h) = (mast.x() as i32, mast.h() as i32);
            rank += count_leading(&columns[rank..], |column| column.x <= x);
            tents.push(Tent { left: x - h, right: x + h, rank: rank as u32, mast: index as u32 });
        }
        let mut harmful = Vec::new();
        match goal {
            // Taking any other tent out of a plan costs you nothing, and gains Gohu nothing.
            Goal::Profit => tents.retain(covers_yours(&columns)),
            Goal::Plan => {
                let is_harmful = is_harmful(&tents, &columns, masts);
                (harmful, tents) = tents.into_iter().partition(is_harmful);
                // A tent over no tower at all can stay.
                tents.retain(covers_any(&columns, &mut |_| true));
            }
        }
        drop_outer_columns(&mut tents, &mut columns);
        let by_left_foot = order_by(&tents, |tent| sort_key(tent.left));
        let tents = by_left_foot.into_iter().map(|index| tents[index as usize]);

        let score_bound = my_points.max(all_points - my_points);
        Scene { goal, columns, tents: tents.collect(), harmful, score_bound }
    }
}

fn covers_yours(columns: &[Column]) -> impl FnMut(&Tent) -> bool + use<> {
    covers_any(columns, &mut |column| column.weight > 0)
}

/// Tells whether a tent reaches a tower that none of the `tents` over a brick of yours reaches.
/// Then it only helps Gohu, whatever else is kept.
fn is_harmful(
    tents: &[Tent],
    columns: &[Column],
    masts: &[Mast],
) -> impl FnMut(&Tent) -> bool + use<> {
    let mut is_useful = covers_yours(columns);
    let useful = tents.iter().filter(|tent| is_useful(tent));
    let skyline = Skyline::from_left(useful.map(|tent| masts[tent.mast as usize]));
    let mut skyline_at = skyline.walk();
    covers_any(columns, &mut |column| skyline_at(column.x as u32) == 0)
}

/// Tells whether a tent shelters a brick of a marked column. Ask in order of the tents' tops.
#[inline(always)] // So that `is_marked` is no call.
fn covers_any(
    columns: &[Column],
    is_marked: &mut dyn FnMut(&Column) -> bool,
) -> impl FnMut(&Tent) -> bool + use<> {
    // The marked positions between two far ends. Others are overwritten, which needs no branch.
    let mut marked = vec![i32::MIN; columns.len() + 2];
    let mut end = 1;
    for column in columns {
        marked[end] = column.x;
        end += usize::from(is_marked(column));
    }
    marked[end] = i32::MAX;

    let mut next = 0;
    move |tent| {
        next += count_leading(&marked[next..=end], |&x| x <= (tent.left + tent.right) / 2);
        (tent.left < marked[next - 1]) | (marked[next] < tent.right)
    }
}

/// Drops the columns that are left of all `tents`, or right of all.
fn drop_outer_columns(tents: &mut [Tent], columns: &mut Vec<Column>) {
    let (left, right) = (tents.iter()).fold((i32::MAX, i32::MIN), |(left, right), tent| {
        (left.min(tent.left), right.max(tent.right))
    });
    columns.truncate(columns.partition_point(|column| column.x < right));
    let before = columns.partition_point(|column| column.x <= left);
    columns.drain(..before);
    tents.iter_mut().for_each(|tent| tent.rank -= before as u32);
}

/// Maps signed coordinates to unsigned ones in the same order.
pub(super) fn sort_key(coordinate: i32) -> u32 {
    coordinate.abs_diff(i32::MIN)
}
