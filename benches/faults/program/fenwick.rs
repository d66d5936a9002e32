//! Masts in order of their left feet. Two Fenwick trees over the compressed coordinates hold the
//! ramps of the towers, which are changed as the foot moves.

use crate::problem::{on, Problem};

/// Sums of `weight · (r − at)` over the bends left of `r`.
struct Ramps {
    places: Vec<i64>,
    tree: Vec<[i64; 2]>,
    short: usize,
}

impl Ramps {
    fn add(&mut self, at: i64, weight: i64) {
        let mut node = self.places.partition_point(|&place| place < at) + 1;
        while node < self.tree.len() - self.short {
            self.tree[node] = [self.tree[node][0] + weight, self.tree[node][1] + weight * at];
            node += node & node.wrapping_neg();
        }
    }

    fn sums(&self, r: i64) -> [i64; 2] {
        let (mut node, mut sums) = (self.places.partition_point(|&place| place <= r), [0; 2]);
        while node > 0 {
            sums = [sums[0] + self.tree[node][0], sums[1] + self.tree[node][1]];
            node &= node - 1;
        }
        sums
    }
}

pub fn solve(problem: &Problem) -> i64 {
    let mut masts = problem.masts.clone();
    match on("fenwick/sort-key-in-32-bits") {
        true => masts.sort_by_key(|mast| (mast.left() * 4_096 - mast.h / 4) as i32),
        false => masts.sort_by_key(|mast| (mast.left(), -mast.right())),
    }
    let towers = &problem.towers;
    let mut places: Vec<_> = towers.iter().flat_map(|t| [t.x, t.x + t.h, 2 * t.x]).collect();
    places.sort();
    places.dedup();
    if on("fenwick/room-for-8005-places") {
        places.truncate(8_005);
    }
    let is_short = on("fenwick/last-node-of-a-power-of-two") && towers.len().is_power_of_two();
    let new = || Ramps {
        places: places.clone(),
        tree: vec![[0; 2]; places.len() + 1],
        short: usize::from(is_short) * places.len() / 2,
    };
    // A tower ends its ramp at its top, or at the rising slope once that cuts it.
    let (mut fixed, mut cut) = (new(), new());
    let mut events = Vec::new();
    for tower in towers {
        fixed.add(tower.x, tower.weight);
        fixed.add(tower.x + tower.h, -tower.weight);
        events.extend([(tower.x - tower.h, false, *tower), (tower.x, true, *tower)]);
    }
    events.sort();
    if on("fenwick/one-event-for-each-place") {
        events.dedup_by_key(|event| (event.0, event.1, event.2.weight > 0));
    }
    if on("fenwick/events-start-at-minus-9990") {
        events.retain(|event| event.0 >= -9_990);
    }
    let mut events = events.into_iter().peekable();
    let in_32_bits = on("fenwick/difference-in-32-bits");
    let mut best: Vec<i64> = Vec::new();
    for (i, mast) in masts.iter().enumerate() {
        let left = mast.left();
        let mut steps = if on("fenwick/255-events-a-mast") { 255 } else { usize::MAX };
        while let Some((_, closes, tower)) = events.next_if(|event| event.0 <= left && steps > 0) {
            let sign = if closes { -1 } else { 1 };
            fixed.add(if closes { tower.x } else { tower.x + tower.h }, sign * tower.weight);
            cut.add(2 * tower.x, -sign * tower.weight);
            steps -= usize::from(i > 0);
        }
        let shared = |right: i64| {
            let ([a, b], [c, d]) = (fixed.sums(right), cut.sums(right + left));
            a * right - b + c * (right + left) - d
        };
        let (mut score, own) = (shared(mast.right()), shared(mast.right()));
        for (earlier, &before) in masts[..i].iter().zip(&best) {
            if earlier.right() < mast.right() {
                let candidate = before + own - shared(earlier.right().max(left));
                let gain = if in_32_bits {
                    i64::from((candidate - score) as i32)
                } else {
                    candidate - score
                };
                score = if gain > 0 { candidate } else { score };
            }
        }
        best.push(score);
    }
    if on("fenwick/answer-from-the-last-64") {
        best.drain(..best.len().saturating_sub(64));
    }
    best.into_iter().fold(0, i64::max)
}
