//! How long a user waits for `gohu grade`, from the command to the report.
//!
//! `cargo bench --bench grading [-- OTHER_GOHU]`

#[path = "common/arguments.rs"]
mod arguments;
#[path = "common/measure.rs"]
mod measure;

use std::path::Path;

use measure::{interleaved, Contender};

const GOHU: &str = env!("CARGO_BIN_EXE_gohu");

fn main() {
    let args = arguments::or_exit();
    let others = args.iter().map(String::as_str);
    let graders = Vec::from_iter([GOHU].into_iter().chain(others));

    println!("| program | grader | ms | × this build | MiB |\n| --- | --- | ---: | ---: | ---: |");
    let source = |name| format!("{}/benches/programs/{name}", env!("CARGO_MANIFEST_DIR"));
    let (cpp, java) = (source("right.cpp"), source("Right.java"));
    let programs = [
        ("echo 0", &["echo", "0"][..], 1),
        ("gohu", &[GOHU], 0),
        ("right, C++", &[&cpp], 0),
        ("right, Java", &[&java], 0),
    ];
    for (name, program, code) in programs {
        let args = [&["grade", "--shrink-time", "0.01", "--"], program].concat();
        let contender = |grader| Contender {
            program: Path::new(grader),
            args: &args,
            // `grade` reads no standard input.
            input: Path::new(GOHU),
            prints: "  group".to_owned(),
            code,
        };
        let figures = interleaved(&Vec::from_iter(graders.iter().map(contender)), 3);
        for (&grader, own) in graders.iter().zip(&figures) {
            let grader = if grader == GOHU { "this build" } else { grader };
            let (ms, ratio) = (own.median_ms, own.median_ms / figures[0].median_ms);
            println!("| {name} | {grader} | {ms:.0} | {ratio:.2} | {:.0} |", own.peak_mib);
        }
    }
}
