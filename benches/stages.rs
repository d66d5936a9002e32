//! The stages of a solve, in one process: `cargo bench --bench stages`.

#[path = "common/arguments.rs"]
mod arguments;
#[allow(dead_code)] // Only the sort itself is measured.
#[path = "../src/sort.rs"]
mod sort;
#[path = "common/turns.rs"]
mod turns;

use std::hint::black_box;
use std::process::Command;

use gohu::{Instance, Tower};

fn main() {
    arguments::or_exit();
    println!("| shape | read, µs | sort | kernel | kernel with plan |");
    println!("| --- | ---: | ---: | ---: | ---: |");
    for shape in ["sparse", "random", "all-overlapping", "comb"] {
        let mut gohu = Command::new(env!("CARGO_BIN_EXE_gohu"));
        let input = gohu.args(["generate", "--shape", shape]).output().unwrap().stdout;
        let text = String::from_utf8(input).unwrap();
        let instance: Instance = text.parse().unwrap();
        let times = turns::median_microseconds([
            &|| drop(black_box(text.parse::<Instance>())),
            &|| drop(black_box(sort::order_by(instance.towers(), Tower::x))),
            &|| _ = black_box(instance.best_profit()),
            &|| drop(black_box(instance.best_plan())),
        ]);
        println!("| {shape} | {} |", times.map(|time| format!("{time:.0}")).join(" | "));
    }
}
