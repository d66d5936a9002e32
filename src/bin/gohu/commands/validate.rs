//! `gohu validate`: the contest's format to the byte, and its promises.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use gohu::Group;

use super::shared::parse_group;
use crate::failure::{Failure, NEGATIVE};
use crate::files::Source;
use crate::streams;
use crate::text::plural;

const KATTIS_VALID: u8 = 42;
const KATTIS_INVALID: u8 = 43;

#[derive(clap::Args)]
pub struct Flags {
    /// The inputs; standard input if absent or "-"
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    /// Demand this group, 1 to 4
    #[arg(long, value_name = "N", value_parser = parse_group)]
    group: Option<Group>,
    /// Exit with 42 for valid and 43 for invalid, as a Kattis input validator does
    #[arg(long)]
    kattis: bool,
}

pub fn run(flags: &Flags) -> Result<ExitCode, Failure> {
    let mut files: Vec<Option<&Path>> =
        flags.files.iter().map(|file| Some(file.as_path())).collect();
    if files.is_empty() {
        files.push(None);
    }
    let (mut all_valid, mut unreadable) = (true, None);
    for file in files {
        match validate_file(file, flags.group) {
            Ok(valid) => all_valid &= valid,
            Err(failure) => unreadable = Some(streams::report(failure)),
        }
    }
    Ok(unreadable.unwrap_or(match (all_valid, flags.kattis) {
        (true, false) => ExitCode::SUCCESS,
        (false, false) => NEGATIVE.into(),
        (true, true) => KATTIS_VALID.into(),
        (false, true) => KATTIS_INVALID.into(),
    }))
}

fn validate_file(file: Option<&Path>, group: Option<Group>) -> Result<bool, Failure> {
    let mut source = Source::open(file)?;
    let result = gohu::validate(&mut source.reader, group)
        .map_err(|error| source.failure(format!("cannot read: {error}")))?;
    let verdict = match &result {
        Ok(instance) => {
            let groups = Group::ALL.iter().filter(|group| group.contains(instance));
            let numbers: Vec<String> = groups.map(|group| group.number().to_string()).collect();
            format!("valid, {} {}", plural(numbers.len(), "group"), numbers.join(", "))
        }
        Err(violation) => format!("invalid: {violation}"),
    };
    streams::print(format!("{}: {verdict}\n", source.name))?;
    Ok(result.is_ok())
}
