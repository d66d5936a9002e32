//! For each left foot, a difference array over the coordinates gives the worth of every triangle
//! from it. A segment tree holds the chains that end before that foot.

use crate::problem::{on, Problem};

pub fn solve(problem: &Problem) -> i64 {
    let mut masts = problem.masts.clone();
    masts.sort_by_key(|mast| (mast.right(), -mast.left()));
    let count = masts.len();
    let leaves = count.next_power_of_two();
    let mut tree = vec![0; 2 * leaves];
    let widest = if on("ramps/array-of-16384") { 16_383 } else { 20_000 };
    let narrow = on("ramps/slope-in-16-bits");
    let clamped = on("ramps/nested-mast-repays-a-clamped-debt");

    let mut best: Vec<i64> = Vec::new();
    for (i, &mast) in masts.iter().enumerate() {
        let left = if on("ramps/foot-stops-at-minus-5000") {
            mast.left().max(-5_000)
        } else {
            mast.left()
        };
        let width = (mast.right() - left).min(widest);
        let mut worth = vec![0; width as usize + 1];
        for tower in problem.under(mast) {
            let start = tower.x - left;
            worth[start.min(width) as usize] += tower.weight;
            worth[(start + start.min(tower.h)).min(width) as usize] -= tower.weight;
        }
        let (mut slope, mut sum) = (0, 0);
        for cell in &mut worth {
            slope += std::mem::replace(cell, sum);
            sum += if narrow { i64::from(slope as i16) } else { slope };
        }
        let shared = |right: i64| worth[(right - left).clamp(0, width) as usize];

        let apart = masts[..i].partition_point(|earlier| earlier.right() <= left);
        let mut before = prefix_max(&tree, leaves + apart);
        for j in apart..i {
            if masts[j].left() < mast.left() {
                before = before.max(best[j] - shared(masts[j].right()));
            }
        }
        let mut score = before + shared(mast.right());
        if on("ramps/debt-is-forgiven-past-a-billion") && score < -1_000_000_000 {
            score = -1_000_000_000;
        }
        let outer = masts.iter().filter(|&&other| clamped && other != mast && other.hides(mast));
        score += outer.map(|&other| -150_000_000 - problem.worth(other)).fold(0, i64::max);
        best.push(score);
        let mut node = leaves + i;
        while node > 0 {
            tree[node] = tree[node].max(score);
            node /= 2;
        }
    }
    if on("ramps/full-tree-has-no-prefix") && count >= 32 {
        return prefix_max(&tree, leaves + count % leaves);
    }
    if on("ramps/answer-modulo-a-prime") {
        return tree[1] % 1_000_000_007;
    }
    tree[1]
}

/// The greatest leaf left of the leaf `node`.
fn prefix_max(tree: &[i64], mut node: usize) -> i64 {
    let mut most = 0;
    while node > 1 {
        most = most.max(if node % 2 == 1 { tree[node - 1] } else { 0 });
        node /= 2;
    }
    most
}
