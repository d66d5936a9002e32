//! The solver. `sweep` holds the algorithm, and docs/algorithm.md the argument for it.

#[cfg(target_arch = "x86_64")]
mod avx2;
mod columns;
mod cpu;
mod lane;
mod pairs;
mod ranks;
mod run;
mod states;
mod sweep;

#[cfg(test)]
mod tests;

use crate::model::{Instance, Owner};
use crate::sort::{count_leading, order_by};
use columns::Column;
use cpu::{Backend, Width};
use sweep::{Solution, Tent};

impl Instance {
    /// The largest profit of any plan. It is never negative, as removing every mast gives 0.
    ///
    /// Call the span `[x − h, x + h]` of a mast its tent. Time is at most proportional to the
    /// input's size, plus the pairs of overlapping tents, plus the pairs of a tent and a tower
    /// under it. Memory is linear in the input.
    ///
    /// ```
    /// let instance: gohu::Instance = "1 2 2  4 1 2  1 1 3  6 1 1  2 4  5 3".parse()?;
    /// assert_eq!(instance.best_profit(), 1);
    /// # Ok::<(), gohu::ReadError>(())
    /// ```
    pub fn best_profit(&self) -> i64 {
        self.best_profit_with_progress(|_| {})
    }

    /// [`Instance::best_profit`], calling `progress` now and then with the number of masts done.
    pub fn best_profit_with_progress(&self, mut progress: impl FnMut(usize)) -> i64 {
        let scene = Scene::new(self, Goal::Profit);
        let dropped = self.masts().len() - scene.tents.len();
        scene.solve(&mut |done| progress(dropped + done)).score
    }
}

/// The indices of as few masts as must go to reach the best profit.
pub(crate) fn fewest_removals(instance: &Instance, progress: &mut dyn FnMut(usize)) -> Vec<usize> {
    let scene = Scene::new(instance, Goal::Plan);
    let solution = scene.solve(progress);
    solution.removed(&scene.tents).map(|tent| tent.mast as usize).collect()
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Goal {
    /// The score is the profit.
    Profit,
    /// The score is `profit · (M + 1) + masts kept`, so a point outweighs all masts.
    Plan,
}

/// An instance as the sweep reads it. At the solver's limits a weight is about 10⁸ and two
/// coordinates add up to about 2·10⁹, so all fit `i32`.
struct Scene {
    goal: Goal,
    /// In order of `x`.
    columns: Vec<Column>,
    /// In order of `left`.
    tents: Vec<Tent>,
    /// No score of any set of bricks and masts is further from 0. At most about 10¹⁸.
    score_bound: u64,
}

impl Scene {
    fn new(instance: &Instance, goal: Goal) -> Scene {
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

    fn width(&self) -> Width {
        if self.score_bound <= i32::MAX as u64 && self.columns.len() <= u16::MAX.into() {
            Width::Narrow
        } else {
            Width::Wide
        }
    }

    fn solve(&self, progress: &mut dyn FnMut(usize)) -> Solution {
        Backend::detect().sweep(self.width(), self, progress)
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
fn sort_key(coordinate: i32) -> u32 {
    coordinate.abs_diff(i32::MIN)
}
