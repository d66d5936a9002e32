//! Small pieces of the text report.

use crate::grade::cases::Case;

/// The report is often pasted, so it is no wider on a wide screen.
pub const COLUMNS: usize = 80;
/// The indent of the text after "Expected: " and its like.
pub const INDENT: &str = "          ";

/// `text`, with its long lines broken.
pub fn fitted(text: &str) -> String {
    let options = textwrap::Options::new(COLUMNS)
        .subsequent_indent(INDENT)
        .word_splitter(textwrap::WordSplitter::NoHyphenation);
    text.lines().map(|line| textwrap::fill(line, &options) + "\n").collect()
}

/// What follows a test's name: the command that prints it, if there is one.
pub fn source_of(case: &Case) -> String {
    case.recipe.map(|recipe| format!(", the output of\n  {recipe}")).unwrap_or_default()
}
