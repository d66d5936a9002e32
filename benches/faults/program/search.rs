//! States of a sweep are dropped by rules of thumb. A state is the last mast kept.

use crate::problem::{on, Mast, Problem};

pub fn solve(problem: &Problem) -> i64 {
    let towers = &problem.towers;
    let sums = |&mast: &Mast| {
        let running = towers.iter().scan(0, |sum, tower| {
            *sum += mast.saves(tower);
            Some(*sum)
        });
        [0].into_iter().chain(running).collect::<Vec<_>>()
    };
    let sums: Vec<_> = problem.masts.iter().map(sums).collect();
    let (n, mine) = (towers.len(), problem.mine());
    let mut states: Vec<(i64, usize)> = Vec::new();
    let mut answer = 0;
    for (i, &mast) in problem.masts.iter().enumerate() {
        let (mut score, mut idle) = (sums[i][n], 0);
        let patience = if on("search/stops-after-300-idle-states") { 300 } else { usize::MAX };
        for &(before, j) in states.iter().rev().filter(|state| problem.masts[state.1].leads(mast)) {
            let k = problem.after((problem.masts[j].right() + mast.left()).div_euclid(2));
            let candidate = before - sums[j][n] + sums[j][k] + sums[i][n] - sums[i][k];
            idle = if candidate > score { 0 } else { idle + 1 };
            score = score.max(candidate);
            if idle > patience {
                break;
            }
        }
        let holds_mine = |from: i64, to: i64| mine.iter().any(|t| from <= t.x && t.x <= to);
        let is_useless = on("search/masts-with-none-of-mine-on-or-right")
            && !holds_mine(mast.x, mast.right())
            || on("search/states-half-below-the-best") && answer > 1_000 && score < answer / 2
            || on("search/states-ten-million-below-the-best") && score < answer - 10_000_000
            || on("search/ties-keep-the-earlier-state")
                && states.iter().any(|state| state.0 == score);
        if !is_useless {
            if on("search/outreached-and-outscored") {
                let stays = |&(own, j): &(i64, usize)| own > score || !problem.masts[j].leads(mast);
                states.retain(stays);
            }
            states.push((score, i));
            answer = answer.max(score);
        }
        if on("search/ring-of-1024-states") && states.len() > 1_024 {
            states.remove(0);
        }
        if on("search/passed-states-fold-into-the-last") {
            let is_passed = |state: &(i64, usize)| problem.masts[state.1].right() < mast.x - 10_000;
            let last = states.iter().rposition(is_passed).unwrap_or(0);
            states = states.drain(last..).collect();
        }
        if on("search/beam-narrows-with-the-towers") && states.len() > 400_000 / n {
            let worst = (0..states.len()).min_by_key(|&index| states[index]).unwrap_or(0);
            states.remove(worst);
        }
    }
    answer
}
