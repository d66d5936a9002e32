//! How long a user waits for a plain `gohu grade`, from the command to the report.
//!
//! `cargo bench --bench grading`

#[path = "common/arguments.rs"]
mod arguments;
#[allow(dead_code)] // Only the time is reported.
#[path = "common/measure.rs"]
mod measure;

use std::fs;
use std::path::Path;

use measure::{interleaved, Contender};

const GOHU: &str = env!("CARGO_BIN_EXE_gohu");

/// The textbook solution in each language, and how it writes a tent's right foot.
const PROGRAMS: [(&str, &str, &str); 5] = [
    ("C", "benches/programs/right.c", "x + h"),
    ("C++", "benches/programs/right.cpp", "x + h"),
    ("Rust", "examples/plain.rs", "x + height"),
    ("Java", "benches/programs/Right.java", "x + h"),
    ("Python", "benches/programs/right.py", "x + h"),
];

fn main() {
    arguments::or_exit();
    println!("| language | right, s | wrong, s |\n| --- | ---: | ---: |");
    let folder = tempfile::tempdir().unwrap();
    for (language, file, right_foot) in PROGRAMS {
        let right = Path::new(env!("CARGO_MANIFEST_DIR")).join(file);
        let wrong = folder.path().join(right.file_name().unwrap());
        let source = fs::read_to_string(&right).unwrap();
        fs::write(&wrong, source.replace(right_foot, &format!("{right_foot} - 1"))).unwrap();

        let args = [&right, &wrong].map(|source| ["grade", source.to_str().unwrap()]);
        let contender = |code: i32| Contender {
            program: Path::new(GOHU),
            args: &args[code as usize],
            // `grade` reads no standard input.
            input: Path::new(GOHU),
            prints: "  group".to_owned(),
            code,
        };
        let figures = interleaved(&[0, 1].map(contender), 3);
        let [right, wrong] = [0, 1].map(|index| figures[index].median_ms / 1e3);
        println!("| {language} | {right:.1} | {wrong:.1} |");
    }
}
