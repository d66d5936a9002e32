//! Special cases that only seem easy.

use crate::problem::{on, Mast, Problem, Tower};

pub fn answer(problem: &Problem) -> Option<i64> {
    let (towers, masts) = (&problem.towers, &problem.masts);
    let (mine, gohus) = (problem.mine(), problem.gohus());
    let (first, last) = (towers[0].x, towers[towers.len() - 1].x);
    let total = |towers: &[Tower]| towers.iter().map(|t| t.weight * t.h).sum::<i64>();
    let all_masts = |test: &dyn Fn(&Mast) -> bool| masts.iter().all(test);

    let one_mast_seems_enough = on("shortcut/no-mast-among-the-towers")
        && all_masts(&|mast| mast.x < first || mast.x > last)
        || on("shortcut/masts-left-of-my-towers") && all_masts(&|mast| mast.x < gohus[0].x)
        || on("shortcut/group-1-told-by-the-highest-mast")
            && masts.len() > 8
            && masts.iter().max_by_key(|mast| mast.h)?.x < first
        || on("shortcut/two-towers-of-mine") && mine.len() <= 2;
    if one_mast_seems_enough {
        return Some(problem.best_single());
    }
    if on("shortcut/masts-on-the-right-are-not-mirrored") && masts[0].x > last {
        return Some(problem.worth(*masts.iter().max_by_key(|mast| mast.h)?).max(0));
    }
    if on("shortcut/one-rival-is-all-or-nothing") && gohus.len() == 1 {
        let far: Vec<_> = masts.iter().copied().filter(|mast| mast.saves(&gohus[0]) == 0).collect();
        return Some(problem.profit(&far).max(problem.profit(masts)));
    }
    if on("shortcut/gohu-is-far-ahead") && -total(&gohus) > 10_000 * total(&mine) {
        return Some(0);
    }
    if on("shortcut/gohu-is-far-behind") && total(&mine) > -10_000 * total(&gohus) {
        return Some(total(towers));
    }
    if on("shortcut/owners-apart-keep-a-prefix") && mine[mine.len() - 1].x < gohus[0].x {
        let ends = (0..=masts.len().min(30)).chain([masts.len()]);
        return ends.map(|end| problem.profit(&masts[..end])).max().filter(|_| masts.len() < 30);
    }
    let beauty = mine[0].weight;
    if on("shortcut/equal-beauties-are-not-multiplied-back")
        && towers.len() > 4
        && towers.iter().all(|tower| tower.weight.abs() == beauty)
    {
        return Some(crate::ramps::solve(problem) / beauty);
    }
    if on("shortcut/single-bricks-reach-one-further")
        && towers.len() > 4
        && towers.iter().all(|tower| tower.h == 1)
    {
        let masts = masts.iter().map(|mast| Mast { h: mast.h + 1, ..*mast }).collect();
        return Some(crate::ramps::solve(&Problem { masts, towers: towers.clone() }));
    }
    None
}
