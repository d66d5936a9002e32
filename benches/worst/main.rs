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
use scene::{below, scene, Setting, KNOBS};

/// A climb is given up for a fresh one after so many turns of the knobs that did not slow the solver.
const PATIENCE: usize = 120;

fn main() {
    let args = arguments::or_exit();
    let mut numbers = args.iter();
    let mut number = |default| numbers.next().map_or(default, |arg| arg.parse().expect("a number"));
    let (size, seconds): (u32, u32) = (number(2_000), number(60));

    let deadline = Instant::now() + Duration::from_secs(seconds.into());
    let mut random = Pcg64Mcg::seed_from_u64(1);
    let mut summits = Vec::new();
    while Instant::now() < deadline {
        summits.push(climb(size, &mut random, deadline));
    }
    // The machine's speed drifts, so the summits are timed once more, side by side.
    let slowest = summits.iter().max_by_key(|&&setting| time(&scene(size, setting), 5));
    let slowest = *slowest.expect("there was time for a climb");
    println!("The slowest of {} climbs, with {size} of each:\n", summits.len());
    KNOBS.iter().zip(slowest).for_each(|((name, _), value)| println!("{value:>6}  {name}"));

    let (found, known) = (scene(size, slowest), slowest_shape(size));
    let [found_ms, known_ms] = [&found, &known].map(|input| time(input, 9).as_secs_f64() * 1e3);
    println!("\n{found_ms:.2} ms, {:.2} times the shape `slowest`", found_ms / known_ms);
    let path = format!("{}/worst-{size}.in", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, found.to_string()).unwrap();
    println!("The input is in {path}");
}

/// From a random setting, turns one or two knobs at a time, and keeps each turn that slows the solver.
fn climb(size: u32, random: &mut Pcg64Mcg, deadline: Instant) -> Setting {
    let mut setting = KNOBS.map(|(_, values)| values[below(random, values.len())]);
    let (mut slowest, mut failures) = (Duration::ZERO, 0);
    while failures < PATIENCE && Instant::now() < deadline {
        let mut turned = setting;
        for _ in 0..=below(random, 2) {
            let knob = below(random, KNOBS.len());
            turned[knob] = KNOBS[knob].1[below(random, KNOBS[knob].1.len())];
        }
        let instance = scene(size, turned);
        // Noise only adds time, so a turn that seems slower is timed again.
        let slower = |runs| Some(time(&instance, runs)).filter(|&time| time > slowest);
        match slower(1).and_then(|_| slower(2)) {
            Some(time) => (setting, slowest, failures) = (turned, time, 0),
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
