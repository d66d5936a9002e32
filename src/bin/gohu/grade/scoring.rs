//! Running the tests group by group.

use std::sync::Arc;

use gohu::Group;

use super::cases::Case;
use super::program::Program;
use super::queue::{self, Tally};
use super::verdict::Verdict;
use crate::error::Error;
use crate::process::{Run, Usage};
use crate::progress::Progress;

pub struct GroupResult {
    /// The group, or `None` for the tests that break the contest's rules. Those give no points.
    pub group: Option<Group>,
    pub tests: usize,
    pub passed: usize,
    /// The most time and the most memory that a test took.
    pub most: Usage,
    pub failure: Option<FailedTest>,
}

#[derive(Clone)]
pub struct FailedTest {
    pub case: Arc<Case>,
    pub verdict: Verdict,
    pub run: Arc<Run>,
}

impl FailedTest {
    /// The failure of `run` on `case`, or `None` if it has passed.
    pub fn of(case: Arc<Case>, run: Run) -> Option<FailedTest> {
        let verdict = Verdict::of(&run, case.content.answer);
        (verdict != Verdict::Accepted).then(|| FailedTest { case, verdict, run: Arc::new(run) })
    }

    /// Whether a run-time check may explain the failure.
    pub fn shows_a_bug(&self) -> bool {
        [Verdict::WrongAnswer, Verdict::RunTimeError].contains(&self.verdict)
    }
}

impl GroupResult {
    fn holds(&self, case: &Case) -> bool {
        self.group.map_or(case.groups.is_empty(), |group| case.groups.contains(&group))
    }

    /// A group runs its tests only up to its first failure.
    fn needs(&self, case: &Case) -> bool {
        self.failure.is_none() && self.holds(case)
    }

    /// The graded `cases` that the program has passed in this group.
    pub fn passed_of<'a>(&'a self, cases: &'a [Arc<Case>]) -> impl Iterator<Item = &'a Arc<Case>> {
        cases.iter().filter(|case| self.holds(case)).take(self.passed)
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
pub fn count_against(groups: &mut [GroupResult], failed: &FailedTest) {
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
pub fn score(
    program: &dyn Program,
    jobs: usize,
    cases: &[Arc<Case>],
) -> Result<Vec<GroupResult>, Error> {
    let result = |group| {
        let mut result =
            GroupResult { group, tests: 0, passed: 0, most: Usage::default(), failure: None };
        result.tests = cases.iter().filter(|case| result.holds(case)).count();
        (group.is_some() || result.tests > 0).then_some(result)
    };
    let groups = Group::ALL.map(Some).into_iter().chain([None]).filter_map(result).collect();
    let mut scores = Scores { groups, progress: Progress::new("grading", cases.len(), "tests") };
    queue::run_all(program, jobs, cases.iter().cloned(), &mut scores)?;
    Ok(scores.groups)
}

struct Scores {
    groups: Vec<GroupResult>,
    progress: Progress,
}

impl Tally for Scores {
    fn is_open(&self) -> bool {
        true
    }

    fn needs(&self, case: &Case) -> bool {
        self.groups.iter().any(|result| result.needs(case))
    }

    fn count(&mut self, case: Arc<Case>, run: Run) {
        let (usage, failure) = (run.usage, FailedTest::of(case.clone(), run));
        for result in self.groups.iter_mut().filter(|result| result.needs(&case)) {
            result.most = result.most.max(usage);
            result.passed += usize::from(failure.is_none());
            result.failure.clone_from(&failure);
        }
        self.progress.advance(1);
    }
}
