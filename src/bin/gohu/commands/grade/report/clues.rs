//! The part of the text report that points to the cause of a failure.

use super::grading::Grading;
use super::lines::source_of;
use crate::commands::grade::counterexample::Counterexample;
use crate::text::{escaped, escaped_line, listed};

pub fn written_files(grading: &Grading) -> String {
    let names = Vec::from_iter(grading.written_files.iter().take(3).map(|it| escaped(it)));
    if names.is_empty() {
        return String::new();
    }
    format!(
        "It printed nothing, but wrote the {}.\n\
         The judge reads only standard output. It does not define ONLINE_JUDGE, so a\n\
         freopen under #ifndef ONLINE_JUDGE runs there too.\n",
        listed("file", &names)
    )
}

pub fn finding(grading: &Grading) -> String {
    let checks = &grading.checks;
    let Some((finding, case)) = &checks.finding else {
        let nothing = |tools| format!("Run-time checks found nothing ({tools}).\n");
        return checks.tools.map(nothing).unwrap_or_default();
    };
    let mut text = String::new();
    if grading.failures().is_empty() {
        text += &format!(
            "Warning: all answers were right, but the program may still fail on the judge.\n\
             It has a bug at {}{}\n",
            escaped(&case.name),
            source_of(case)
        );
    } else if case.name != Counterexample::NAME {
        text += &format!("On {}:\n", escaped(&case.name));
    }
    text += &match &finding.place {
        Some(place) => format!(
            "A run-time check found that {}, at {place}:\n    {}\n",
            finding.what,
            escaped_line(&place.text)
        ),
        None => format!("A run-time check found that {}, but not where.\n", finding.what),
    };
    text + &format!("  ({})\n", escaped_line(&finding.detail))
}

pub fn warnings(grading: &Grading, most: usize) -> String {
    let (checks, mut text) = (&grading.checks, String::new());
    for (index, warning) in checks.warnings.iter().take(most).enumerate() {
        text += if index == 0 { "The compiler warns:\n" } else { "" };
        text += &format!("  {}: {}\n", warning.place, escaped_line(&warning.message));
        if index == 0 && checks.finding.is_none() {
            text += &format!("    {}\n", escaped_line(&warning.place.text));
        }
    }
    text
}
