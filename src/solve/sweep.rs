//! The algorithm.
//!
//! The brick at `(x, y)` survives when some kept tent has `left ≤ x − y` and `x + y ≤ right`.
//! So sweep a diagonal `x − y = d` from left to right, and decide on each tent when the diagonal
//! comes to its left foot. All that later bricks need to know of those decisions is the *reach*:
//! the furthest right foot kept. Each reach is one state, with the best score that leads to it.

use super::bucket::State;
use super::columns::Columns;
use super::lane::{Lane, Line};
use super::merit::{Merit, POINT};
use super::pairs::PairLoop;
use super::scene::{sort_key, Column, Goal, Scene, Tent};
use super::states::{Best, States};
use crate::sort::order_by;

/// The reach of a plan that has kept no tent.
const NO_REACH: i32 = i32::MIN;

/// A diagonal right of every tent.
const PAST_ALL: i32 = i32::MAX - 1;

const TENTS_PER_REPORT: usize = 256;

#[derive(Debug, PartialEq)]
pub(super) struct Solution {
    pub score: i64,
    /// For [`Goal::Plan`]: the reach that each tent was best added to, then the best last reach.
    trail: Vec<i32>,
}

#[inline(always)] // Into each back end, to be compiled with its instruction set.
pub(super) fn sweep<L: Lane>(
    scene: &Scene,
    pairs: impl PairLoop<L>,
    progress: &mut dyn FnMut(usize),
) -> Solution {
    // For a plan, the sweep counts the masts kept, and leaves a trail.
    let trace = scene.goal == Goal::Plan;
    let top = |column: &Column| column.x - column.h;
    let openings = order_by(&scene.columns, |column| sort_key(top(column)));
    let mut openings = openings.into_iter().map(|index| index as usize).peekable();

    let mut columns = Columns::<L>::new(&scene.columns);
    let mut states = States::<L>::new(trace);
    // The best of the states whose reach the diagonal has passed. Their scores are final.
    let mut ground = Best { merit: 0, reach: NO_REACH };
    let mut trail = Vec::new();

    for done in 0..=scene.tents.len() {
        let tent = scene.tents.get(done);
        let diagonal = tent.map_or(PAST_ALL, |tent| tent.left);

        while let Some(index) = openings.next_if(|&index| top(&scene.columns[index]) < diagonal) {
            // After the last tent, no gain is looked up.
            if tent.is_some() {
                columns.open(index);
            }
            // The gain counts a column as infinitely tall. Take back what is above its top.
            let Column { x, h, weight } = scene.columns[index];
            states.add_beyond(x + h, Line::through(x + h, -weight));
        }
        while let Some(State { reach, base, kept }) = states.pop_within(diagonal) {
            let score = (base + columns.close_before(reach)).widen();
            ground = ground.max(Best { merit: score * POINT + Merit::from(kept), reach });
        }
        let Some(tent @ &Tent { right, .. }) = tent else { break };

        columns.advance_to(tent);
        // The ceilings save us from scoring all states, so they may cost about as much as that.
        let growth = columns.refresh(states.furthest_reach().max(right), states.len());
        states.catch_up(growth);

        // A state that reaches no further than this tent can keep it, and takes on its reach.
        let cut = states.cut_after(right);
        let best = states.best_before(cut, ground, &mut columns, pairs);
        if trace {
            trail.push(best.reach);
            // A state that reaches further covers this tent, and keeps it for nothing.
            states.keep_after(cut);
        }
        let merit = best.merit + Merit::from(trace);
        let base = L::wrap(merit / POINT) - columns.gain_at_rank(right, tent.rank as usize);
        states.insert(cut, State { reach: right, base, kept: (merit % POINT) as i32 }, merit);

        if done % TENTS_PER_REPORT == 0 {
            progress(done);
        }
    }
    trail.push(ground.reach);
    Solution { score: ground.merit / POINT, trail }
}

impl Solution {
    /// Follows the trail back from the last tent, and yields those that the plan does not keep.
    pub fn removed<'a>(&'a self, scene: &'a Scene) -> impl Iterator<Item = &'a Tent> {
        let mut reach = self.trail[scene.tents.len()];
        let steps = scene.tents.iter().zip(&self.trail).rev();
        let removed = steps.filter_map(move |(tent, &earlier_reach)| {
            let kept = tent.right <= reach;
            if tent.right == reach {
                reach = earlier_reach;
            }
            (!kept).then_some(tent)
        });
        removed.chain(&scene.harmful)
    }
}
