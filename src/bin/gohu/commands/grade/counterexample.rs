//! A failure that can be shrunk and shown.

use gohu::Instance;

use super::program::Run;
use super::scoring::GroupResult;
use super::verdict::Verdict;

/// An input on which the program gives a wrong answer, crashes or takes too much memory.
pub struct Counterexample {
    /// The name of the test that it was shrunk from.
    pub origin: String,
    pub instance: Instance,
    pub verdict: Verdict,
    pub run: Run,
}

impl Counterexample {
    /// The shortest failed test that also fails against our own answer, which a folder's may not be.
    pub fn among(groups: &[GroupResult]) -> Option<Counterexample> {
        // Endless recursion ends at the memory limit, so that is worth shrinking too.
        let shrinkable = [Verdict::WrongAnswer, Verdict::RunTimeError, Verdict::MemoryLimit];
        let (failed, verdict) = (groups.iter().filter_map(|group| group.failure.as_ref()))
            .map(|failed| (failed, Verdict::of(&failed.run, failed.case.best_profit)))
            .filter(|(_, verdict)| shrinkable.contains(verdict))
            .min_by_key(|(failed, _)| failed.case.input.len())?;
        Some(Counterexample {
            origin: failed.case.name.clone(),
            instance: failed.case.instance.clone(),
            verdict,
            run: Run::clone(&failed.run),
        })
    }
}
