//! The report that `gohu grade` prints.

use std::mem::discriminant;

use gohu::Group;

use super::grading::{printed, Grading};
use crate::analysis::Analysis;
use crate::commands::explain::{self, Screen};
use crate::commands::grade::counterexample::Counterexample;
use crate::commands::grade::program::Run;
use crate::commands::grade::scoring::{unbroken, Failed, GroupResult};
use crate::commands::grade::stress::Stress;
use crate::commands::grade::verdict::Verdict;
use crate::text::{counted, escaped, escaped_line, plural, table};

/// The most lines of an input that are shown.
const LONGEST_INPUT: usize = 60;
/// The report is often pasted, so it is no wider on a wide screen.
const COLUMNS: usize = 80;
/// That of the text after "Expected: " and its like.
const INDENT: &str = "          ";

pub fn text(grading: &Grading, screen: Screen) -> String {
    let rows: Vec<_> = grading.groups.iter().map(row).collect();
    let points: u32 = grading.groups.iter().map(GroupResult::points).sum();
    let mut sections = vec![
        table(["group", "verdict", "points", "tests", "slowest", "peak"], &rows),
        failed_tests(grading),
        format!("Score: {}/{points}\n", grading.score()),
    ];
    sections.extend(grading.shortfalls.limits.map(|caveat| format!("{caveat}\n")));
    sections.extend(grading.stress.iter().map(stress));

    // Each way to fail is shown once, and the counterexample shows its own.
    let way = |run: &Run| discriminant(&run.ending);
    let mut shown = Vec::from_iter(grading.counterexample.iter().map(|found| way(&found.run)));
    for failed in grading.failures() {
        if !shown.contains(&way(&failed.run)) {
            shown.push(way(&failed.run));
            sections.push(failure(grading, failed));
        }
    }
    let screen = Screen { columns: screen.columns.min(COLUMNS), ..screen };
    sections
        .extend(grading.counterexample.iter().map(|found| counterexample(grading, found, screen)));
    sections.retain(|section| !section.is_empty());
    fitted(&sections.join("\n"))
}

/// `text`, with its long lines broken.
pub fn fitted(text: &str) -> String {
    let options = textwrap::Options::new(COLUMNS)
        .subsequent_indent(INDENT)
        .word_splitter(textwrap::WordSplitter::NoHyphenation);
    text.lines().map(|line| textwrap::fill(line, &options) + "\n").collect()
}

fn name(result: &GroupResult) -> String {
    result.group.map_or("none".to_owned(), |group| group.number().to_string())
}

fn row(result: &GroupResult) -> [String; 6] {
    [
        name(result),
        result.verdict().to_owned(),
        format!("{}/{}", result.score(), result.points()),
        format!("{}/{}", result.passed, result.tests),
        format!("{:.3} s", result.most.time.as_secs_f64()),
        result
            .most
            .peak_mib()
            .map_or("-".to_owned(), |peak| format!("{} MiB", peak.ceil().max(1.0))),
    ]
}

/// Each failed test once, with the groups that it cost and the command that prints it.
fn failed_tests(grading: &Grading) -> String {
    let mut tests = grading.failures();
    tests.sort_by_key(|failed| &failed.case.name);
    tests.dedup_by_key(|failed| &failed.case.name);
    let line = |failed: &Failed| {
        let is_it = |other: &Failed| other.case.name == failed.case.name;
        let cost = grading.groups.iter().filter(|group| group.failure.as_ref().is_some_and(is_it));
        let subject = match &Vec::from_iter(cost.map(name))[..] {
            [] => "The program".to_owned(),
            names => listed("Group", names),
        };
        let source = failed.case.recipe.map(|recipe| format!(", the output of\n  {recipe}"));
        format!(
            "{subject} failed at {}{}\n",
            escaped(&failed.case.name),
            source.unwrap_or_default()
        )
    };
    tests.into_iter().map(line).collect()
}

/// As "group 1" or "groups 2, 3".
fn listed(noun: &str, names: &[String]) -> String {
    format!("{} {}", plural(names.len(), noun), names.join(", "))
}

fn group_list(groups: &[Group]) -> String {
    listed("group", &Vec::from_iter(groups.iter().map(|group| group.number().to_string())))
}

fn stress(stress: &Stress) -> String {
    let (tried, seconds) = (counted(stress.tried, "fresh input"), stress.time.as_secs_f64());
    let scope = match stress.groups == Group::ALL {
        true => String::new(),
        false => format!(" in {}", group_list(&stress.groups)),
    };
    let failed = Some(stress.failures.len()).filter(|&count| count > 0);
    format!(
        "Stress{scope}: tried {tried} of seed {} in {seconds:.1} s, and {} failed.\n",
        stress.seed,
        failed.map_or("none".to_owned(), |count| count.to_string())
    )
}

/// A failed test that was not shrunk.
fn failure(grading: &Grading, failed: &Failed) -> String {
    let (verdict, case) = (failed.verdict.name(), &failed.case);
    let run = describe(grading, &failed.run, case.content.answer);
    format!("The {verdict} at {}:\n\n{run}", escaped(&case.name))
}

fn counterexample(grading: &Grading, found: &Counterexample, screen: Screen) -> String {
    let analysis = Analysis::new(found.instance.clone(), None);
    let (verdict, origin) = (found.verdict.name(), escaped(&found.origin));
    let input = found.instance.to_string();
    let mut start: String = input.split_inclusive('\n').take(LONGEST_INPUT).collect();
    if let more @ 1.. = input.lines().skip(LONGEST_INPUT).count() {
        start += &format!("and {}; --save FILE keeps them all\n", counted(more, "more line"));
    }
    let mut runs = describe(grading, &found.run, analysis.best_profit);
    runs.extend(found.unlike_rerun.as_ref().map(|rerun| not_deterministic(found.verdict, rerun)));
    let mut others = unbroken(&grading.groups);
    others.retain(|group| group.contains(&found.instance));
    if !others.is_empty() {
        let others = group_list(&others);
        runs += &format!("\nThis input also breaks {others}, where your tests found no failure.\n");
    }
    [
        format!("The smallest input found with a {verdict},\nstarting from {origin}:\n"),
        start,
        runs,
        explain::report(&analysis, false, screen),
    ]
    .join("\n")
}

fn not_deterministic(first: Verdict, (verdict, run): &(Verdict, Run)) -> String {
    let outcome = match verdict {
        Verdict::Accepted => "passed".to_owned(),
        Verdict::WrongAnswer => format!("printed {}", got(run)),
        _ => format!("ended with a {}", verdict.name()),
    };
    let advice = match first {
        Verdict::MemoryLimit => "Its memory may be just at the limit here.",
        _ => "Look for unset variables, reads out of bounds, clocks and random numbers.",
    };
    format!(
        "\nThe program is not deterministic: run on this input again, it {outcome}.\n{advice}\n"
    )
}

fn got(run: &Run) -> String {
    Some(escaped(&printed(run))).filter(|got| !got.is_empty()).unwrap_or("(no output)".to_owned())
}

/// What the program printed, how it ended, and what it had to say.
fn describe(grading: &Grading, run: &Run, expected: i64) -> String {
    let mut text = format!("Expected: {expected}\nGot:      {}\n", got(run));
    if let Some(cause) = grading.ended_by(run) {
        text += &format!("Ended by: {}\n", cause.replace('\n', &format!("\n{INDENT}")));
    }
    for line in run.stderr.excerpt() {
        text += &format!("  stderr: {}\n", escaped_line(&line));
    }
    text
}
