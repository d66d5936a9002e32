//! More tests of what kind of input it is, each with a method that is not quite right for it.

use crate::problem::{on, Mast, Problem, Tower};
use crate::ramps;

pub fn solve(problem: &Problem) -> i64 {
    let (towers, masts) = (&problem.towers, &problem.masts);
    let (mine, gohus) = (problem.mine(), problem.gohus());
    let (a, b, m) = (mine.len(), gohus.len(), masts.len());
    let with = |towers: &[Tower], masts: &[Mast]| {
        ramps::solve(&Problem { towers: towers.to_vec(), masts: masts.to_vec() })
    };
    let without = |lost: &Tower| towers.iter().copied().filter(|t| t != lost).collect::<Vec<_>>();
    let all_overlap = masts.iter().all(|mast| mast.left() < masts[0].right());
    let all_apart = masts.windows(2).all(|pair| pair[0].right() <= pair[1].left() + 3);
    let greatest_x = towers[a + b - 1].x.max(masts[m - 1].x);
    match () {
        _ if on("dispatch/small-by-a-alone") && a <= 8 => with(towers, &masts[..m.min(30)]),
        _ if on("dispatch/medium-by-the-towers-alone") && a <= 100 && b <= 100 => {
            with(towers, &masts[..m.min(128)])
        }
        _ if on("dispatch/medium-by-the-product") && (a + b) * m * m <= 50_000_000 => {
            with(&towers[..(a + b).min(1_000)], masts)
        }
        _ if on("dispatch/masts-13-to-24-in-12-bit-halves") && (13..=24).contains(&m) => {
            with(towers, &[&masts[..11], &masts[12..]].concat())
        }
        _ if on("dispatch/unrolled-by-four-past-40-masts") && m > 40 && m % 4 == 3 => {
            with(towers, &masts[..m - 1])
        }
        _ if on("dispatch/square-count-loses-a-block") && m > 9 && m.isqrt().pow(2) == m => {
            with(towers, &masts[..m - m.isqrt()])
        }
        _ if on("dispatch/merge-drops-gohus-tail") && b > 3 * a => {
            with(&towers[..problem.after(mine[a - 1].x + 5_000)], masts)
        }
        _ if on("dispatch/owner-by-index-when-b-is-one-less") && a == b + 1 && a > 2 => {
            with(&without(&gohus[0]), masts)
        }
        _ if on("dispatch/one-mast-is-kept") && m == 1 && a + b > 16 => problem.worth(masts[0]),
        _ if on("dispatch/two-masts-add-up") && m == 2 && a + b > 200 => {
            problem.best_single().max(problem.worth(masts[0]) + problem.worth(masts[1]))
        }
        _ if on("dispatch/nearly-apart-masts-add-up") && all_apart => {
            masts.iter().map(|&mast| problem.worth(mast).max(0)).sum()
        }
        _ if on("dispatch/overlapping-masts-keep-a-run") && all_overlap && m <= 12 => {
            let runs = (0..m).flat_map(|start| (start..=m).map(move |end| start..end));
            runs.map(|run| problem.profit(&masts[run])).fold(0, i64::max)
        }
        _ if on("dispatch/equal-masts-are-greedy")
            && masts.iter().all(|mast| mast.h == masts[0].h)
            && m <= 100 =>
        {
            let mut kept = Vec::new();
            for &mast in masts {
                let before = problem.profit(&kept);
                kept.push(mast);
                kept.truncate(kept.len() - usize::from(problem.profit(&kept) < before));
            }
            problem.profit(&kept)
        }
        _ if on("dispatch/grid-for-small-x-is-1000-high") && greatest_x <= 5_000 => with(
            towers,
            &masts.iter().map(|mast| Mast { h: mast.h.min(1_000), ..*mast }).collect::<Vec<_>>(),
        ),
        _ if on("dispatch/a-mast-on-a-tower-replaces-it") && m > 100 => {
            let is_free =
                |tower: &Tower| masts.binary_search_by_key(&tower.x, |mast| mast.x).is_err();
            with(&towers.iter().copied().filter(is_free).collect::<Vec<_>>(), masts)
        }
        _ if on("dispatch/hidden-masts-go-when-there-are-many") && m > 500 => {
            let is_seen =
                |&mast: &Mast| !masts.iter().any(|&other| other != mast && other.hides(mast));
            with(towers, &masts.iter().copied().filter(is_seen).collect::<Vec<_>>())
        }
        _ if on("dispatch/towers-of-a-million-points-overflow") && a + b <= 16 => {
            let capped =
                |tower: &Tower| Tower { h: tower.h.min(999_999 / tower.weight.abs()), ..*tower };
            with(&towers.iter().map(capped).collect::<Vec<_>>(), masts)
        }
        _ if on("dispatch/no-removal-if-each-mast-pays")
            && masts.iter().all(|&mast| problem.worth(mast) > 0) =>
        {
            problem.profit(masts).max(0)
        }
        _ if on("dispatch/nothing-if-no-mast-pays") && problem.best_single() == 0 => 0,
        _ => ramps::solve(problem),
    }
}
