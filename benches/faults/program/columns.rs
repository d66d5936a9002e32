//! A sweep over the towers, with a score for each mast as the highest one. Where two slopes cross,
//! the later mast may take over the earlier one's score.

use crate::problem::{on, Problem};

pub fn solve(problem: &Problem) -> i64 {
    let (towers, masts) = (&problem.towers, &problem.masts);
    let capacity =
        if on("columns/room-for-half-a-million-overlaps") { 500_000 } else { usize::MAX };
    let wraps = on("columns/distance-in-16-bits");
    let rounds = on("columns/crossing-in-float");
    let mut overlaps = 0;
    let mut buckets = vec![Vec::new(); towers.len() + 1];
    for (i, &mast) in masts.iter().enumerate() {
        for (j, &earlier) in masts[..i].iter().enumerate() {
            let distance =
                if wraps { i64::from((mast.x - earlier.x) as u16) } else { mast.x - earlier.x };
            overlaps += usize::from(earlier.right() > mast.left());
            let leads = (mast.h - earlier.h).abs() < distance;
            if leads && overlaps <= capacity {
                let mut crossing = (earlier.right() + mast.left()).div_euclid(2);
                if rounds {
                    let (one, other) = (earlier.x as f32, mast.x as f32);
                    let middle = (other * other - one * one) / (other - one);
                    crossing = ((middle + (earlier.h - mast.h) as f32) / 2.0) as i64;
                }
                buckets[problem.after(crossing)].push((j as u16, i as u16));
            }
        }
    }
    let mut scores = vec![0; masts.len()];
    let floor = if on("columns/minus-ten-million-is-dead") { -10_000_000 } else { i64::MIN };
    for (bucket, tower) in buckets.iter_mut().zip(towers) {
        if on("columns/bucket-size-in-16-bits") {
            bucket.truncate(bucket.len() % (1 << 16));
        }
        if on("columns/index-in-8-bits-when-it-seems-to-fit") && masts.len() <= 300 {
            bucket.iter_mut().for_each(|pair| pair.0 %= 256);
        }
        for &(j, i) in bucket.iter() {
            let (j, i) = (usize::from(j), usize::from(i));
            scores[i] = scores[i].max(scores[j]);
        }
        for (score, mast) in scores.iter_mut().zip(masts) {
            *score = if *score < floor { i64::MIN / 2 } else { *score + mast.saves(tower) };
        }
    }
    scores.into_iter().fold(0, i64::max)
}
