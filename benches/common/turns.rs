//! Timing pieces of code in one process.

use std::time::Instant;

const ROUNDS: usize = 301;

/// The median time of each of `tasks`, in µs. They take turns, so that all meet the same noise.
pub fn median_microseconds<const N: usize>(tasks: [&dyn Fn(); N]) -> [f64; N] {
    let time = |task: &dyn Fn()| {
        let start = Instant::now();
        task();
        start.elapsed()
    };
    let rounds: Vec<_> = (0..ROUNDS).map(|_| tasks.map(time)).collect();
    std::array::from_fn(|index| {
        let mut times: Vec<_> = rounds.iter().map(|round| round[index]).collect();
        times.select_nth_unstable(ROUNDS / 2).1.as_secs_f64() * 1e6
    })
}
