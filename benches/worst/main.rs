//! Looks for the input on which the solver is slowest. docs/performance.md gives the method.
//!
//! `cargo bench --bench worst [-- SIZE [SECONDS]]`

#[path = "../common/arguments.rs"]
mod arguments;
mod scene;

use std::hint::black_box;
use std::process::Command;
use std::time::{Duration, Instant};

use gohu::Instance;
use rand_pcg::rand_core::SeedableRng;
use rand_pcg::Pcg64Mcg;
use scene::{below, scene, Setting, PARAMETERS};

/// A search is given up for a fresh one after so many changes of the parameters that did not slow the solver.
const MOST_FAILURES: usize = 120;

fn main() {
    let args = arguments::or_exit();
    let mut numbers = args.iter();
    let mut number = |default| numbers.next().map_or(default, |arg| arg.parse().expect("a number"));
    let (size, seconds): (u32, u32) = (number(2_000), number(60));

    let deadline = Instant::now() + Duration::from_secs(seconds.into());
    let mut random = Pcg64Mcg::seed_from_u64(1);
    let mut results = Vec::new();
    while Instant::now() < deadline {
        results.push(local_search(size, &mut random, deadline));
    }
    // The machine's speed drifts, so the results are timed once more, side by side.
    let slowest = results.iter().max_by_key(|&&setting| time(&scene(size, setting), 5));
    let slowest = *slowest.expect("there was time for a search");
    println!("The slowest of {} local searches, with {size} of each:\n", results.len());
    PARAMETERS.iter().zip(slowest).for_each(|((name, _), value)| println!("{value:>6}  {name}"));

    let (found, known) = (scene(size, slowest), slowest_shape(size));
    let [found_ms, known_ms] = [&found, &known].map(|input| time(input, 9).as_secs_f64() * 1e3);
    println!("\n{found_ms:.2} ms, {:.2} times the shape `slowest`", found_ms / known_ms);
    let path = format!("{}/worst-{size}.in", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, found.to_string()).unwrap();
    println!("The input is in {path}");
}

/// From a random setting, changes one or two parameters at a time, and keeps each change that slows the solver.
fn local_search(size: u32, random: &mut Pcg64Mcg, deadline: Instant) -> Setting {
    let mut setting = PARAMETERS.map(|(_, values)| values[below(random, values.len())]);
    let (mut slowest, mut failures) = (Duration::ZERO, 0);
    while failures < MOST_FAILURES && Instant::now() < deadline {
        let mut changed = setting;
        for _ in 0..=below(random, 2) {
            let parameter = below(random, PARAMETERS.len());
            changed[parameter] =
                PARAMETERS[parameter].1[below(random, PARAMETERS[parameter].1.len())];
        }
        let instance = scene(size, changed);
        // Noise only adds time, so a change that seems slower is timed again.
        let slower = |runs| Some(time(&instance, runs)).filter(|&time| time > slowest);
        match slower(1).and_then(|_| slower(2)) {
            Some(time) => (setting, slowest, failures) = (changed, time, 0),
            None => failures += 1,
        }
    }
    setting
}

/// The least time of so many solves.
fn time(instance: &Instance, runs: usize) -> Duration {
    let once = |_| {
        let start = Instant::now();
        black_box(instance.best_profit());
        start.elapsed()
    };
    (0..runs).map(once).min().unwrap_or_default()
}

fn slowest_shape(size: u32) -> Instance {
    let mut gohu = Command::new(env!("CARGO_BIN_EXE_gohu"));
    let output =
        gohu.args(["generate", "--shape", "slowest", "--size", &size.to_string()]).output();
    gohu::read(&output.unwrap().stdout[..]).unwrap().into_instance()
}
