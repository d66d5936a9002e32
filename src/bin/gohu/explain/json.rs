//! The object that `gohu explain --json` prints. Keys may be added, but never changed.

use gohu::Owner;
use serde::Serialize;

use crate::plan::{Analysis, Score};

#[derive(Serialize)]
pub struct Report {
    #[serde(flatten)]
    after: Score,
    best_profit: i64,
    fewest_removals: usize,
    before: Score,
    removed: Vec<RemovedMast>,
    towers: Vec<FinalTower>,
}

#[derive(Serialize)]
struct RemovedMast {
    index: usize,
    x: u32,
    h: u32,
}

#[derive(Serialize)]
struct FinalTower {
    owner: &'static str,
    x: u32,
    f: u32,
    h: u32,
    final_h: u32,
}

impl Report {
    pub fn new(analysis: &Analysis) -> Report {
        let removed = analysis.removed_by(&analysis.plan);
        let towers = analysis.towers().map(|(tower, final_h)| {
            let owner = if tower.owner() == Owner::Me { "me" } else { "gohu" };
            FinalTower { owner, x: tower.x(), f: tower.f(), h: tower.h(), final_h }
        });
        Report {
            after: analysis.after(),
            best_profit: analysis.best_profit,
            fewest_removals: analysis.best_plan.removed().len(),
            before: analysis.before(),
            removed: removed
                .map(|(index, mast)| RemovedMast { index, x: mast.x(), h: mast.h() })
                .collect(),
            towers: towers.collect(),
        }
    }
}
