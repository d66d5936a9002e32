//! The solver. `sweep` holds the algorithm, and docs/algorithm.md the argument for it.
//!
//! A file uses only those before it: `sizes`, `lane`, `merit`, `scene`, `ranks`, `gains`, `blocks`,
//! `columns`, `pairs`, `bucket`, `states`, `sweep`, `avx2`, `backend`.

mod avx2;
mod backend;
mod blocks;
mod bucket;
mod columns;
mod gains;
mod lane;
mod merit;
mod pairs;
mod ranks;
mod scene;
mod sizes;
mod states;
mod sweep;

#[cfg(test)]
mod tests;
#[cfg(test)]
mod tiny;

use crate::model::Instance;
use backend::solve;
use scene::{Goal, Scene};
use sweep::Solution;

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
        solve_for(self, Goal::Profit, &mut progress).1.score
    }
}

/// The indices of as few masts as must go to reach the best profit.
pub(crate) fn fewest_removals(instance: &Instance, progress: &mut dyn FnMut(usize)) -> Vec<usize> {
    let (scene, solution) = solve_for(instance, Goal::Plan, progress);
    solution.removed(&scene).map(|tent| tent.mast as usize).collect()
}

fn solve_for(
    instance: &Instance,
    goal: Goal,
    progress: &mut dyn FnMut(usize),
) -> (Scene, Solution) {
    let scene = Scene::new(instance, goal);
    let settled = instance.masts().len() - scene.tents.len();
    let solution = solve(&scene, &mut |done| progress(settled + done));
    (scene, solution)
}
