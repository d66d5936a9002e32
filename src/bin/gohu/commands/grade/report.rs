//! The result of grading, as text or JSON. JSON keys may be added, but never changed.

use serde_json::{json, Value};

use super::counterexample::Counterexample;
use super::process::{Ending, Run};
use super::scoring::GroupResult;
use super::verdict::Verdict;
use crate::analysis::Analysis;
use crate::commands::explain::{self, Screen};
use crate::text::{cut, escaped, table};

/// The most characters of a program's output that are reported.
const LONGEST_OUTPUT: usize = 200;
/// The most lines of an input that the text shows.
const LONGEST_INPUT: usize = 60;
const STDERR_LINES: usize = 8;

fn total(groups: &[GroupResult], part: impl Fn(&GroupResult) -> u32) -> u32 {
    groups.iter().map(part).sum()
}

pub fn json(groups: &[GroupResult], counterexample: Option<&Counterexample>) -> Value {
    let group = |result: &GroupResult| {
        json!({
            "group": result.group.map(|group| group.number()),
            "verdict": result.verdict(),
            "score": result.score(),
            "points": result.points(),
            "tests": result.tests,
            "passed": result.passed,
            "slowest_seconds": result.slowest.as_secs_f64(),
            "failed_test": result.failure.as_ref().map(|failed| &failed.case.name),
        })
    };
    let mut report = json!({
        "score": total(groups, |group| group.score()),
        "groups": groups.iter().map(group).collect::<Value>(),
    });
    if let Some(found) = counterexample {
        let analysis = Analysis::new(found.instance.clone(), None);
        let removed = analysis.removed_by(&analysis.best_plan);
        report["counterexample"] = json!({
            "verdict": found.verdict.name(),
            "test": found.origin,
            "input": found.instance.to_string(),
            "expected": analysis.best_profit,
            "got": printed(&found.run),
            "stderr": String::from_utf8_lossy(&found.run.stderr_tail),
            "remove": removed.map(|(number, _)| number).collect::<Value>(),
        });
    }
    report
}

pub fn text(
    groups: &[GroupResult],
    counterexample: Option<&Counterexample>,
    screen: Screen,
) -> String {
    let row = |result: &GroupResult| {
        [
            result.group.map_or("none".to_owned(), |group| group.number().to_string()),
            result.verdict().to_owned(),
            format!("{}/{}", result.score(), result.points()),
            format!("{}/{}", result.passed, result.tests),
            format!("{:.3} s", result.slowest.as_secs_f64()),
            result
                .failure
                .as_ref()
                .map_or(String::new(), |failed| format!("at {}", escaped(&failed.case.name))),
        ]
    };
    let rows: Vec<_> = groups.iter().map(row).collect();
    let mut text = table(["group", "verdict", "points", "tests", "slowest", ""], &rows);
    let (score, points) =
        (total(groups, |group| group.score()), total(groups, |group| group.points()));
    text += &format!("\nScore: {score}/{points}\n");
    if let Some(found) = counterexample {
        text += &describe(found, screen);
    }
    text
}

fn describe(found: &Counterexample, screen: Screen) -> String {
    let analysis = Analysis::new(found.instance.clone(), None);
    let input = found.instance.to_string();
    let origin = escaped(&found.origin);
    let mut text = format!(
        "\nThe smallest input found with a {} (starting from {origin}):\n\n",
        found.verdict.name()
    );
    text.extend(input.split_inclusive('\n').take(LONGEST_INPUT));
    if let more @ 1.. = input.lines().skip(LONGEST_INPUT).count() {
        text += &format!("and {more} more lines; --save FILE keeps them all\n");
    }

    let got = Some(escaped(&printed(&found.run))).filter(|got| !got.is_empty());
    text += &format!(
        "\nExpected: {}\nGot:      {}\n",
        analysis.best_profit,
        got.as_deref().unwrap_or("(no output)")
    );
    if let (Verdict::RunTimeError, Ending::Exited(status)) = (found.verdict, found.run.ending) {
        text += &format!("Ended by: {status}\n");
        let stderr = String::from_utf8_lossy(&found.run.stderr_tail);
        let lines: Vec<&str> = stderr.trim().lines().collect();
        for line in &lines[lines.len().saturating_sub(STDERR_LINES)..] {
            text += &format!("  stderr: {}\n", escaped(line));
        }
    }
    text + "\n" + &explain::report(&analysis, false, screen)
}

/// The start of what the program printed, without white space around it.
fn printed(run: &Run) -> String {
    cut(String::from_utf8_lossy(run.stdout.trim_ascii()).chars(), LONGEST_OUTPUT)
}
