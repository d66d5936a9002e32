//! `gohu [FILE]`: the best profit, and nothing else.

use std::path::Path;

use crate::error::Error;
use crate::files::Source;
use crate::{progress, streams};

pub fn run(file: Option<&Path>) -> Result<(), Error> {
    let instance = Source::open(file)?.instance()?;
    let profit = instance.best_profit_with_progress(progress::when_slow(instance.masts().len()));
    streams::print(format!("{profit}\n"))
}
