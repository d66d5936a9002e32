//! Whole processes against the floor and the baseline. docs/performance.md gives the method.
//!
//! `cargo bench --bench processes [-- [--against OTHER_GOHU] [FOLDER...]]`

#[path = "../common/arguments.rs"]
mod arguments;
#[path = "../common/measure.rs"]
mod measure;
#[path = "../../tests/common/rustc.rs"]
mod rustc;

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;

use measure::{interleaved, Contender, Figures};

const GOHU: &str = env!("CARGO_BIN_EXE_gohu");
const SCRATCH: &str = env!("CARGO_TARGET_TMPDIR");

/// The fewest rounds, for runs of milliseconds and for runs of seconds.
const ROUNDS: usize = 15;
const LONG_ROUNDS: usize = 3;

fn main() {
    let mut args = arguments::or_exit();
    let other = args.iter().position(|arg| arg == "--against").map(|at| {
        assert!(at + 1 < args.len(), "--against needs the path of a gohu");
        args.drain(at..at + 2).next_back().unwrap().into()
    });
    let programs = Programs {
        other,
        floor: build("benches/programs/floor.rs"),
        baseline: build("examples/plain.rs"),
    };
    for folder in &args {
        programs.compare(folder, &inputs_in(Path::new(folder)));
    }
    if args.is_empty() {
        let shapes = shapes();
        let inputs: Vec<PathBuf> = shapes.iter().map(|shape| generated(shape, 2_000)).collect();
        programs.compare("2,000 of each", &inputs);
        programs.scaling();
    }
}

/// Compiles one of the two programs with the settings of gohu's release profile.
fn build(path: &str) -> PathBuf {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join(path);
    let name = source.file_stem().unwrap().display();
    let binary = Path::new(SCRATCH).join(format!("{name}{}", std::env::consts::EXE_SUFFIX));
    rustc::compile(
        &source,
        &binary,
        &["-Clto", "-Ccodegen-units=1", "-Cpanic=abort", "-Cstrip=symbols"],
    );
    binary
}

fn inputs_in(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap_or_else(|error| {
        eprintln!("error: {}: {error}", folder.display());
        std::process::exit(2)
    });
    let mut inputs: Vec<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    inputs.retain(|path| path.extension().is_some_and(|ending| ending == "in"));
    inputs.sort();
    inputs
}

fn shapes() -> Vec<String> {
    let help = stdout_of(Command::new(GOHU).args(["generate", "--help"]));
    let name = |line: &str| Some(line.trim().strip_prefix("- ")?.split_once(':')?.0.to_owned());
    help.lines().filter_map(name).collect()
}

fn generated(shape: &str, size: u32) -> PathBuf {
    let path = Path::new(SCRATCH).join(format!("size-{size}/{shape}.in"));
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    let mut generate = Command::new(GOHU);
    generate.args(["generate", "--shape", shape, "--size", &size.to_string()]);
    assert!(generate.stdout(File::create(&path).unwrap()).status().unwrap().success());
    path
}

fn stdout_of(command: &mut Command) -> String {
    String::from_utf8(command.output().unwrap().stdout).unwrap()
}

/// The profit of the best plan as the rules give it, for inputs too large for the baseline.
fn profit_by_the_rules(input: &Path) -> String {
    let report = stdout_of(Command::new(GOHU).arg("explain").arg(input));
    let row = report.lines().find(|line| line.starts_with("  profit"));
    let profit = row.and_then(|row| row.split_whitespace().last());
    profit.unwrap_or_else(|| panic!("gohu cannot read {}", input.display())).to_owned()
}

fn plain<'a>(program: &'a Path, input: &'a Path, answer: &str) -> Contender<'a> {
    Contender { program, args: &[], input, prints: format!("{answer}\n"), code: 0 }
}

/// The ratio of two times, or "-" if one was not measured.
fn ratio(over: Option<Figures>, under: Option<Figures>) -> String {
    let ratio = over.zip(under).map(|(over, under)| over.median_ms / under.median_ms);
    ratio.map_or("-".to_owned(), |ratio| format!("{ratio:.2}"))
}

