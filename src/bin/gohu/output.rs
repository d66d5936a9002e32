//! Writing to standard output, standard error and files.

use std::fmt::Display;
use std::fs;
use std::io::{self, Write};
use std::path::Path;

use crate::failure::Failure;

/// Writes a result to standard output. A reader that has gone away is no error.
pub fn print(result: impl AsRef<[u8]>) -> Result<(), Failure> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(result.as_ref()).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::new(format!("cannot write to standard output: {error}")))
        }
        _ => Ok(()),
    }
}

pub fn print_json(value: &impl serde::Serialize) -> Result<(), Failure> {
    let mut json = serde_json::to_vec(value).expect("reports hold only numbers and strings");
    json.push(b'\n');
    print(json)
}

/// Writes a line to standard error. If that fails, there is nowhere left to say so.
pub fn remark(level: &str, message: impl Display) {
    let _ = io::stderr().write_all(format!("{level}: {message}\n").as_bytes());
}

/// Puts `content` at `path` whole, or leaves what is there as it was.
pub fn save(path: &Path, content: &str) -> Result<(), Failure> {
    replace(path, content).map_err(|error| Failure::about(path, format!("cannot write: {error}")))
}

fn replace(path: &Path, content: &str) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    // A device or a pipe, such as /dev/stdout, must be written to and not replaced.
    if existing.as_ref().is_some_and(|metadata| !metadata.is_file()) {
        return fs::write(path, content);
    }
    let path =
        if existing.is_some() { fs::canonicalize(path)? } else { std::path::absolute(path)? };
    let folder = path.parent().unwrap_or(&path);
    // Unlike a default temporary file, this one gets the permissions of any new file.
    let mut draft = tempfile::Builder::new().make_in(folder, |path| fs::File::create_new(path))?;
    draft.write_all(content.as_bytes())?;
    if let Some(metadata) = existing {
        if metadata.permissions().readonly() {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        draft.as_file().set_permissions(metadata.permissions())?;
    }
    draft.persist(&path)?;
    Ok(())
}

/// `text` with everything that could steer a terminal spelled out.
pub fn escaped(text: &str) -> String {
    let mut shown = String::new();
    for symbol in text.chars() {
        match symbol {
            '\\' | '\'' | '"' => shown.push(symbol),
            _ => shown.extend(symbol.escape_debug()),
        }
    }
    shown
}

/// `count` with its noun: "1 mast", "2 masts".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// Lays out `rows` in indented columns: text to the left, numbers to the right.
pub fn table<const N: usize>(head: [&str; N], rows: &[[String; N]]) -> String {
    let is_numeric =
        |cell: &str| cell.starts_with(|first: char| first.is_ascii_digit() || first == '-');
    let head = head.map(String::from);
    let all = || std::iter::once(&head).chain(rows);
    let columns: [(usize, bool); N] = std::array::from_fn(|column| {
        let width = all().map(|row| row[column].chars().count()).max().unwrap_or(0);
        (width, rows.iter().all(|row| is_numeric(&row[column])))
    });
    let line = |row: &[String; N]| {
        let cells = row.iter().zip(columns).map(|(cell, (width, numeric))| match numeric {
            true => format!("  {cell:>width$}"),
            false => format!("  {cell:<width$}"),
        });
        cells.collect::<String>().trim_end().to_owned() + "\n"
    };
    all().map(line).collect()
}
