//! The tests to grade on: the built-in suite, or a folder.

use std::fs;
use std::path::{Path, PathBuf};

use gohu::{Group, Instance};

use crate::failure::Failure;
use crate::generate::suite;
use crate::load::{self, Source};
use crate::output::remark;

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

pub fn in_folder(folder: &Path) -> Result<Vec<Case>, Failure> {
    let mut paths = Vec::new();
    find_inputs(folder, &mut paths)?;
    if paths.is_empty() {
        return Err(Failure::about(folder, "there are no .in files in or below this folder"));
    }
    paths.sort();
    paths.iter().map(|path| read_case(folder, path)).collect()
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

fn read_case(folder: &Path, path: &Path) -> Result<Case, Failure> {
    let mut source = Source::open(Some(path))?;
    let input = source.bytes()?;
    let instance = load::parse(&source.name, &input[..])?;
    let name = path.strip_prefix(folder).unwrap_or(path).with_extension("");
    let mut case = Case::new(name.to_string_lossy().into_owned(), input, instance);

    let answer_files = ["ans", "out"].map(|ending| path.with_extension(ending));
    if let Some(file) = answer_files.iter().find(|file| file.exists()) {
        let mut source = Source::open(Some(file))?;
        case.answer = parse_answer(&source.bytes()?).ok_or_else(|| {
            Failure::about(file, "expected the answer, one whole number, and nothing else")
        })?;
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

fn parse_answer(bytes: &[u8]) -> Option<i64> {
    let ascii: Vec<u8> = match bytes {
        // In UTF-16 a number is its ASCII bytes with zeros in between.
        [0xFF, 0xFE, rest @ ..] | [0xFE, 0xFF, rest @ ..] => {
            rest.iter().copied().filter(|&byte| byte != 0).collect()
        }
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => rest.to_vec(),
    };
    std::str::from_utf8(&ascii).ok()?.trim().parse().ok()
}
