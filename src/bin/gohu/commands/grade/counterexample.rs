//! A failure that can be shown.

use gohu::Instance;

use super::process::Run;
use super::verdict::Verdict;

/// An input on which the program gives a wrong answer or crashes.
pub struct Counterexample {
    /// The name of the test that it was shrunk from.
    pub origin: String,
    pub instance: Instance,
    pub verdict: Verdict,
    pub run: Run,
}
