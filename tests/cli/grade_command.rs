//! What may stand after `gohu grade`. The compilers beyond Rust's are tried by `.ci/languages.sh`.

use serde_json::json;

use crate::harness::*;

/// One test, whose answer is 11.
fn tests() -> Folder {
    Folder::new().with("a.in", SAMPLE_3).with("scratch/.keep", "")
}

fn grade(folder: &Folder, words: &str) -> Ran {
    folder.shell(&format!("TMPDIR=$PWD/scratch gohu grade --tests a.in {words}"))
}

#[test]
fn a_source_file_is_compiled_and_run_elsewhere_and_leaves_nothing() {
    let source = r#"#![allow(unused)]
        fn main() { std::fs::write("dropped", ""); println!("{}", std::env::args().nth(1).unwrap()) }"#;
    // It is marked as executable, as every file is on some disks.
    let folder = tests().with_program("my try.v2.rs", source);
    assert_has(&grade(&folder, "'./my try.v2.rs' 11").ok(), &["Score: 100/100"]);
    assert_eq!(folder.shell("ls . scratch").ok(), ".:\na.in\nmy try.v2.rs\nscratch\n\nscratch:\n");
}

#[test]
fn a_compile_error_shows_the_compilers_words_as_text() {
    let folder = tests().with("a.rs", "fn main() { missing }").with("a.c", "");
    grade(&folder, "a.rs").refused(&["a.rs: compile error", "cannot find value `missing`"]);
    let folder = folder.with_program("bin/gcc", "#!/bin/sh\nprintf '\\033[2J' >&2; exit 1");
    folder.shell("PATH=$PWD/bin:$PATH gohu grade a.c").refused(&["\n\\u{1b}[2J"]);
}

#[test]
fn a_missing_compiler_is_named() {
    for (file, tool) in [
        ("a.c", "gcc"),
        ("a.cpp", "g++"),
        ("a.rs", "rustc"),
        ("A.java", "javac"),
        ("a.py", "python3"),
    ] {
        let folder = tests().with(file, "");
        run(folder.command("grade").arg(file).env("PATH", "/nowhere"), "").refused(&[
            file,
            tool,
            "not installed",
        ]);
    }
}

#[test]
fn compiling_happens_once_with_the_judges_flags_and_does_not_count() {
    let compiler = r#"#!/bin/sh
        echo "$@" >> "$LOG"; i=0; while [ $i -lt 300000 ]; do i=$((i + 1)); done
        printf '#!/bin/sh\necho 11\n' > solution; chmod +x solution"#;
    let folder = tests()
        .with("a.cpp", "")
        .with("b.in", "1 1 1\n3 12 1\n4 1 1\n2 5\n")
        .with_program("bin/g++", compiler);
    let ran = folder
        .shell("LOG=$PWD/log PATH=$PWD/bin:$PATH gohu grade --tests . --time-limit 0.1 a.cpp");
    assert_has(&ran.ok(), &["2/2", "Score: 100/100"]);
    let log = folder.read("log");
    assert!(log.starts_with("-g -O2 -std=gnu++23 ") && log.lines().count() == 1, "{log}");
}

#[test]
fn a_script_that_can_be_run_is_run_whatever_its_ending() {
    let folder = tests().with_program("a.py", "#!/bin/sh\ncat answer\n").with("answer", "11");
    assert_has(&grade(&folder, "./a.py").ok(), &["Score: 100/100"]);
}

#[test]
fn what_cannot_be_started_gets_a_hint_that_fits() {
    let folder = tests()
        .with_program("here", "#!/bin/sh\n")
        .with("unmarked", "#!/bin/sh\n")
        .with("a.js", "console.log(11)")
        .with_program("no-line", "echo 11\n")
        .with_program("dos", "#!/bin/sh\r\n")
        .with_program("orphan", "#!/no/such/shell\n")
        .with_program("foreign", b"\x01\x02\0\0\0\0");
    let hints = [
        ("here", "write ./here"),
        ("./unmarked", "chmod +x ./unmarked"),
        ("a.js", "INTERPRETER a.js"),
        ("./no-line", "give it a #! line"),
        ("./dos", "carriage return"),
        ("./orphan", "#!/no/such/shell is missing"),
        ("./foreign", "another system"),
        ("scratch", "directory"),
        ("missing.cpp", "no such program or file"),
        ("'echo 11'", "words of their own"),
    ];
    for (word, hint) in hints {
        grade(&folder, word).refused(&["cannot start", hint]);
    }
}