struct Programs {
    floor: PathBuf,
    baseline: PathBuf,
    /// Another build of gohu.
    other: Option<PathBuf>,
}

impl Programs {
    fn compare(&self, title: &str, inputs: &[PathBuf]) {
        println!("\n{title}\n");
        println!("| input | ms | MiB | gohu / floor | other / gohu | baseline / gohu | explain --json / gohu |");
        println!("| --- |{}", " ---: |".repeat(6));
        let (mut over_floor, mut under_other) = (Vec::new(), Vec::new());
        for input in inputs {
            let answer = fs::read_to_string(input.with_extension("ans"));
            let answer =
                answer.map_or_else(|_| profit_by_the_rules(input), |text| text.trim().to_owned());
            let ([floor, gohu, explain], other) = self.measure(input, &answer);
            println!(
                "| {} | {:.2} | {:.1} | {} | {} | {} | {} |",
                input.file_stem().unwrap().display(),
                gohu.median_ms,
                gohu.peak_mib,
                ratio(Some(gohu), Some(floor)),
                ratio(other, Some(gohu)),
                self.baseline_ratio(input, &answer),
                ratio(Some(explain), Some(gohu)),
            );
            let text = fs::read(input).unwrap();
            if text.split(u8::is_ascii_whitespace).nth(2) == Some(b"2000") {
                over_floor.push(gohu.median_ms / floor.median_ms);
                under_other.extend(other.map(|other| other.median_ms / gohu.median_ms));
            }
        }
        println!();
        for (name, ratios) in [("gohu / floor", over_floor), ("other / gohu", under_other)] {
            if let count @ 1.. = ratios.len() {
                let mean = ratios.iter().product::<f64>().powf(1.0 / count as f64);
                println!(
                    "Geometric mean of {name} on the {count} inputs with 2,000 masts: {mean:.2}"
                );
            }
        }
    }

    /// The figures of the floor, gohu and `explain --json`, and of the other gohu.
    fn measure(&self, input: &Path, answer: &str) -> ([Figures; 3], Option<Figures>) {
        let gohu = Path::new(GOHU);
        let prints = format!("{{\"profit\":{answer},");
        let mut contenders = vec![
            plain(&self.floor, input, &fs::metadata(input).unwrap().len().to_string()),
            plain(gohu, input, answer),
            Contender { program: gohu, args: &["explain", "--json"], input, prints, code: 0 },
        ];
        contenders.extend(self.other.as_deref().map(|other| plain(other, input, answer)));
        let figures = interleaved(&contenders, ROUNDS);
        ([figures[0], figures[1], figures[2]], figures.get(3).copied())
    }

    /// The baseline sweeps the caches, which would slow the floor. So it meets gohu alone.
    fn baseline_ratio(&self, input: &Path, answer: &str) -> String {
        let in_contest = Command::new(GOHU).arg("validate").arg(input).output().unwrap().status;
        let contenders =
            [&self.baseline, Path::new(GOHU)].map(|program| plain(program, input, answer));
        let figures =
            if in_contest.success() { interleaved(&contenders, ROUNDS) } else { Vec::new() };
        ratio(figures.first().copied(), figures.last().copied())
    }

    fn scaling(&self) {
        for size in [30_000, 100_000] {
            println!("\n{size} of each\n");
            println!("| shape | ms | MiB | other / gohu |\n| --- | ---: | ---: | ---: |");
            for shape in ["sparse", "random", "nested", "comb", "camps", "slowest"] {
                let input = generated(shape, size);
                let answer = profit_by_the_rules(&input);
                let programs = [Path::new(GOHU)].into_iter().chain(self.other.as_deref());
                let contenders: Vec<_> =
                    programs.map(|program| plain(program, &input, &answer)).collect();
                let figures = interleaved(&contenders, LONG_ROUNDS);
                let (gohu, ratio) = (figures[0], ratio(figures.get(1).copied(), Some(figures[0])));
                println!("| {shape} | {:.0} | {:.0} | {ratio} |", gohu.median_ms, gohu.peak_mib);
            }
        }
    }
}
