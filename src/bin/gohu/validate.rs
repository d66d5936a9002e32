//! `gohu validate`: the contest's format to the byte, and its promises.

use std::path::Path;
use std::process::ExitCode;

use gohu::{Field, Group, Instance, Limits, Owner};

use crate::args::ValidateArgs;
use crate::failure::{Failure, NEGATIVE};
use crate::load::Source;
use crate::output;

const KATTIS_VALID: u8 = 42;
const KATTIS_INVALID: u8 = 43;

pub fn run(args: &ValidateArgs) -> Result<ExitCode, Failure> {
    let mut files: Vec<Option<&Path>> =
        args.files.iter().map(|file| Some(file.as_path())).collect();
    if files.is_empty() {
        files.push(None);
    }
    let (mut all_valid, mut unreadable) = (true, None);
    for file in files {
        match validate_file(file, args.group) {
            Ok(valid) => all_valid &= valid,
            Err(failure) => unreadable = Some(failure.report()),
        }
    }
    Ok(unreadable.unwrap_or(match (all_valid, args.kattis) {
        (true, false) => ExitCode::SUCCESS,
        (false, false) => NEGATIVE.into(),
        (true, true) => KATTIS_VALID.into(),
        (false, true) => KATTIS_INVALID.into(),
    }))
}

fn validate_file(file: Option<&Path>, group: Option<Group>) -> Result<bool, Failure> {
    let mut source = Source::open(file)?;
    let result = check(&source.bytes()?, group);
    let verdict = match &result {
        Ok(instance) => {
            let groups = Group::ALL.iter().filter(|group| group.contains(instance));
            let numbers: Vec<String> = groups.map(|group| group.number().to_string()).collect();
            format!(
                "valid, group{} {}",
                if numbers.len() == 1 { "" } else { "s" },
                numbers.join(", ")
            )
        }
        Err(fault) => format!("invalid: {fault}"),
    };
    output::print(format!("{}: {verdict}\n", source.name))?;
    Ok(result.is_ok())
}

/// The instance in `bytes`, or the first fault with its line.
fn check(bytes: &[u8], group: Option<Group>) -> Result<Instance, String> {
    let mut scanner = Scanner { rest: bytes, line: 1, group };
    scanner.all_rows().map_err(|cause| format!("line {}: {cause}", scanner.line))?;
    // All that the reader can still object to is a shared position.
    let instance = gohu::read(bytes).map_err(|error| error.to_string())?.into_instance();

    let tower_line = |index: usize| index + 2;
    if let Some(&index) = instance.unprotected_towers().first() {
        let tower = instance.towers()[index];
        let owner = if tower.owner() == Owner::Me { "your" } else { "Gohu's" };
        return Err(format!(
            "line {}: {owner} tower at x = {} is hit even with all masts standing",
            tower_line(index),
            tower.x()
        ));
    }
    if let Some(group) = group.filter(|group| !group.contains(&instance)) {
        // The limits held, so it is the masts' places that break the group's condition.
        let masts = instance.masts().iter().enumerate();
        let (index, mast) = masts.max_by_key(|(_, mast)| mast.x()).expect("M is at least 1");
        return Err(format!(
            "line {}: the mast at x = {} is not left of every tower, as group {} demands",
            tower_line(instance.towers().len()) + index,
            mast.x(),
            group.number()
        ));
    }
    Ok(instance)
}

struct Scanner<'a> {
    rest: &'a [u8],
    line: usize,
    group: Option<Group>,
}

impl Scanner<'_> {
    fn all_rows(&mut self) -> Result<(), String> {
        let [mine, gohus, masts] = self.row(Field::HEADER)?;
        for _ in 0..mine + gohus {
            self.row(Field::TOWER)?;
        }
        for _ in 0..masts {
            self.row(Field::MAST)?;
        }
        if !self.rest.is_empty() {
            return Err(self.expected("the end of the file after the last row"));
        }
        Ok(())
    }

    fn row<const N: usize>(&mut self, fields: [Field; N]) -> Result<[u32; N], String> {
        let mut row = [0; N];
        for (place, field) in fields.into_iter().enumerate() {
            row[place] = self.number(field)?;
            let (separator, name) =
                if place + 1 == N { (b"\n", "a line feed") } else { (b" ", "one space") };
            self.rest = (self.rest.strip_prefix(separator))
                .ok_or_else(|| self.expected(&format!("{name} after {field}")))?;
        }
        self.line += 1;
        Ok(row)
    }

    fn number(&mut self, field: Field) -> Result<u32, String> {
        let length = self.rest.iter().take_while(|byte| byte.is_ascii_digit()).count();
        let digits = &self.rest[..length];
        if digits.is_empty() {
            return Err(self.expected(&field.to_string()));
        }
        if let [b'0', _, ..] = digits {
            return Err(format!("{field}: found {}, with a leading zero", excerpt(digits)));
        }
        let range = self.group.map_or(Limits::CONTEST, |group| group.limits()).range(field);
        let value =
            String::from_utf8_lossy(digits).parse().ok().filter(|value| range.contains(value));
        self.rest = &self.rest[length..];
        value.ok_or_else(|| {
            let judge = self
                .group
                .map_or("the contest".into(), |group| format!("group {}", group.number()));
            format!(
                "{field}: found {}; {judge} allows {} to {}",
                excerpt(digits),
                range.start(),
                range.end()
            )
        })
    }

    fn expected(&self, what: &str) -> String {
        let found = match self.rest {
            [] => "the end of the file".to_owned(),
            [b' ', ..] => "a space".to_owned(),
            [b'\t', ..] => "a tab".to_owned(),
            [b'\n', ..] => "a line feed".to_owned(),
            [b'\r', ..] => "a carriage return (CR)".to_owned(),
            [b'+' | b'-', ..] => format!("a sign in \"{}\"", excerpt(self.rest)),
            [0xEF, 0xBB, 0xBF, ..] | [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] => {
                "a byte-order mark".to_owned()
            }
            _ => format!("\"{}\"", excerpt(self.rest)),
        };
        format!("expected {what}, found {found}")
    }
}

/// The start of the word that `bytes` begins with, safe to print.
fn excerpt(bytes: &[u8]) -> String {
    const LONGEST: usize = 48;
    let length = bytes.iter().take(LONGEST + 1).take_while(|byte| !b" \n".contains(byte)).count();
    format!(
        "{}{}",
        bytes[..length.min(LONGEST)].escape_ascii(),
        if length > LONGEST { "…" } else { "" }
    )
}
