//! Small pieces of the text report.

use gohu::Group;

use crate::commands::grade::cases::Case;
use crate::text::plural;

/// The report is often pasted, so it is no wider on a wide screen.
pub const COLUMNS: usize = 80;
/// That of the text after "Expected: " and its like.
pub const INDENT: &str = "          ";

/// `text`, with its long lines broken.
pub fn fitted(text: &str) -> String {
    let options = textwrap::Options::new(COLUMNS)
        .subsequent_indent(INDENT)
        .word_splitter(textwrap::WordSplitter::NoHyphenation);
    text.lines().map(|line| textwrap::fill(line, &options) + "\n").collect()
}

/// As "group 1" or "groups 2, 3".
pub fn listed(noun: &str, names: &[String]) -> String {
    format!("{} {}", plural(names.len(), noun), names.join(", "))
}

pub fn group_list(groups: &[Group]) -> String {
    listed("group", &Vec::from_iter(groups.iter().map(|group| group.number().to_string())))
}

/// What follows a test's name: the command that prints it, if there is one.
pub fn source_of(case: &Case) -> String {
    case.recipe.map(|recipe| format!(", the output of\n  {recipe}")).unwrap_or_default()
}
