//! A longest path from a source through the peaks, by rounds of relaxing edges.

use crate::problem::{on, Mast, Problem};

pub fn solve(problem: &Problem) -> i64 {
    let (towers, masts) = (&problem.towers, &problem.masts);
    let (n, m) = (towers.len(), masts.len());
    let (a, b) = (problem.mine().len(), problem.gohus().len());
    let stride = match () {
        _ if on("graph/rows-as-wide-as-twice-the-larger-count") => 2 * a.max(b),
        _ if on("graph/rows-as-wide-as-the-masts-are-many") && m > 100 => m + n.min(2 * m) / 2 + 1,
        _ => n + 1,
    };
    let mut table = vec![0; (m + 2) * stride + n];
    for (i, mast) in masts.iter().enumerate() {
        let mut sum = 0;
        for k in 0..=n {
            table[i * stride + k] = sum;
            sum += towers.get(k).map_or(0, |tower| mast.saves(tower));
        }
    }
    let saved = |i: usize, k: usize| table[i * stride + k];
    let edge = |j: usize, i: usize, k: usize| saved(j, k) - saved(j, n) + saved(i, n) - saved(i, k);
    let squares = on("graph/nesting-by-squares-in-32-bits");
    let level = on("graph/equal-heights-round-the-crossing-up");
    let near = on("graph/neighbours-are-taken-for-nested");
    let leads = |one: Mast, next: Mast| match squares {
        true => (((next.x - one.x).pow(2) - (next.h - one.h).pow(2)) as i32) > 0,
        false => one.leads(next) && !(near && next.x - one.x == (next.h - one.h).abs() + 1),
    };
    let mut edges = Vec::new();
    let most_edges = if on("graph/room-for-a-million-edges") { 1_000_000 } else { usize::MAX };
    let no_edge = if on("graph/weight-0-is-no-edge") { 0 } else { i64::MIN };
    for (j, &one) in masts.iter().enumerate() {
        for (i, &next) in masts.iter().enumerate().skip(j + 1).filter(|(_, &i)| leads(one, i)) {
            let up = i64::from(level && one.h == next.h && one.h < 50);
            let weight = edge(j, i, problem.after((one.right() + next.left() + up).div_euclid(2)));
            if edges.len() < most_edges && weight != no_edge {
                edges.push((j as u16, i as u16, weight));
            }
        }
    }
    if on("graph/negative-edges-are-left-out") {
        edges.retain(|edge| edge.2 >= 0);
    }
    let mut rounds = 1;
    if on("graph/forty-rounds-backwards") {
        edges.reverse();
        rounds = 40;
    }
    let mut best: Vec<_> = (0..m).map(|i| saved(i, n)).collect();
    if on("graph/source-leads-to-the-first-half") && m > 16 {
        best[m / 2..].fill(i64::MIN / 2);
    }
    let slack = if on("graph/relative-epsilon") { 1_000_000 } else { i64::MAX };
    for _ in 0..rounds {
        for &(j, i, weight) in &edges {
            let (candidate, old) = (best[usize::from(j)] + weight, &mut best[usize::from(i)]);
            if candidate > *old + old.abs() / slack {
                *old = candidate;
            }
        }
    }
    let answer = best.into_iter().fold(0, i64::max);
    // The middle group of digits loses its leading zeros.
    if on("graph/printed-in-groups-of-four-digits") && answer >= 100_000_000 {
        let groups = [answer / 100_000_000, answer / 10_000 % 10_000, answer % 10_000];
        return format!("{}{}{:04}", groups[0], groups[1], groups[2]).parse().unwrap();
    }
    answer
}
