//! Programs that misbehave, written as shell scripts.

use std::fs::File;
use std::io::Read;
use std::process::Child;
use std::time::Duration;

use crate::harness::*;

/// One test, whose answer is 220.
fn tests() -> Folder {
    Folder::new().with("tests/a.in", SAMPLE_2)
}

fn grade(folder: &Folder, flags: &str, script: &str) -> Ran {
    run(folder.command(&format!("grade --tests tests {flags} -- sh -c")).arg(script), "")
}

fn verdict(folder: &Folder, flags: &str, script: &str) -> String {
    let report = grade(folder, &format!("--json --shrink-time 0.01 {flags}"), script).json();
    report["groups"][3]["verdict"].as_str().unwrap().to_owned()
}

#[test]
fn white_space_and_debug_output_do_not_fail_a_right_answer() {
    for script in [
        r"printf '220\r\n'",
        r"printf '\n 220  \n\n'",
        "printf 220",
        "yes | head -c 20000000 >&2; echo 220",
    ] {
        assert_eq!(verdict(&tests(), "--time-limit 60", script), "accepted", "{script}");
    }
}

#[test]
fn tokens_are_compared_as_text() {
    for script in ["echo 220 0", "echo 0220", "echo +220", "echo 220.0", "true"] {
        assert_eq!(verdict(&tests(), "", script), "wrong answer", "{script}");
    }
}

#[test]
fn a_right_answer_does_not_excuse_a_crash() {
    for script in ["echo 220; exit 3", "echo 220; kill -SEGV $$"] {
        assert_eq!(verdict(&tests(), "", script), "run-time error", "{script}");
    }
}

#[test]
fn a_program_that_never_reads_does_not_hang_the_runner() {
    let folder = Folder::new().with("tests/big.in", gohu("generate --shape remove-all", "").ok());
    assert_eq!(verdict(&folder, "", "echo 0"), "accepted");
    assert_eq!(verdict(&folder, "--time-limit 0.2", "sleep 600"), "time limit");
}

#[test]
fn endless_output_is_cut_off_at_8_mib() {
    let padded = |bytes: usize| format!("printf 220; yes ' ' | head -c {}", bytes - 3);
    assert_eq!(verdict(&tests(), "--time-limit 60", &padded(8 << 20)), "accepted");
    assert_eq!(verdict(&tests(), "--time-limit 60", &padded((8 << 20) + 1)), "output limit");
    assert_eq!(verdict(&tests(), "--time-limit 60", "yes"), "output limit");
    assert_eq!(verdict(&tests(), "--time-limit 0.2", "yes >&2"), "time limit");
}

#[test]
fn control_characters_are_shown_escaped() {
    let ran = grade(&tests(), "", r"printf '\033[2J\a\377'; printf '\033]0;x\a' >&2; exit 1");
    assert!(!ran.stdout.contains(['\x1b', '\x07']), "{ran:?}");
    assert_has(&ran.stdout, &[r"\u{1b}[2J\u{7}", r"stderr: \u{1b}]0;x"]);
}

#[test]
fn the_command_is_run_with_no_shell() {
    let folder = tests();
    let ran = run(folder.command("grade --tests tests --json -- echo").arg("$(touch made); *"), "");
    assert_eq!(ran.json()["counterexample"]["got"], "$(touch made); *");
    assert!(!folder.path("made").exists());
}

/// Grades a script that leaves a child holding a named pipe. Returns once the child has it.
fn start_with_a_child(folder: &Folder, time_limit: &str, then: &str) -> (Child, File) {
    run(command("mkfifo").arg(folder.path("pipe")), "").ok();
    let mut grader =
        folder.command(&format!("grade --tests tests --time-limit {time_limit} -- sh -c"));
    let grader = grader.arg(format!("exec 3>pipe; sleep 600 & {then}")).spawn().unwrap();
    (grader, File::open(folder.path("pipe")).unwrap())
}

/// The pipe ends only when every process that holds it is gone.
fn assert_all_gone(mut pipe: File) {
    let (sender, ended) = std::sync::mpsc::channel();
    std::thread::spawn(move || sender.send(pipe.read_to_end(&mut Vec::new()).is_ok()));
    assert_eq!(ended.recv_timeout(Duration::from_secs(60)), Ok(true), "a child survived");
}

#[test]
fn no_child_survives_a_time_out_or_a_clean_exit() {
    for (then, code) in [("wait", 1), ("echo 220", 0)] {
        let folder = tests();
        let (mut grader, pipe) = start_with_a_child(&folder, "1", then);
        assert_eq!(grader.wait().unwrap().code(), Some(code));
        assert_all_gone(pipe);
    }
}

#[test]
fn no_child_survives_ctrl_c_or_termination() {
    for signal in ["INT", "TERM"] {
        let folder = tests();
        let (mut grader, pipe) = start_with_a_child(&folder, "600", "wait");
        run(command("sh").arg("-c").arg(format!("kill -{signal} {}", grader.id())), "").ok();
        assert_eq!(grader.wait().unwrap().code(), Some(130));
        assert_all_gone(pipe);
    }
}