#[test]
fn a_flag_of_gohus_after_the_program_is_passed_on_with_a_warning() {
    let ran = grade(&tests(), "--json echo --time-limit=5 --save --other");
    assert_eq!(ran.json()["counterexample"]["got"], "--time-limit=5 --save --other");
    assert_has(&ran.stderr, &["warning: --time-limit is passed on", "warning: --save is"]);
    assert_eq!(ran.stderr.lines().count(), 2);
}

#[test]
fn a_second_file_is_passed_on_with_a_warning() {
    let folder = tests().with_program("good.py", "#!/bin/sh\necho 11").with("bad.py", "");
    let ran = grade(&folder, "./good.py bad.py 7 a.in");
    assert_has(&ran.stderr, &["only ./good.py is graded; bad.py is", "; a.in is"]);
    assert_eq!((ran.code, ran.stderr.lines().count()), (Some(0), 2));
    // Here the first word may be an interpreter.
    grade(&folder, "sh good.py").ok();
}

#[test]
fn an_overflow_in_rust_is_found_at_the_users_line_and_changes_no_verdict() {
    let module = "pub fn sum(numbers: &[u8]) -> u8 {\n    numbers.iter().sum() // \x1b[2J\n}";
    let main = r#"mod util;
        fn main() {
            let count = std::env::args().count() as u8;
            if count >= 0 { print!("{}", util::sum(&[255, count])) }
        }"#;
    let folder = tests().with("my code/a.rs", main).with("my code/util.rs", module);
    let ran = grade(&folder, "--shrink-time 0.01 'my code/a.rs'");
    assert_has(&ran.stderr, &["warning", "my code/util.rs; the judge needs that file too"]);
    assert_has(
        &ran.stdout,
        &[
            "wrong answer",
            "a number overflows its type, at util.rs:2:\n    numbers.iter().sum() // \\u{1b}[2J\n",
            "a.rs:4: comparison is useless",
        ],
    );
    assert_eq!(folder.shell("ls scratch").ok(), "");
}

#[test]
fn a_program_that_passes_is_checked_only_with_stress() {
    let compiler = r#"#!/bin/sh
        echo >> "$LOG"
        case "$*" in
            *empty.cpp*) code= ;;
            *sanitize*) code='read a b m; [ $m -lt 2000 ] && exit
                echo "$LOG.cpp:1:1: runtime error: index 2000 out of bounds" >&2; exit 1' ;;
            *) code=gohu ;;
        esac
        printf '#!/bin/sh\n%s' "$code" > solution; chmod +x solution"#;
    let folder = tests().with("log.cpp", "a[m] = 0;").with_program("bin/g++", compiler);
    let grade = |flags| {
        let setup = "LOG=$(pwd -P)/log PATH=$PWD/bin:$PATH";
        folder.shell(&format!("{setup} gohu grade --json --tests a.in {flags} log.cpp"))
    };
    assert!(grade("").json()["checks"]["tools"].is_null() && folder.read("log") == "\n");
    let ran = grade("--stress 0.01");
    let finding = &ran.json()["checks"]["finding"];
    assert!(ran.code == Some(0) && ran.json()["score"] == 100, "{ran:?}");
    assert_eq!(finding["place"], json!({ "file": "log.cpp", "line": 1, "text": "a[m] = 0;" }));
    assert_has(finding["generate"].as_str().unwrap(), &["gohu generate", "2000"]);
}

#[test]
fn a_file_that_a_silent_program_writes_is_named() {
    let folder = tests().with("out.txt", "old").with("other.txt", "");
    folder.shell("touch -t 200001010000 out.txt").ok();
    let report = grade(&folder, "--shrink-time 0.01 sh -c 'echo 11 > out.txt'").stdout;
    assert_has(&report, &["(no output)", "wrote the file out.txt.", "ONLINE_JUDGE"]);
    let ran = grade(&folder, "--json --shrink-time 0.01 sh -c 'echo 12 | tee new.txt'");
    assert_eq!(ran.json()["written_files"], json!([]));
}
