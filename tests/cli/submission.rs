use crate::harness::*;
use crate::reference::{Bounds, Random};
use crate::rustc;

#[test]
fn compiles_without_warnings_and_answers_as_gohu_does() {
    let source = Folder::new().gohu("submission").ok();
    // That is the most that Kattis takes. An editor on Windows may save it with CRLF.
    let bytes = source.replace('\n', "\r\n").len();
    assert!(bytes < 128 << 10, "{bytes} bytes");
    assert!(source.contains(include_str!("../../src/model/instance.rs")));
    let parts = ["Mattias Akke", "fn main", "fn sweep", "mod columns", "mod model", "mod sort"];
    assert!(parts.map(|part| source.find(part).expect(part)).is_sorted());
    assert!(source.lines().take(100).any(|line| line.contains("fn sweep")));

    let folder = Folder::new().with("solution.rs", source);
    let binary = folder.path("solution.exe");
    // `.ci/kattis.sh` builds it for the native CPU, as the judge does.
    rustc::compile(&folder.path("solution.rs"), &binary, &[]);
    for (input, answer) in SAMPLES {
        assert_eq!(run(&mut command(&binary), input).ok(), answer);
        assert_eq!(run(&mut command(&binary), input.replace('\n', " \r\n")).ok(), answer);
    }
    for shape in ["random", "comb", "highest-score"] {
        let input = gohu(&format!("generate --shape {shape}"), "").ok();
        assert_eq!(run(&mut command(&binary), &input).ok(), gohu("", &input).ok());
    }
    run(&mut command(&binary), "1 1").refused(&["format"]);
}

#[test]
fn the_plain_solution_is_short_and_answers_as_gohu_does() {
    let source = gohu("submission --plain", "").ok();
    assert!(source.lines().count() <= 100 && !source.contains("unsafe"));
    assert_has(&source, &["Mattias Akke", "Idea:", "Time:", "Memory:"]);

    let folder = Folder::new().with("plain.rs", source);
    let binary = folder.path("plain.exe");
    rustc::compile(&folder.path("plain.rs"), &binary, &["-C", "overflow-checks"]);
    let solve = |input: &str| run(&mut command(&binary), input).ok();
    for (input, answer) in SAMPLES {
        assert_eq!(solve(input), answer);
    }
    for shape in ["random", "comb", "nested", "edge-values", "highest-score", "remove-all"] {
        let input = gohu(&format!("generate --shape {shape}"), "").ok();
        assert_eq!(solve(&input), gohu("", &input).ok(), "{shape}");
    }
    let mut random = Random::new(1);
    for _ in 0..300 {
        let (width, h) = (random.pick(&[6, 15, 60]), random.pick(&[3, 9, 30]));
        let instance = random.instance(Bounds { towers: 20, masts: 15, width, f: 5, h });
        let profit = instance.best_profit();
        assert_eq!(solve(&instance.to_string()), format!("{profit}\n"), "{instance}");
    }
}

#[test]
fn both_compile_without_warnings_in_the_edition_of_cargo_new() {
    for command in ["submission", "submission --plain"] {
        let folder = Folder::new().with("a.rs", gohu(command, "").ok().replace('\n', "\r\n"));
        let flags = ["--edition", "2024", "--emit", "metadata"];
        rustc::compile(&folder.path("a.rs"), &folder.path("a.rmeta"), &flags);
    }
}
