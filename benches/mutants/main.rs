//! Grades every mutant of the plain solution. docs/testing.md gives the method.
//!
//! `cargo bench --bench mutants [-- SEED]`

#[path = "../common/arguments.rs"]
mod arguments;
mod mutate;
#[path = "../common/trial.rs"]
mod trial;

use std::collections::BTreeSet;
use std::process::{Command, ExitCode};

use trial::{in_parallel, trial};

const PLAIN: &str = include_str!("../../examples/plain.rs");
/// The mutants that are right, each below the reason why.
const EQUIVALENT: &str = include_str!("equivalent.txt");

fn main() -> ExitCode {
    let args = arguments::or_exit();
    let seed = args.first().map_or("1", String::as_str);
    let listed = EQUIVALENT.lines().filter_map(|line| line.strip_prefix("    "));
    let listed: BTreeSet<_> = listed.collect();
    let try_source = |source: &str, is_right| {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("mutant.rs");
        std::fs::write(&path, source).unwrap();
        // Given the source, each grading would compile it twice.
        let binary = path.with_extension("exe");
        let mut rustc = Command::new("rustc");
        let built =
            rustc.arg("-O").arg("--edition=2021").arg(&path).arg("-o").arg(&binary).output();
        built.unwrap().status.success().then(|| trial(&[binary.as_ref()], seed, is_right))
    };
    assert!(try_source(PLAIN, false).is_some_and(|it| it.plain.is_empty() && it.missed.is_empty()));
    let trials = in_parallel(mutate::mutants(PLAIN), |mutant| {
        Some((try_source(&mutant.source, listed.contains(&*mutant.label))?, mutant.label))
    });

    let survivors = trials.iter().filter(|(trial, _)| trial.suite.is_empty());
    let survivors: BTreeSet<_> = survivors.map(|(_, label)| label.as_str()).collect();
    let lenient: Vec<_> = trials.iter().filter(|(trial, _)| !trial.missed.is_empty()).collect();
    for (trial, label) in &lenient {
        println!("KEEPS groups {:?}, in which it can fail: {label}", trial.missed);
    }
    survivors.difference(&listed).for_each(|label| println!("SURVIVES, unexplained: {label}"));
    listed.difference(&survivors).for_each(|label| println!("LISTED, but no survivor: {label}"));
    println!(
        "{} mutants compile: {} are caught, and {} of the others are shown to be equivalent",
        trials.len(),
        trials.len() - survivors.len(),
        survivors.intersection(&listed).count()
    );
    ExitCode::from(u8::from(survivors != listed || !lenient.is_empty()))
}
