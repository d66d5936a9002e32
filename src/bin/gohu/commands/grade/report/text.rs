//! The report that `gohu grade` prints.

use std::mem::discriminant;

use super::grading::{printed, Grading};
use crate::analysis::Analysis;
use crate::commands::explain::{self, Screen};
use crate::commands::grade::counterexample::Counterexample;
use crate::commands::grade::program::Run;
use crate::commands::grade::scoring::GroupResult;
use crate::text::{counted, escaped, escaped_line, table};

/// The most lines of an input that are shown.
const LONGEST_INPUT: usize = 60;

pub fn text(grading: &Grading, screen: Screen) -> String {
    let rows: Vec<_> = grading.groups.iter().map(row).collect();
    let points: u32 = grading.groups.iter().map(GroupResult::points).sum();
    let mut sections = vec![
        table(["group", "verdict", "points", "tests", "slowest", "peak", ""], &rows),
        format!("Score: {}/{points}\n", grading.score()),
    ];
    sections.extend(grading.shortfalls.limits.map(|caveat| format!("{caveat}\n")));

    // Each way to fail is shown once, and the counterexample shows its own.
    let way = |run: &Run| discriminant(&run.ending);
    let mut shown = Vec::from_iter(grading.counterexample.iter().map(|found| way(&found.run)));
    for failed in grading.groups.iter().filter_map(|group| group.failure.as_ref()) {
        if !shown.contains(&way(&failed.run)) {
            shown.push(way(&failed.run));
            let (verdict, name) = (failed.verdict.name(), escaped(&failed.case.name));
            let run = describe(grading, &failed.run, failed.case.answer);
            sections.push(format!("The {verdict} at {name}:\n\n{run}"));
        }
    }
    sections
        .extend(grading.counterexample.iter().map(|found| counterexample(grading, found, screen)));
    sections.join("\n")
}

fn row(result: &GroupResult) -> [String; 7] {
    let failed = result.failure.as_ref();
    [
        result.group.map_or("none".to_owned(), |group| group.number().to_string()),
        result.verdict().to_owned(),
        format!("{}/{}", result.score(), result.points()),
        format!("{}/{}", result.passed, result.tests),
        format!("{:.3} s", result.most.time.as_secs_f64()),
        result
            .most
            .peak_mib()
            .map_or("-".to_owned(), |peak| format!("{} MiB", peak.ceil().max(1.0))),
        failed.map_or(String::new(), |failed| format!("at {}", escaped(&failed.case.name))),
    ]
}

fn counterexample(grading: &Grading, found: &Counterexample, screen: Screen) -> String {
    let analysis = Analysis::new(found.instance.clone(), None);
    let (verdict, origin) = (found.verdict.name(), escaped(&found.origin));
    let input = found.instance.to_string();
    let mut start: String = input.split_inclusive('\n').take(LONGEST_INPUT).collect();
    if let more @ 1.. = input.lines().skip(LONGEST_INPUT).count() {
        start += &format!("and {}; --save FILE keeps them all\n", counted(more, "more line"));
    }
    [
        format!("The smallest input found with a {verdict} (starting from {origin}):\n"),
        start,
        describe(grading, &found.run, analysis.best_profit),
        explain::report(&analysis, false, screen),
    ]
    .join("\n")
}

/// What the program printed, how it ended, and what it had to say.
fn describe(grading: &Grading, run: &Run, expected: i64) -> String {
    let got = Some(escaped(&printed(run))).filter(|got| !got.is_empty());
    let got = got.as_deref().unwrap_or("(no output)");
    let mut text = format!("Expected: {expected}\nGot:      {got}\n");
    if let Some(cause) = grading.ended_by(run) {
        text += &format!("Ended by: {}\n", cause.replace('\n', "\n          "));
    }
    for line in run.stderr.excerpt() {
        text += &format!("  stderr: {}\n", escaped_line(&line));
    }
    text
}
