//! A choice of masts to remove, and what comes of it.

use std::fmt;

use crate::model::{Instance, Owner, Skyline};
use crate::solve;

/// A set of masts to remove, by their indices from 0 in [`Instance::masts`].
/// The default plan removes none.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Plan {
    removed: Vec<usize>,
}

impl Plan {
    /// The plan that removes the masts at `indices`. Order and repeats do not matter.
    pub fn removing(indices: impl IntoIterator<Item = usize>) -> Plan {
        let mut removed: Vec<usize> = indices.into_iter().collect();
        removed.sort_unstable();
        removed.dedup();
        Plan { removed }
    }

    /// The indices of the removed masts, ascending.
    pub fn removed(&self) -> &[usize] {
        &self.removed
    }

    /// Whether the mast at `index` is removed.
    pub fn removes(&self, index: usize) -> bool {
        self.removed.binary_search(&index).is_ok()
    }
}

impl Instance {
    /// A plan with the best profit that, among those, removes the fewest masts.
    /// It is the same on every run and CPU.
    ///
    /// The time and memory are those of [`Instance::best_profit`].
    ///
    /// ```
    /// let instance: gohu::Instance = "1 2 3  4 10 5  6 20 3  5 9 2  2 3  3 6  1 5".parse()?;
    /// let plan = instance.best_plan();
    /// assert_eq!(plan.removed(), [1]);
    /// assert_eq!(instance.evaluate(&plan)?.profit(), 11);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn best_plan(&self) -> Plan {
        self.best_plan_with_progress(|_| {})
    }

    /// [`Instance::best_plan`], calling `progress` now and then with the number of masts done.
    pub fn best_plan_with_progress(&self, mut progress: impl FnMut(usize)) -> Plan {
        Plan::removing(solve::fewest_removals(self, &mut progress))
    }

    /// Applies the rules to `plan`. Takes O(A + B + M log M) time.
    ///
    /// # Errors
    ///
    /// When the plan removes a mast that this instance does not have.
    ///
    /// ```
    /// use gohu::{Instance, Owner, Plan};
    ///
    /// let instance: Instance = "1 2 2  4 1 2  1 1 3  6 1 1  2 4  5 3".parse()?;
    /// let outcome = instance.evaluate(&Plan::removing([0]))?;
    /// assert_eq!(outcome.heights(), [2, 0, 1]);
    /// assert_eq!((outcome.points(Owner::Me), outcome.points(Owner::Gohu)), (2, 1));
    /// assert!(instance.evaluate(&Plan::removing([2])).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn evaluate(&self, plan: &Plan) -> Result<Outcome, UnknownMast> {
        let masts = self.masts().len();
        if let Some(&index) = plan.removed.iter().find(|&&index| index >= masts) {
            return Err(UnknownMast { index, masts });
        }
        let standing = self.masts_from_left().filter(|&(index, _)| !plan.removes(index));
        let skyline = Skyline::from_left(standing.map(|(_, mast)| mast));
        let mut heights = vec![0; self.towers().len()];
        let mut points = [0; 2];
        {
            let mut skyline_at = skyline.walk();
            for (index, tower) in self.towers_from_left() {
                heights[index] = tower.height_under(skyline_at(tower.x()));
                points[tower.owner() as usize] += tower.points(heights[index]);
            }
        }
        Ok(Outcome { skyline, heights, points })
    }
}

/// The scene after the drones have flown.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Outcome {
    skyline: Skyline,
    heights: Vec<u32>,
    points: [u64; 2],
}

impl Outcome {
    /// Your points minus Gohu's.
    pub fn profit(&self) -> i64 {
        self.points(Owner::Me) as i64 - self.points(Owner::Gohu) as i64
    }

    /// The points for what is left of `owner`'s towers.
    pub fn points(&self, owner: Owner) -> u64 {
        self.points[owner as usize]
    }

    /// How high each tower is left, in the order of [`Instance::towers`].
    pub fn heights(&self) -> &[u32] {
        &self.heights
    }

    /// The skyline of the masts left standing.
    pub fn skyline(&self) -> &Skyline {
        &self.skyline
    }
}

/// A [`Plan`] names a mast that the instance does not have.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UnknownMast {
    index: usize,
    masts: usize,
}

impl UnknownMast {
    /// The lowest index in the plan that is no mast.
    pub fn index(&self) -> usize {
        self.index
    }
}

impl fmt::Display for UnknownMast {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "no mast has index {}: the number of masts is {}", self.index, self.masts)
    }
}

impl std::error::Error for UnknownMast {}
