//! Whole processes against the floor and the baseline. docs/performance.md gives the method.
//!
//! `cargo bench --bench processes [-- FOLDER...]`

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

fn main() {
    let args: Vec<String> = std::env::args().skip(1).collect();
    // `cargo test --benches` starts this too, with a build whose times would mean nothing.
    if !args.iter().any(|arg| arg == "--bench") {
        return;
    }
    let programs = Programs {
        floor: build("benches/programs/floor.rs"),
        baseline: build("examples/plain.rs"),
    };
    let folders: Vec<&String> = args.iter().filter(|arg| *arg != "--bench").collect();
    for folder in &folders {
        programs.compare(folder, &inputs_in(Path::new(folder)));
    }
    if folders.is_empty() {
        let shapes = shapes();
        let inputs: Vec<PathBuf> = shapes.iter().map(|shape| generated(shape, 2_000)).collect();
        programs.compare("2,000 of each", &inputs);
        scaling();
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

struct Programs {
    floor: PathBuf,
    baseline: PathBuf,
}

impl Programs {
    fn compare(&self, title: &str, inputs: &[PathBuf]) {
        println!("\n{title}\n");
        println!("| input | floor ms | gohu ms | × floor | baseline ms | × gohu | explain --json × gohu | gohu MiB | baseline MiB |");
        println!("| --- |{}", " ---: |".repeat(8));
        let mut full_size = Vec::new();
        for input in inputs {
            let [floor, gohu, explain, baseline, gohu_beside_it] = self.measure(input);
            let ratio = gohu.median_ms / floor.median_ms;
            println!(
                "| {} | {:.2} | {:.2} | {ratio:.2} | {:.1} | {:.1} | {:.1} | {:.1} | {:.1} |",
                input.file_stem().unwrap().display(),
                floor.median_ms,
                gohu.median_ms,
                baseline.median_ms,
                baseline.median_ms / gohu_beside_it.median_ms,
                explain.median_ms / gohu.median_ms,
                gohu.peak_mib,
                baseline.peak_mib
            );
            let text = fs::read(input).unwrap();
            if text.split(u8::is_ascii_whitespace).nth(2) == Some(b"2000") {
                full_size.push(ratio);
            }
        }
        if let count @ 1.. = full_size.len() {
            let mean = full_size.iter().product::<f64>().powf(1.0 / count as f64);
            println!(
                "\nGeometric mean over the {count} inputs with 2,000 masts: {mean:.2} × floor"
            );
        }
    }

    /// The figures of the floor, gohu, `explain --json`, the baseline, and gohu beside that.
    fn measure(&self, input: &Path) -> [Figures; 5] {
        let answer = fs::read_to_string(input.with_extension("ans"));
        let answer =
            answer.map_or_else(|_| profit_by_the_rules(input), |text| text.trim().to_owned());
        let gohu = Path::new(GOHU);
        let figures = interleaved(&[
            plain(&self.floor, input, &fs::metadata(input).unwrap().len().to_string()),
            plain(gohu, input, &answer),
            Contender {
                program: gohu,
                args: &["explain", "--json"],
                input,
                prints: format!("{{\"profit\":{answer},"),
                code: 0,
            },
        ]);
        let in_contest =
            Command::new(GOHU).arg("validate").arg(input).output().unwrap().status.success();
        // The baseline sweeps the caches, which would slow the floor and so flatter the ratio.
        let apart = match in_contest {
            true => {
                interleaved(&[&self.baseline, gohu].map(|program| plain(program, input, &answer)))
            }
            false => vec![Figures { median_ms: f64::NAN, peak_mib: f64::NAN }; 2],
        };
        [figures[0], figures[1], figures[2], apart[0], apart[1]]
    }
}

fn scaling() {
    println!("\nScaling\n");
    println!("| shape | 2,000 ms | 20,000 ms | × 2,000 | 100,000 ms | × 20,000 | 2,000 MiB | 20,000 MiB | 100,000 MiB |");
    println!("| --- |{}", " ---: |".repeat(8));
    for shape in ["sparse", "random", "band", "nested", "all-overlapping", "comb"] {
        let inputs = [2_000, 20_000, 100_000].map(|size| generated(shape, size));
        let contenders = inputs
            .each_ref()
            .map(|input| plain(Path::new(GOHU), input, &profit_by_the_rules(input)));
        let figures = interleaved(&contenders);
        let [small, medium, large] = [0, 1, 2].map(|index| figures[index].median_ms);
        let peaks: Vec<String> =
            figures.iter().map(|figures| format!("{:.1}", figures.peak_mib)).collect();
        println!(
            "| {shape} | {small:.2} | {medium:.1} | {:.1} | {large:.0} | {:.1} | {} |",
            medium / small,
            large / medium,
            peaks.join(" | ")
        );
    }
}
