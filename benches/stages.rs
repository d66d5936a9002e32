//! The stages of a solve, in one process: `cargo bench --bench stages`.
#![allow(missing_docs)] // For the function that `criterion_group` makes.

#[allow(dead_code)] // Only the sort itself is measured.
#[path = "../src/sort.rs"]
mod sort;

use std::process::Command;

use criterion::{criterion_group, criterion_main, Criterion};
use gohu::{Instance, Tower};

fn stages(criterion: &mut Criterion) {
    for shape in ["sparse", "random", "all-overlapping", "comb"] {
        let generate =
            Command::new(env!("CARGO_BIN_EXE_gohu")).args(["generate", "--shape", shape]).output();
        let text = String::from_utf8(generate.unwrap().stdout).unwrap();
        let instance: Instance = text.parse().unwrap();

        let mut group = criterion.benchmark_group(shape);
        group.bench_function("read", |bencher| bencher.iter(|| text.parse::<Instance>()));
        group.bench_function("sort", |bencher| {
            bencher.iter(|| sort::order_by(instance.towers(), Tower::x))
        });
        group.bench_function("kernel", |bencher| bencher.iter(|| instance.best_profit()));
        group.bench_function("kernel with plan", |bencher| bencher.iter(|| instance.best_plan()));
        group.finish();
    }
}

criterion_group!(benches, stages);
criterion_main!(benches);
