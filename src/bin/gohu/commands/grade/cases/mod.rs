//! The tests to grade on: the built-in suite, or a user's files.

mod case;
mod placement;
mod test_file;

use crate::commands::generate::suite;
use crate::commands::shared::TestFile;
use crate::failure::Failure;
pub use case::Case;
pub use test_file::in_use;

pub fn built_in() -> Vec<Case> {
    let case = |test: suite::Case| (Case::new(test.name, test.instance), Some(test.home));
    placement::place(suite::cases(suite::DEFAULT_SEED).into_iter().map(case).collect())
}

pub fn read(files: &[TestFile]) -> Result<Vec<Case>, Failure> {
    let cases = files.iter().map(|file| Ok((test_file::read(file)?, file.home)));
    cases.collect::<Result<_, _>>().map(placement::place)
}
