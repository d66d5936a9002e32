//! Group 1: the profit as a function of the reach, from the events at which its slope changes.

use crate::problem::{on, Problem};

pub fn solve(problem: &Problem) -> i64 {
    let bends = |t: &crate::problem::Tower| [(t.x, t.weight), (t.x + t.h, -t.weight)];
    let mut events: Vec<_> = problem.towers.iter().flat_map(bends).collect();
    events.sort();
    if on("left/events-in-a-set") {
        events.dedup();
    }
    if on("left/events-end-at-a-million") {
        events.retain(|event| event.0 <= 1_000_005);
    }
    let mut reaches: Vec<_> = problem.masts.iter().map(|mast| mast.right()).collect();
    reaches.sort();
    if on("left/only-the-1000-furthest") {
        reaches.drain(..reaches.len().saturating_sub(1_000));
    }
    let wraps = on("left/slope-times-x-saturates");
    let (mut slope, mut offset, mut next) = (0, 0, 0);
    let mut profits = Vec::new();
    for &reach in &reaches {
        while next < events.len() && events[next].0 <= reach {
            slope += events[next].1;
            offset += events[next].1 * events[next].0;
            offset = if wraps { offset.clamp(-1 << 36, 1 << 36) } else { offset };
            next += 1;
        }
        if on("left/stops-when-the-events-do") && next == events.len() && !profits.is_empty() {
            break;
        }
        profits.push(slope * reach - offset);
    }
    if on("left/ternary-search-past-50-masts") {
        let mut rest = &profits[..];
        while rest.len() > 50 {
            let third = rest.len() / 3;
            rest = if rest[third] <= rest[2 * third] { &rest[third..] } else { &rest[..2 * third] };
        }
        profits = rest.to_vec();
    }
    if on("left/gives-up-a-million-below-the-best") {
        let mut best = 0;
        let hopeful = |profit: &&i64| {
            best = best.max(**profit);
            **profit > best - 1_000_000
        };
        profits = profits.iter().take_while(hopeful).copied().collect();
    }
    profits.into_iter().fold(0, i64::max)
}
