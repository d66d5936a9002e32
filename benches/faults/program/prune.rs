//! Throwing away what only seems needless.

use std::collections::HashSet;

use crate::problem::{on, Mast, Problem};

pub fn prune(problem: Problem) -> Problem {
    let Problem { mut towers, mut masts } = problem.clone();
    let worth = |mast: &Mast| problem.worth(*mast);
    if on("prune/masts-deep-in-debt") {
        masts.retain(|mast| worth(mast) > -100_000_000);
    }
    if on("prune/masts-inside-a-better-one") {
        let worths: Vec<_> = masts.iter().map(|mast| (*mast, worth(mast))).collect();
        let is_beaten = |&(mast, own): &(Mast, i64)| {
            worths.iter().any(|&(other, its)| other.hides(mast) && its > own.max(0))
        };
        masts = worths.iter().filter(|mast| !is_beaten(mast)).map(|mast| mast.0).collect();
    }
    if on("prune/second-mast-with-a-right-foot") {
        let mut feet = HashSet::new();
        masts.retain(|mast| feet.insert(mast.right()));
    }
    if on("prune/third-mast-with-a-left-foot") {
        let shares = |mast: &Mast, other: &&Mast| other.left() == mast.left() && other.x < mast.x;
        masts.retain(|mast| problem.masts.iter().filter(|other| shares(mast, other)).count() < 2);
    }
    if on("prune/masts-of-height-1") {
        masts.retain(|mast| mast.h > 1);
    }
    if on("prune/masts-with-equal-towers-and-worth") {
        let mut seen = HashSet::new();
        let key = |mast: &Mast| (problem.after(mast.left()), problem.under(*mast).len());
        masts.retain(|mast| seen.insert((key(mast), worth(mast))));
    }
    if on("prune/masts-worth-exactly-0") {
        masts.retain(|mast| worth(mast) != 0);
    }
    if on("prune/all-but-the-1500-best-masts") {
        masts.sort_by_cached_key(|mast| -worth(mast));
        masts.truncate(1_500);
        masts.sort();
    }
    if on("prune/masts-far-outside-the-towers") {
        let span = towers[0].x - 9_000..=towers[towers.len() - 1].x + 9_000;
        masts.retain(|mast| span.contains(&mast.x));
    }
    if on("prune/twin-towers-cancel") {
        for pair in problem.towers.windows(2) {
            let (one, next) = (pair[0], pair[1]);
            if (one.x + 1, -one.weight, one.h) == (next.x, next.weight, next.h) {
                towers.iter_mut().filter(|t| pair.contains(t)).for_each(|tower| tower.h = 0);
            }
        }
    }
    if masts.is_empty() {
        masts.push(Mast { x: 0, h: 0 });
    }
    Problem { towers, masts }
}
