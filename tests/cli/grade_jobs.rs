//! `grade` with several runs at a time.

use crate::grade::contestant;
use crate::harness::*;

/// Tests whose answers are 1, 11 and 220, in the order in which they run.
fn tests() -> Folder {
    Folder::new().with("t/a.in", SAMPLE_1).with("t/b.in", SAMPLE_3).with("t/c.in", SAMPLE_2)
}

#[test]
fn more_jobs_than_cores_give_what_one_gives() {
    for fault in ["never-removes-all", "crashes-past-three-masts"] {
        let [one, many] = [1, 12].map(|jobs| {
            let flags = format!("grade --json --stress 0 --shrink-time 1e-9 -j {jobs}");
            let ran = run(Folder::new().command(&flags).arg(contestant()).arg(fault), "");
            ["verdict", "tests", "passed", "failed_test"].map(|key| ran.groups(key))
        });
        assert!(one == many && one[0][3] != "accepted", "{one:?} {many:?}");
    }
}

#[test]
fn each_run_of_a_source_has_an_empty_folder() {
    let source = r#"fn main() {
        std::fs::File::create_new("answer.txt").unwrap();
        std::thread::sleep(std::time::Duration::from_millis(50));
    }"#;
    let ran =
        tests().with("a.rs", source).gohu("grade --json --tests t -j 3 --shrink-time 0.1 a.rs");
    assert_eq!(ran.groups("verdict"), ["wrong answer"; 4]);
    assert_eq!(ran.json()["counterexample"]["deterministic"], true);
    assert_eq!(ran.json()["written_files"], serde_json::json!(["answer.txt"]));
}

#[test]
fn a_bad_number_of_jobs_is_refused() {
    for jobs in ["0", "1.5", "999"] {
        tests().gohu(&format!("grade --jobs {jobs} a.rs")).refused(&[jobs, "from 1 to 256"]);
    }
}

#[cfg(unix)]
mod scripts {
    use super::*;

    /// Runs one of three `scripts` on each test. The script is then answered for, unless it exits.
    fn grade(folder: &Folder, flags: &str, [a, b, c]: [&str; 3]) -> Ran {
        let script = format!(
            "await() {{ until [ -e $1 ]; do sleep 0.02; done; }}
             answer=$(gohu); case $answer in 1) {a};; 11) {b};; 220) {c};; esac; echo $answer"
        );
        let line = format!("gohu grade --json --tests t --shrink-time 1e-9 {flags} sh -c \"$0\"");
        run(folder.shell_command(&line).arg(script), "")
    }

    #[test]
    fn a_command_runs_one_at_a_time_unless_more_are_asked_for() {
        let lock = "mkdir lock || exit; sleep 0.1; rmdir lock";
        assert_eq!(grade(&tests(), "", [lock; 3]).json()["score"], 100);
        let meeting = ["touch a; await b", "touch b; await c", "touch c; await a"];
        assert_eq!(grade(&tests(), "-j 3", meeting).json()["score"], 100);
    }

    #[test]
    fn a_run_that_is_slow_beside_others_runs_again_with_none() {
        let slow_once = "await b; mkdir once && while :; do :; done; kill -0 $(cat b) && exit 1";
        let waits_once = "[ -e b ] || { echo $$ > new; mv new b; exec sleep 600; }";
        let ran = grade(&tests(), "-j 3 --time-limit 0.5", [slow_once, waits_once, ":"]);
        assert_eq!(ran.groups("passed"), [1, 3, 3, 3]);
    }

    #[cfg(target_os = "linux")]
    #[test]
    fn a_process_that_leaves_its_group_and_parent_stays_with_its_run() {
        // Another run's end does not end it.
        let helped = "(setsid sh -c 'touch left; sleep 0.5; touch done' &); await done";
        let folder = tests();
        let ran = grade(&folder, "-j 3", [&format!("echo >> runs; {helped}"), "await left", ":"]);
        assert!(ran.json()["score"] == 100 && folder.read("runs") == "\n", "{ran:?}");

        // Its memory counts for its own run, and for no other.
        let hog = "(setsid sh -c 'dd if=/dev/zero bs=80M count=1 | sleep 9' &); touch c; sleep 9";
        let beside = "await c; sleep 0.5";
        let ran = grade(&tests(), "-j 3 --memory-limit 40", [beside, beside, hog]);
        assert_eq!(ran.groups("passed"), [1, 2, 2, 2]);
        assert_eq!(ran.groups("verdict")[3], "memory limit");
    }
}
