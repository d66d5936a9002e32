//! The object that `gohu grade --json` prints. Keys may be added, but never changed.

use gohu::Group;
use serde_json::{json, Value};

use super::grading::{printed, Grading};
use crate::analysis::Analysis;
use crate::commands::grade::scoring::{Failed, GroupResult};

/// So much of the end of standard error is given uncut.
const STDERR_END_BYTES: usize = 2 << 10;

pub fn json(grading: &Grading) -> Value {
    let command = |failed: &Failed| failed.case.recipe.map(|recipe| recipe.to_string());
    let group = |result: &GroupResult| {
        let failed = result.failure.as_ref();
        json!({
            "group": result.group.map(|group| group.number()),
            "verdict": result.verdict(),
            "score": result.score(),
            "points": result.points(),
            "tests": result.tests,
            "passed": result.passed,
            "slowest_seconds": result.most.time.as_secs_f64(),
            "peak_mib": result.most.peak_mib(),
            "failed_test": failed.map(|failed| &failed.case.name),
            "generate": failed.and_then(command),
            "ended_by": failed.and_then(|failed| grading.ended_by(&failed.run)),
            "stderr": failed.map(|failed| failed.run.stderr.with_whole_end(STDERR_END_BYTES)),
        })
    };
    let mut report = json!({
        "score": grading.score(),
        "groups": grading.groups.iter().map(group).collect::<Value>(),
        "caveat": grading.shortfalls.limits,
    });
    if let Some(stress) = &grading.stress {
        report["stress"] = json!({
            "seed": stress.seed,
            "tried": stress.tried,
            "seconds": stress.time.as_secs_f64(),
            "groups": stress.groups.iter().map(Group::number).collect::<Value>(),
            "generate": stress.failures.first().and_then(command),
        });
    }
    if let Some(found) = &grading.counterexample {
        let analysis = Analysis::new(found.instance.clone(), None);
        let removed = analysis.removed_by(&analysis.best_plan);
        let groups = Group::ALL.iter().filter(|group| group.contains(&found.instance));
        report["counterexample"] = json!({
            "verdict": found.verdict.name(),
            "test": found.origin,
            "input": found.instance.to_string(),
            "groups": groups.map(Group::number).collect::<Value>(),
            "expected": analysis.best_profit,
            "got": printed(&found.run),
            "ended_by": grading.ended_by(&found.run),
            "stderr": found.run.stderr.with_whole_end(STDERR_END_BYTES),
            "deterministic": found.unlike_rerun.is_none(),
            "remove": removed.map(|(number, _)| number).collect::<Value>(),
        });
    }
    report
}
