//! Running the tests group by group.

use std::rc::Rc;

use gohu::Group;

use super::cases::Case;
use super::program::{Program, Run, Usage};
use super::verdict::Verdict;
use crate::failure::Failure;
use crate::progress::Progress;

pub struct GroupResult<'a> {
    /// `None` stands for the tests that break the contest's rules. They give no points.
    pub group: Option<Group>,
    pub tests: usize,
    pub passed: usize,
    /// The most time and the most memory that a test took.
    pub most: Usage,
    pub failure: Option<Failed<'a>>,
}

#[derive(Clone)]
pub struct Failed<'a> {
    pub case: &'a Case,
    pub verdict: Verdict,
    pub run: Rc<Run>,
}

impl GroupResult<'_> {
    pub fn points(&self) -> u32 {
        self.group.map_or(0, |group| group.points())
    }

    pub fn score(&self) -> u32 {
        if self.tests > 0 && self.failure.is_none() {
            self.points()
        } else {
            0
        }
    }

    pub fn verdict(&self) -> &'static str {
        match &self.failure {
            Some(failed) => failed.verdict.name(),
            None if self.tests == 0 => "no tests",
            None => Verdict::Accepted.name(),
        }
    }
}

/// Runs each group from its shortest test to its first failure. No test runs twice.
pub fn score<'a>(
    program: &mut dyn Program,
    cases: &'a [Case],
) -> Result<Vec<GroupResult<'a>>, Failure> {
    let mut tests: Vec<(&Case, Option<Attempt>)> = cases.iter().map(|case| (case, None)).collect();
    tests.sort_by_key(|(case, _)| case.input.len());
    let mut progress = Progress::new("grading", cases.len(), "tests");

    let mut results = Vec::new();
    for group in Group::ALL.map(Some).into_iter().chain([None]) {
        let belongs = |case: &Case| {
            group.map_or(case.groups.is_empty(), |group| case.groups.contains(&group))
        };
        let count = cases.iter().filter(|case| belongs(case)).count();
        let mut result =
            GroupResult { group, tests: count, passed: 0, most: Usage::default(), failure: None };
        for (case, known) in tests.iter_mut().filter(|(case, _)| belongs(case)) {
            let attempt = match known {
                Some(attempt) => attempt,
                None => {
                    let attempt = Attempt::make(program, case)?;
                    progress.advance(1);
                    known.insert(attempt)
                }
            };
            result.most = result.most.max(attempt.usage);
            result.failure.clone_from(&attempt.failure);
            if result.failure.is_some() {
                break;
            }
            result.passed += 1;
        }
        if group.is_some() || count > 0 {
            results.push(result);
        }
    }
    Ok(results)
}

struct Attempt<'a> {
    usage: Usage,
    failure: Option<Failed<'a>>,
}

impl<'a> Attempt<'a> {
    fn make(program: &mut dyn Program, case: &'a Case) -> Result<Attempt<'a>, Failure> {
        let run = Rc::new(program.run(case.input.as_bytes())?);
        let (usage, verdict) = (run.usage, Verdict::of(&run, case.answer));
        Ok(Attempt {
            usage,
            failure: (verdict != Verdict::Accepted).then_some(Failed { case, verdict, run }),
        })
    }
}
