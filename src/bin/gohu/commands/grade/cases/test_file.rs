//! A test that a user keeps on disk.

use std::path::PathBuf;

use super::case::Case;
use crate::commands::generate::Home;
use crate::failure::Failure;
use crate::files::{InUse, Source};
use crate::streams::remark;

pub struct TestFile {
    pub path: PathBuf,
    /// What the report calls it.
    pub name: String,
    /// What its name and folders say of its place in a problem package.
    pub home: Option<Home>,
}

impl TestFile {
    /// Those beside it, the one that counts first.
    fn answer_files(&self) -> impl Iterator<Item = PathBuf> + '_ {
        let files = ["ans", "out"].into_iter().map(|ending| self.path.with_extension(ending));
        files.filter(|file| *file != self.path && file.exists())
    }

    pub fn in_use(&self) -> impl Iterator<Item = InUse> + '_ {
        let answers = self.answer_files().map(|file| InUse::file("an answer", &file));
        answers.chain([InUse::file("a test", &self.path)])
    }

    pub fn read(&self) -> Result<Case, Failure> {
        let mut source = Source::file(&self.path)?;
        let (instance, bytes) = source.instance_and_bytes()?;
        let mut case = Case::new(self.name.clone(), instance);
        if bytes != case.input.as_bytes() {
            let remedy = "the program gets the clean form, as it would from the judge";
            remark(
                "warning",
                format!("{}: not in the judge's exact format; {remedy}", source.name),
            );
        }
        if let Some(file) = self.answer_files().next() {
            let mut source = Source::file(&file)?;
            case.answer =
                gohu::read_answer(&mut source.reader).map_err(|error| source.failure(error))?;
            if case.answer != case.best_profit {
                let (name, theirs, ours) = (source.name, case.answer, case.best_profit);
                remark(
                    "warning",
                    format!(
                        "{name}: grading by its answer {theirs}, but the best profit is {ours}"
                    ),
                );
            }
        }
        Ok(case)
    }
}
