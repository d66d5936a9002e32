//! A method for each range of sizes.

use crate::problem::{on, Mast, Problem};

pub fn solve(problem: &Problem) -> i64 {
    let (n, m) = (problem.towers.len(), problem.masts.len());
    let most = problem.mine().len().max(problem.gohus().len()).max(m);
    let with_towers =
        |room: usize| Problem { towers: problem.towers[..n.min(room)].to_vec(), ..problem.clone() };
    match m {
        ..=20 if on("subtasks/subsets-by-m-alone") => subsets(problem, 1 << m),
        ..=12 if on("subtasks/subsets-have-room-for-200-towers") => {
            subsets(&with_towers(200), 1 << m)
        }
        ..=10 if on("subtasks/subsets-in-8-bits") => subsets(problem, 1 << m.min(8)),
        ..=32 if on("subtasks/halves-ignore-their-overlap") && m > 20 && n <= 200 => {
            let half =
                |masts: &[Mast]| cubic(&Problem { masts: masts.to_vec(), ..problem.clone() });
            half(&problem.masts[..m / 2]) + half(&problem.masts[m / 2..])
        }
        ..=1_500 if on("subtasks/cubic-up-to-1500-masts") => cubic(problem),
        _ if on("subtasks/cubic-has-room-for-a-b-each") && most <= 100 => cubic(&with_towers(105)),
        _ if on("subtasks/towers-in-a-128-bit-set") && most <= 70 => cubic(&with_towers(128)),
        101..=500 if on("subtasks/middle-sizes-forget-to-remove-all") => {
            let best = crate::ramps::solve(problem);
            let single = problem.masts.iter().map(|&mast| problem.worth(mast)).max();
            if best > 0 {
                best
            } else {
                single.unwrap_or(0)
            }
        }
        ..=8 if most <= 8 => subsets(problem, 1 << m),
        _ if most <= 100 => cubic(problem),
        _ => crate::ramps::solve(problem),
    }
}

fn subsets(problem: &Problem, end: usize) -> i64 {
    let profit = |set: usize| {
        let kept = problem.masts.iter().enumerate().filter(|(i, _)| set >> i & 1 == 1);
        problem.profit(&kept.map(|(_, mast)| *mast).collect::<Vec<_>>())
    };
    (0..end).map(profit).fold(0, i64::max)
}

fn cubic(problem: &Problem) -> i64 {
    let floor =
        if on("subtasks/cubic-starts-at-minus-ten-million") { -10_000_000 } else { i64::MIN };
    let mut best: Vec<i64> = Vec::new();
    for &mast in &problem.masts {
        let mut score = problem.worth(mast).max(floor);
        for (&earlier, before) in problem.masts.iter().zip(&best).filter(|(j, _)| j.leads(mast)) {
            let higher = problem.towers.iter().filter(|t| mast.shelter(t.x) > earlier.shelter(t.x));
            score =
                score.max(before + higher.map(|t| mast.saves(t) - earlier.saves(t)).sum::<i64>());
        }
        best.push(score);
    }
    best.into_iter().fold(0, i64::max)
}
