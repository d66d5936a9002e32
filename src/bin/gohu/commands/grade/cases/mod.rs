//! The tests to grade on: the built-in suite, or a user's files.

mod case;
mod placement;
mod search;
mod test_file;

use crate::commands::generate::suite;
use crate::failure::Failure;
pub use case::Case;
pub use search::find;
pub use test_file::TestFile;

pub fn built_in() -> Vec<Case> {
    let case = |test: suite::Case| (Case::new(test.name, test.instance), Some(test.home));
    placement::place(suite::cases(suite::DEFAULT_SEED).into_iter().map(case).collect())
}

pub fn read(files: &[TestFile]) -> Result<Vec<Case>, Failure> {
    let cases = files.iter().map(|file| Ok((file.read()?, file.home)));
    cases.collect::<Result<_, _>>().map(placement::place)
}
