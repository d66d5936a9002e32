//! Scoring, shrinking and reports, on programs that are functions and on a clock that is a sum.

use std::collections::HashSet;
use std::sync::LazyLock;
use std::time::Duration;

use gohu::{Group, Instance};

use super::cases::{self, Case};
use super::counterexample::Counterexample;
use super::program::{Allowance, Ending, Program, Run, Shortfalls, Usage, MIB};
use super::report::{self, Grading};
use super::{scoring, shrink};
use crate::commands::explain::Screen;
use crate::failure::Failure;

static SUITE: LazyLock<Vec<Case>> = LazyLock::new(cases::built_in);

/// What each run adds to the clock.
const TICK: Duration = Duration::from_millis(10);

struct Fake<F> {
    behaviour: F,
    inputs: Vec<Vec<u8>>,
}

impl<F: Fn(&Instance) -> Run> Program for Fake<F> {
    fn run(&mut self, input: &[u8]) -> Result<Run, Failure> {
        self.inputs.push(input.to_vec());
        Ok((self.behaviour)(&gohu::validate(input, None).unwrap().unwrap()))
    }

    fn clock(&self) -> Duration {
        TICK * self.inputs.len() as u32
    }
}

/// Right, except that where `is_hit` it prints "-1" and "debug", and ends with `ending`.
fn failing(ending: Ending, is_hit: impl Fn(&Instance) -> bool) -> impl Fn(&Instance) -> Run {
    move |instance| {
        if !is_hit(instance) {
            return Run { stdout: instance.best_profit().to_string().into(), ..Run::default() };
        }
        let mut run = Run { ending: ending.clone(), stdout: "-1".into(), ..Run::default() };
        run.stderr.push(b"debug\t\x1b[2J\n");
        run
    }
}

/// The grading on the built-in suite, and the inputs that the program was given.
fn grade(
    behaviour: impl Fn(&Instance) -> Run,
    shrink_ticks: u32,
) -> (Grading<'static>, Vec<Vec<u8>>) {
    let mut program = Fake { behaviour, inputs: Vec::new() };
    let groups = scoring::score(&mut program, &SUITE).unwrap();
    let shrink = |start| shrink::shrink(start, &mut program, TICK * shrink_ticks).unwrap();
    let counterexample = Counterexample::among(&groups).map(shrink);
    let allowance = Allowance { time: Duration::from_secs(2), memory_mib: 1_024 };
    (
        Grading { groups, counterexample, allowance, shortfalls: Shortfalls::default() },
        program.inputs,
    )
}

fn text(grading: &Grading) -> String {
    report::text(grading, Screen { columns: 80, rows: 30, colour: false })
}

fn scores(grading: &Grading) -> Vec<u32> {
    grading.groups.iter().map(|group| group.score()).collect()
}

#[test]
fn one_failed_test_costs_the_groups_that_hold_it_on_the_judge() {
    let costs = [
        ("sample/3", [23, 0, 0, 0]),
        ("secret/group1/05-nested", [0, 0, 0, 0]),
        ("secret/group1/18-random", [0, 10, 22, 0]),
        ("secret/group2/05-nested", [23, 0, 0, 0]),
        ("secret/group3/05-nested", [23, 10, 0, 0]),
        ("secret/group4/05-nested", [23, 10, 22, 0]),
    ];
    for (name, expected) in costs {
        let case = SUITE.iter().find(|case| case.name == name).expect(name);
        let (grading, _) =
            grade(failing(Ending::OutOfTime, |instance| instance.to_string() == case.input), 0);
        assert_eq!(scores(&grading), expected, "{name}");
    }
    // Sample 3 would fit group 1, so it is its home that spares that group.
    assert!(Group::ALL[0].contains(&SUITE[2].instance));
}

