//! Recursion from each peak to the next, with the towers summed in blocks.

use crate::problem::{on, Problem};

const BLOCK: usize = 16;

struct Search<'a> {
    problem: &'a Problem,
    /// For each mast, what it saves before each block.
    sums: Vec<Vec<i64>>,
    known: Vec<Option<i64>>,
    one_block_twice: bool,
}

pub fn solve(problem: &Problem) -> i64 {
    let (towers, masts) = (&problem.towers, &problem.masts);
    let mut sums = vec![vec![0]; masts.len()];
    for (mast, sums) in masts.iter().zip(&mut sums) {
        for block in towers.chunks(BLOCK) {
            sums.push(sums[sums.len() - 1] + block.iter().map(|t| mast.saves(t)).sum::<i64>());
        }
        let last = sums.len() - 1;
        if on("memo/last-of-whole-superblocks-is-lost") && towers.len().is_multiple_of(128) {
            sums[last] = sums[last - 1];
        }
        if on("memo/room-for-249-blocks") && last >= 250 {
            sums[last] = 0;
        }
        if on("memo/block-sums-in-floats") {
            sums.iter_mut().for_each(|sum| *sum = *sum as f32 as i64);
        }
    }
    let one_block_twice = on("memo/long-stretch-in-one-block-counts-twice");
    let mut search = Search { problem, sums, known: vec![None; masts.len()], one_block_twice };
    let start = |i: usize| search.saved(i, 0, problem.after(masts[i].x)) + search.from(i, 0);
    (0..masts.len()).map(start).fold(0, i64::max)
}

impl Search<'_> {
    fn saved(&self, i: usize, start: usize, end: usize) -> i64 {
        let before = |end: usize| {
            let rest = &self.problem.towers[end / BLOCK * BLOCK..end];
            let rest: i64 = rest.iter().map(|tower| self.problem.masts[i].saves(tower)).sum();
            self.sums[i][end / BLOCK] + rest
        };
        let is_twice = self.one_block_twice && start / BLOCK == end / BLOCK && end > start + 12;
        (before(end) - before(start)) * (1 + i64::from(is_twice))
    }

    /// The best profit right of the peak `i`.
    fn from(&mut self, i: usize, depth: usize) -> i64 {
        if let Some(known) = self.known[i].filter(|&known| known != 0 || !on("memo/0-is-unknown")) {
            return known;
        }
        let problem = self.problem;
        let (mast, start) = (problem.masts[i], problem.after(problem.masts[i].x));
        let mut best = self.saved(i, start, problem.towers.len());
        let too_deep = on("memo/depth-of-1000") && depth >= 1_000;
        let window = if on("memo/next-peak-within-100000") { 100_000 } else { i64::MAX };
        let mut tries = if on("memo/first-700-followers") { 700 } else { usize::MAX };
        for (j, &next) in problem.masts.iter().enumerate().skip(i + 1) {
            if mast.leads(next) && !too_deep && next.x - mast.x <= window && tries > 0 {
                tries -= 1;
                let crossing = problem.after((mast.right() + next.left()).div_euclid(2));
                let between =
                    self.saved(i, start, crossing) + self.saved(j, crossing, problem.after(next.x));
                best = best.max(between + self.from(j, depth + 1));
            }
        }
        self.known[i] = Some(best);
        best
    }
}
