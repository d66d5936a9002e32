use crate::harness::*;
use crate::rustc;

#[test]
fn compiles_without_warnings_and_answers_as_gohu_does() {
    let source = Folder::new().gohu("submission").ok();
    assert!(source.len() < 64 << 10, "{} bytes", source.len());
    assert_has(&source, &["Mattias Akke", "pub(super) fn sweep"]);

    let folder = Folder::new().with("solution.rs", source);
    let binary = folder.path("solution.exe");
    for flags in [&[][..], &["-C", "target-cpu=native"]] {
        rustc::compile(&folder.path("solution.rs"), &binary, flags);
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
}
