//! `gohu explain`: a plan in words, tables and a sketch, or as JSON.

mod json;
mod sketch;
mod text;

use anstream::{AutoStream, ColorChoice};

use crate::analysis::Analysis;
use crate::args::ExplainArgs;
use crate::failure::Failure;
use crate::output;
pub use sketch::Screen;
pub use text::report;

pub fn run(args: &ExplainArgs) -> Result<(), Failure> {
    let analysis = Analysis::load(&args.plan)?;
    if args.json {
        return output::print_json(&json::Report::new(&analysis));
    }
    output::print(report(&analysis, args.all, screen()))
}

/// What standard output can show. A pipe is taken for a plain screen of 80 columns.
pub fn screen() -> Screen {
    let size = terminal_size::terminal_size_of(std::io::stdout());
    let (columns, rows) =
        size.map_or((80, 30), |(width, height)| (width.0.into(), height.0.into()));
    // Making the stream also turns on escape codes in a Windows console.
    let choice = AutoStream::auto(std::io::stdout()).current_choice();
    Screen { columns, rows, colour: choice == ColorChoice::AlwaysAnsi }
}
