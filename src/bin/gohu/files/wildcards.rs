//! Expanding `*` and `?` in a file's name, which the shells of Windows leave to the program.

use std::path::{Path, PathBuf};

use glob::MatchOptions;

/// The paths that `path` stands for, in order. If it exists or matches nothing, that is itself.
pub fn expanded(path: &Path) -> Vec<PathBuf> {
    let pattern = path.to_str().filter(|text| text.contains(['*', '?']) && !path.exists());
    let options = MatchOptions {
        case_sensitive: !cfg!(windows),
        require_literal_leading_dot: true,
        ..MatchOptions::new()
    };
    // On Windows, a bracket is an ordinary part of a name.
    let found = pattern.and_then(|text| glob::glob_with(&text.replace('[', "[[]"), options).ok());
    // What cannot be read stays in the list, so that opening it gives an error.
    let found = found.into_iter().flatten().map(|it| it.unwrap_or_else(|it| it.path().to_owned()));
    Some(found.collect::<Vec<_>>())
        .filter(|found| !found.is_empty())
        .unwrap_or(vec![path.to_owned()])
}
