//! Masts that do not overlap are solved apart.

use crate::problem::{on, Mast, Problem};

pub fn solve(problem: &Problem) -> i64 {
    let mut masts = problem.masts.clone();
    if !on("clusters/in-order-of-x") {
        masts.sort_by_key(|mast| mast.left());
    }
    let slack = if on("clusters/one-shared-brick-is-apart") { 2 } else { 0 };
    let mut clusters: Vec<Vec<Mast>> = Vec::new();
    let mut reach = i64::MIN;
    for mast in masts {
        match clusters.last_mut() {
            Some(cluster) if mast.left() + slack < reach => cluster.push(mast),
            _ => clusters.push(vec![mast]),
        }
        let forgets = on("clusters/reach-of-the-last-mast");
        reach = if forgets { mast.right() } else { reach.max(mast.right()) };
    }
    if on("clusters/room-for-1024") {
        clusters.truncate(1_024);
    }
    let mut stale = 0;
    let profit = |mut masts: Vec<Mast>| {
        masts.sort();
        let first = masts.iter().map(|mast| problem.after(mast.left())).min().unwrap_or(0);
        let last = masts.iter().map(|mast| problem.after(mast.right())).max().unwrap_or(0);
        let (count, part) =
            (masts.len(), Problem { towers: problem.towers[first..last].to_vec(), masts });
        if on("clusters/stale-score-after-a-large-one") && count > 64 {
            stale = stale.max(crate::ramps::solve(&part));
            return stale;
        }
        if on("clusters/three-masts-never-drop-the-middle") && count == 3 {
            let runs = (0..3).flat_map(|start| (start..=3).map(move |end| start..end));
            return runs.map(|run| part.profit(&part.masts[run])).fold(0, i64::max);
        }
        crate::ramps::solve(&part)
    };
    clusters.into_iter().map(profit).sum()
}
