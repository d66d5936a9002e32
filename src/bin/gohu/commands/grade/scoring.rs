//! Running the tests group by group.

use std::rc::Rc;

use gohu::Group;

use super::cases::Case;
use super::program::{Program, Run, Usage};
use super::verdict::Verdict;
use crate::failure::Failure;
use crate::progress::Progress;

pub struct GroupResult {
    /// `None` stands for the tests that break the contest's rules. They give no points.
    pub group: Option<Group>,
    pub tests: usize,
    pub passed: usize,
    /// The most time and the most memory that a test took.
    pub most: Usage,
    pub failure: Option<Failed>,
}

#[derive(Clone)]
pub struct Failed {
    pub case: Rc<Case>,
    pub verdict: Verdict,
    pub run: Rc<Run>,
}

impl GroupResult {
    fn holds(&self, case: &Case) -> bool {
        self.group.map_or(case.groups.is_empty(), |group| case.groups.contains(&group))
    }

    /// Counts `case` if it is one of this group's. No `attempt` counts after the first failure.
    fn count(&mut self, case: &Case, attempt: Option<&Attempt>) {
        if !self.holds(case) {
            return;
        }
        self.tests += 1;
        if let (Some(attempt), None) = (attempt, &self.failure) {
            self.most = self.most.max(attempt.usage);
            self.passed += usize::from(attempt.failure.is_none());
            self.failure.clone_from(&attempt.failure);
        }
    }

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

/// The groups in which nothing has failed.
pub fn unbroken(groups: &[GroupResult]) -> Vec<Group> {
    groups
        .iter()
        .filter(|result| result.failure.is_none())
        .filter_map(|result| result.group)
        .collect()
}

/// Counts `failed` as one more test of each unbroken group whose conditions it meets.
pub fn count_against(groups: &mut [GroupResult], failed: &Failed) {
    let fits = |group: Group| group.contains(&failed.case.content.instance);
    for result in groups.iter_mut().filter(|result| result.failure.is_none()) {
        if result.group.is_some_and(fits) {
            result.tests += 1;
            result.most = result.most.max(failed.run.usage);
            result.failure = Some(failed.clone());
        }
    }
}

/// Runs each group's `cases` in order, up to its first failure. No test runs twice.
pub fn score(program: &mut dyn Program, cases: &[Rc<Case>]) -> Result<Vec<GroupResult>, Failure> {
    let mut attempts: Vec<Option<Attempt>> = cases.iter().map(|_| None).collect();
    let mut progress = Progress::new("grading", cases.len(), "tests");

    let mut results = Vec::new();
    for group in Group::ALL.map(Some).into_iter().chain([None]) {
        let mut result =
            GroupResult { group, tests: 0, passed: 0, most: Usage::default(), failure: None };
        for (case, attempt) in cases.iter().zip(&mut attempts) {
            if attempt.is_none() && result.failure.is_none() && result.holds(case) {
                *attempt = Some(Attempt::make(program, case)?);
                progress.advance(1);
            }
            result.count(case, attempt.as_ref());
        }
        if group.is_some() || result.tests > 0 {
            results.push(result);
        }
    }
    Ok(results)
}

/// One run on one test.
pub struct Attempt {
    usage: Usage,
    pub failure: Option<Failed>,
}

impl Attempt {
    pub fn make(program: &mut dyn Program, case: &Rc<Case>) -> Result<Attempt, Failure> {
        let run = Rc::new(program.run(case.content.input.as_bytes())?);
        let (usage, verdict) = (run.usage, Verdict::of(&run, case.content.answer));
        let failed = Failed { case: case.clone(), verdict, run };
        Ok(Attempt { usage, failure: (verdict != Verdict::Accepted).then_some(failed) })
    }
}
