//! Grades every mutant of the plain solution. docs/testing.md gives the method.
//!
//! `cargo bench --bench mutants [-- SEED]`

#[path = "../common/arguments.rs"]
mod arguments;
mod mutate;

use std::collections::BTreeSet;
use std::process::{Command, ExitCode};
use std::sync::Mutex;

use gohu::{Group, Instance};
use kdam::TqdmIterator;
use mutate::Mutant;
use serde_json::Value;

const PLAIN: &str = include_str!("../../examples/plain.rs");
/// The mutants that are right, each below the reason why.
const EQUIVALENT: &str = include_str!("equivalent.txt");

fn main() -> ExitCode {
    let args = arguments::or_exit();
    let seed = args.first().map_or("1", String::as_str);
    assert!(grade(PLAIN, seed).is_some_and(|report| report["score"] == 100));
    let reports = grade_all(mutate::mutants(PLAIN), seed);

    let survivors = reports.iter().filter(|(_, report)| report["score"] == 100);
    let survivors = BTreeSet::from_iter(survivors.map(|(label, _)| label.as_str()));
    let listed = EQUIVALENT.lines().filter_map(|line| line.strip_prefix("    "));
    let listed = BTreeSet::from_iter(listed);
    for (label, report) in &reports {
        for group in lenient_groups(report) {
            println!("passes group {group}, which allows its counterexample: {label}");
        }
    }
    survivors.difference(&listed).for_each(|label| println!("SURVIVES, unexplained: {label}"));
    listed.difference(&survivors).for_each(|label| println!("LISTED, but no survivor: {label}"));
    println!(
        "{} mutants compile: {} are caught, and {} of the others are shown to be equivalent",
        reports.len(),
        reports.len() - survivors.len(),
        survivors.intersection(&listed).count()
    );
    ExitCode::from(u8::from(survivors != listed))
}

/// The label and the report of each mutant that compiles.
fn grade_all(mutants: Vec<Mutant>, seed: &str) -> Vec<(String, Value)> {
    let queue = Mutex::new(mutants.into_iter().tqdm());
    let next = || queue.lock().unwrap().next();
    let work = || {
        let graded = |mutant: Mutant| Some((mutant.label, grade(&mutant.source, seed)?));
        Vec::from_iter(std::iter::from_fn(next).filter_map(graded))
    };
    std::thread::scope(|scope| {
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        let workers = Vec::from_iter((0..cores).map(|_| scope.spawn(work)));
        workers.into_iter().flat_map(|worker| worker.join().unwrap()).collect()
    })
}

/// The report of `gohu grade`, or `None` if `source` does not compile.
fn grade(source: &str, seed: &str) -> Option<Value> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mutant.rs");
    std::fs::write(&path, source).unwrap();
    let mut gohu = Command::new(env!("CARGO_BIN_EXE_gohu"));
    gohu.args(["grade", "--json", "--time-limit", "1", "--shrink-time", "0.2", "--seed", seed]);
    let output = gohu.arg(path).output().unwrap();
    let stderr = String::from_utf8_lossy(&output.stderr);
    let report = serde_json::from_slice(&output.stdout).ok();
    assert!(report.is_some() || stderr.contains("cannot compile it"), "{stderr}");
    report
}

/// The groups that gave their points though they could have held a test that fails.
fn lenient_groups(report: &Value) -> Vec<u32> {
    let Some(input) = report["counterexample"]["input"].as_str() else { return Vec::new() };
    let instance: Instance = input.parse().unwrap();
    let is_lenient = |group: &&Group| {
        report["groups"][group.number() as usize - 1]["verdict"] == "accepted"
            && group.contains(&instance)
    };
    Group::ALL.iter().filter(is_lenient).map(Group::number).collect()
}
