//! The tests to grade on: the built-in suite, or a folder.

use std::fs;
use std::path::{Path, PathBuf};

use gohu::{Group, Instance};

use crate::commands::generate::suite;
use crate::failure::Failure;
use crate::files::Source;
use crate::streams::remark;

pub struct Case {
    pub name: String,
    /// The bytes that the program reads.
    pub input: Vec<u8>,
    pub instance: Instance,
    /// The answer to judge by: the folder's if it has one, or else `best_profit`.
    pub answer: i64,
    pub best_profit: i64,
    /// Every group whose conditions it meets.
    pub groups: Vec<Group>,
}

impl Case {
    fn new(name: String, input: Vec<u8>, instance: Instance) -> Case {
        let groups = Group::ALL.into_iter().filter(|group| group.contains(&instance)).collect();
        let best_profit = instance.best_profit();
        Case { name, input, instance, answer: best_profit, best_profit, groups }
    }
}

pub fn built_in() -> Vec<Case> {
    let case =
        |case: suite::Case| Case::new(case.name, case.instance.to_string().into(), case.instance);
    suite::cases(suite::DEFAULT_SEED).into_iter().map(case).collect()
}

pub fn find(folder: &Path) -> Result<Vec<PathBuf>, Failure> {
    let mut paths = Vec::new();
    find_inputs(folder, &mut paths)?;
    if paths.is_empty() {
        return Err(Failure::about(folder, "there are no .in files in or below this folder"));
    }
    paths.sort();
    Ok(paths)
}

/// Links to folders are not followed, so the search ends.
fn find_inputs(folder: &Path, paths: &mut Vec<PathBuf>) -> Result<(), Failure> {
    let fail = |error| Failure::about(folder, format!("cannot list the folder: {error}"));
    for entry in fs::read_dir(folder).map_err(fail)? {
        let entry = entry.map_err(fail)?;
        if entry.file_type().map_err(fail)?.is_dir() {
            find_inputs(&entry.path(), paths)?;
        } else if entry.path().extension().is_some_and(|ending| ending == "in") {
            paths.push(entry.path());
        }
    }
    Ok(())
}

pub fn answer_files(input: &Path) -> impl Iterator<Item = PathBuf> + '_ {
    ["ans", "out"]
        .into_iter()
        .map(|ending| input.with_extension(ending))
        .filter(|file| file.exists())
}

pub fn read(folder: &Path, path: &Path) -> Result<Case, Failure> {
    let mut input = Vec::new();
    let instance = Source::file(path)?.instance_and_bytes(Some(&mut input))?;
    let name = path.strip_prefix(folder).unwrap_or(path).with_extension("");
    let mut case = Case::new(name.to_string_lossy().into_owned(), input, instance);

    if let Some(file) = answer_files(path).next() {
        let mut source = Source::file(&file)?;
        case.answer =
            gohu::read_answer(&mut source.reader).map_err(|error| source.failure(error))?;
        if case.answer != case.best_profit {
            let (name, theirs, ours) = (source.name, case.answer, case.best_profit);
            remark(
                "warning",
                format!("{name}: grading by its answer {theirs}, but the best profit is {ours}"),
            );
        }
    }
    Ok(case)
}
