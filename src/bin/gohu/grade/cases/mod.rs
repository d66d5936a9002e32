//! The tests to grade on, smallest first: the built-in suite, or a user's files.

mod case;
mod placement;
mod test_file;

use std::sync::Arc;

use crate::error::Error;
use crate::generate::suite;
use crate::test_set::TestFile;
pub use case::{Case, Content};
pub use test_file::in_use;

pub fn built_in(seed: u64) -> Vec<Arc<Case>> {
    let mut tests = suite::tests(seed);
    tests.sort_by_key(|test| test.counts.objects());
    let case = |test: suite::Test| {
        let (name, groups, recipe) = (test.name.clone(), test.groups(), test.recipe());
        Arc::new(Case::new(name, groups, recipe, move || Content::new(test.instance())))
    };
    tests.into_iter().map(case).collect()
}

pub fn read(files: &[TestFile]) -> Result<Vec<Arc<Case>>, Error> {
    let tests = files.iter().map(|file| Ok((file, test_file::read(file)?)));
    let mut cases = placement::place(tests.collect::<Result<_, _>>()?);
    cases.sort_by_key(|case| case.content.input.len());
    Ok(cases.into_iter().map(Arc::new).collect())
}