#[test]
fn each_test_runs_once_and_the_most_used_is_reported() {
    let (grading, inputs) = grade(
        |instance| {
            let masts = instance.masts().len() as u64;
            let usage = Usage {
                time: Duration::from_micros(500 * masts),
                peak_bytes: Some(masts * MIB / 2),
            };
            Run { usage, ..failing(Ending::Finished, |_| false)(instance) }
        },
        0,
    );
    assert_eq!((inputs.len(), HashSet::<_>::from_iter(&inputs).len()), (SUITE.len(), SUITE.len()));
    let (text, json) = (text(&grading), report::json(&grading));
    assert!(text.contains("0.050 s    50 MiB\n") && text.ends_with("Score: 100/100\n"), "{text}");
    assert_eq!(
        [&json["groups"][3]["slowest_seconds"], &json["groups"][3]["peak_mib"]],
        [1.0, 1000.0]
    );
}

#[test]
fn a_slow_program_keeps_the_small_groups_and_is_not_run_on() {
    let (grading, inputs) =
        grade(failing(Ending::OutOfTime, |instance| instance.masts().len() > 25), 999);
    assert_eq!(scores(&grading), [0, 10, 0, 0]);
    assert!(grading.counterexample.is_none());
    let is_large =
        |input: &&Vec<u8>| gohu::read(&input[..]).unwrap().into_instance().masts().len() > 25;
    assert!(inputs.iter().filter(is_large).count() <= 3);
}

#[test]
fn every_way_to_fail_is_named_and_shown_once_with_its_standard_error() {
    let ways = [
        (Ending::Finished, "wrong answer", "Got:      -1\n  stderr"),
        (Ending::Crashed("exit status: 3".into()), "run-time error", "Ended by: exit status: 3\n"),
        (Ending::OutOfTime, "time limit", "Ended by: the time limit, 2 s\n"),
        (Ending::Stalled, "time limit", "wall-clock limit, 9 s, after only 0.000 s of CPU time"),
        (Ending::OutOfMemory, "memory limit", "Ended by: the memory limit, 1024 MiB\n"),
        (Ending::Flooded, "output limit", "Ended by: the output limit, 8 MiB\n"),
    ];
    for (ending, verdict, cause) in ways {
        let (grading, _) = grade(failing(ending, |_| true), 9);
        let (text, json) = (text(&grading), report::json(&grading));
        assert!(text.contains(verdict) && text.contains(cause), "{text}");
        assert_eq!(text.matches("  stderr: debug    \\u{1b}[2J\n").count(), 1, "{text}");
        assert_eq!(
            [&json["groups"][0]["verdict"], &json["groups"][0]["stderr"]],
            [verdict, "debug\t\x1b[2J\n"]
        );
    }
}

#[test]
fn what_the_system_cannot_do_is_told_where_it_matters() {
    for (ending, is_crash) in
        [(Ending::Crashed("signal: 11".into()), true), (Ending::Finished, false)]
    {
        let (mut grading, _) = grade(failing(ending, |_| true), 0);
        grading.shortfalls =
            Shortfalls { stack: Some("Small stack.".into()), limits: Some("No limits.") };
        let text = text(&grading);
        assert!(text.contains("No limits.") && text.contains("Small stack.") == is_crash, "{text}");
        assert_eq!(report::json(&grading)["caveat"], "No limits.");
    }
}

#[test]
fn shrinking_finds_the_least_input_that_fails_in_the_same_way() {
    let (grading, _) = grade(
        |instance| match instance.masts().len() {
            // The suite has no such input, and the shrinker must not settle on one.
            3 if instance.towers().len() == 2 => failing(Ending::Finished, |_| true)(instance),
            masts => failing(Ending::OutOfMemory, |_| masts > 3)(instance),
        },
        u32::MAX,
    );
    let found = grading.counterexample.unwrap();
    assert_eq!(found.run.ending, Ending::OutOfMemory);
    assert!(found.instance.to_string().starts_with("1 1 4\n"), "{}", found.instance);
    assert!(
        found.instance.masts().iter().all(|mast| mast.x() + mast.h() < 10),
        "{}",
        found.instance
    );
}

#[test]
fn shrinking_stops_when_its_time_is_up() {
    let runs = |ticks| {
        grade(failing(Ending::Finished, |instance| instance.masts().len() > 50), ticks).1.len()
    };
    assert_eq!(runs(40) - runs(10), 30);
}
