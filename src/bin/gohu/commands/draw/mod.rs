//! `gohu draw`: the scene before and after, as one self-contained SVG.

mod frame;
mod marks;
mod page;
mod panel;
mod route;

use std::path::PathBuf;

use super::shared::PlanFlags;
use crate::failure::Failure;
use crate::files::{named_file, Destination};

#[derive(clap::Args)]
pub struct Flags {
    #[command(flatten)]
    plan: PlanFlags,
    /// Write to this file, not to standard output
    #[arg(short, long, value_name = "OUT.svg")]
    output: Option<PathBuf>,
    /// The first position to show
    #[arg(long, value_name = "X", value_parser = position(), allow_negative_numbers = true)]
    from: Option<u32>,
    /// The last position to show
    #[arg(long, value_name = "X", value_parser = position(), allow_negative_numbers = true)]
    to: Option<u32>,
}

/// From 0 to well past the furthest foot of any tent.
fn position() -> clap::builder::RangedI64ValueParser<u32> {
    clap::value_parser!(u32).range(0..=i64::from(i32::MAX))
}

pub fn run(flags: &Flags) -> Result<(), Failure> {
    let destination = Destination::new(named_file(flags.output.as_deref()), [flags.plan.input()])?;
    let analysis = flags.plan.analyse()?;
    let (first, last) = analysis.extent().unwrap_or((1, 10));
    let from = flags.from.unwrap_or(first.min(flags.to.unwrap_or(first)));
    let to = flags.to.unwrap_or(last.max(from));
    if from > to {
        return Err(Failure::new(format!("--from {from} is right of --to {to}")));
    }
    destination.save(&format!("{}\n", page::page(&analysis, from..=to)))
}
