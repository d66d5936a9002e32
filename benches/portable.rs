//! The sweep with the portable loop, which ARM gets, against that with AVX2.
//!
//! `cargo bench --bench portable`
#![allow(dead_code, unused_imports)] // Only the sweep is measured.

#[path = "common/arguments.rs"]
mod arguments;
#[path = "common/turns.rs"]
mod turns;

// The back ends are private to the library, so its files are compiled here once more.
macro_rules! library {
    ($($name:ident $path:literal)*) => { $(#[path = $path] mod $name;)* };
}
library! {
    limits "../src/limits.rs" sort "../src/sort.rs" model "../src/model/mod.rs"
    fast "../src/input/fast.rs" sizes "../src/solve/sizes.rs" lane "../src/solve/lane.rs"
    merit "../src/solve/merit.rs" scene "../src/solve/scene.rs" ranks "../src/solve/ranks.rs"
    gains "../src/solve/gains.rs" blocks "../src/solve/blocks.rs" pairs "../src/solve/pairs.rs"
    columns "../src/solve/columns.rs" bucket "../src/solve/bucket.rs" avx2 "../src/solve/avx2.rs"
    states "../src/solve/states.rs" sweep "../src/solve/sweep.rs" backend "../src/solve/backend.rs"
}

use std::hint::black_box;
use std::process::Command;

use backend::{Backend, Width};
use scene::{Goal, Scene};

fn main() {
    arguments::or_exit();
    let backends = [Backend::detect(), Backend::Portable];
    assert!(!matches!(backends[0], Backend::Portable), "this CPU has no AVX2");
    println!("| shape | AVX2, µs | portable / AVX2 |\n| --- | ---: | ---: |");
    for shape in ["sparse", "random", "all-overlapping", "comb", "slowest"] {
        let mut gohu = Command::new(env!("CARGO_BIN_EXE_gohu"));
        let input = gohu.args(["generate", "--shape", shape]).output().unwrap().stdout;
        let scene = Scene::new(&fast::read(&input).unwrap().instance, Goal::Profit);
        let sweep = |backend: Backend| {
            black_box(backend.sweep(Width::of(&scene), &scene, &mut |_| {}));
        };
        let [fastest, portable] =
            turns::median_microseconds([&|| sweep(backends[0]), &|| sweep(backends[1])]);
        println!("| {shape} | {fastest:.0} | {:.2} |", portable / fastest);
    }
}
