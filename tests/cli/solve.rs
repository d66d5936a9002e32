use std::io::Write;

use crate::harness::*;

#[test]
fn prints_only_the_answer_from_a_file_or_standard_input() {
    for (input, answer) in SAMPLES {
        assert_eq!(gohu("", input).ok(), answer);
        assert_eq!(gohu("-", input).ok(), answer);
        assert_eq!(Folder::new().with("case.in", input).gohu("case.in").ok(), answer);
    }
}

#[test]
fn takes_inputs_past_the_contests_limits() {
    assert_eq!(gohu("", "0 0 0\n").ok(), "0\n");
    assert_eq!(gohu("", "1 0 1\n1000000000 1000 100000\n1000000000 100000\n").ok(), "100000000\n");
}

#[test]
fn help_shows_the_format_and_an_example() {
    assert_has(&gohu("--help", "").ok(), &["A B M", "x f h", "| gohu", "Exit codes"]);
}

#[test]
fn an_unknown_flag_is_bad_usage() {
    gohu("--fast", "").refused(&["--fast"]);
}

#[test]
fn a_closed_pipe_ends_quietly() {
    for args in ["", "explain", "explain --json", "draw", "validate"] {
        let mut child = command(GOHU).args(args.split_whitespace()).spawn().unwrap();
        drop(child.stdout.take());
        child.stdin.take().unwrap().write_all(SAMPLE_2.as_bytes()).unwrap();
        let output = child.wait_with_output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{args}: {output:?}");
    }
}

#[test]
fn completions_name_the_commands_and_flags() {
    let shells = [
        ("bash", "complete -F"),
        ("zsh", "#compdef"),
        ("fish", "complete -c"),
        ("powershell", "Register-ArgumentCompleter"),
        ("elvish", "edit:completion"),
    ];
    for (shell, mark) in shells {
        let script = gohu(&format!("completions {shell}"), "").ok();
        assert_has(&script, &[mark, "explain", "time-limit"]);
    }
    gohu("completions csh", "").refused(&["csh", "bash"]);
}

#[test]
fn a_mistyped_command_gets_a_suggestion() {
    let folder = Folder::new().with("a.in", SAMPLE_2);
    for words in ["explian a.in", "explian", "explian --json a.in", "Explain a.in"] {
        folder.gohu(words).refused(&["did you mean `explain`?"]);
    }
    folder.gohu("grad -- echo 0").refused(&["did you mean `grade`?"]);
    folder.gohu("a.in draw").refused(&["gohu draw a.in"]);
    folder.gohu("a.in b.in").refused(&["a.in", "cannot be followed by b.in"]);
    folder.gohu("explain.in").refused(&["explain.in: cannot open"]);
    assert_eq!(folder.with("explian", SAMPLE_2).gohu("explian").ok(), "220\n");
}

/// gohu has an entry point of its own, which must do what Rust's does.
#[cfg(target_os = "linux")]
#[test]
fn a_closed_stream_gets_a_stand_in_and_a_pipe_with_no_reader_is_no_error() {
    let folder = Folder::new().with("a.in", SAMPLE_2);
    let program = "sh -c 'readlink /proc/$PPID/fd/0'";
    let ran =
        folder.shell(&format!("gohu grade --tests a.in --json --shrink-time 0.01 {program} <&-"));
    assert_eq!(ran.json()["counterexample"]["got"], "/dev/null");
    let ran = folder.shell("(gohu generate --size 20000; echo $? >&2) | true");
    assert_eq!(ran.stderr, "0\n");
}
