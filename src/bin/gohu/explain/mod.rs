//! `gohu explain`: a plan in words, tables and a sketch, or as JSON.

mod json;
mod sketch;
mod text;

use anstream::{AutoStream, ColorChoice};

use crate::error::Error;
use crate::plan::PlanFlags;
use crate::streams;
pub use sketch::Screen;
use text::report;
pub use text::tables_and_sketch;

#[derive(clap::Args)]
pub struct Flags {
    #[command(flatten)]
    plan: PlanFlags,
    /// List every removed mast and damaged tower, and cut no table short
    #[arg(long)]
    all: bool,
    /// Print one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(flags: &Flags) -> Result<(), Error> {
    let analysis = flags.plan.analyse()?;
    if flags.json {
        return streams::print_json(&json::Report::new(&analysis));
    }
    streams::print(report(&analysis, flags.all, screen()))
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
