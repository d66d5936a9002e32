//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use clap::{Parser, Subcommand};
use gohu::Group;

use crate::analysis::Removal;
use crate::generate::{suite, Shape};

const FORMAT: &str = "\
Input:
  A B M     the numbers of your towers, Gohu's towers and masts
  x f h     A rows: your towers (position, beauty, height)
  x f h     B rows: Gohu's towers
  x h       M rows: the masts (position, height)

Example:
  $ echo 1 2 2  4 1 2  1 1 3  6 1 1  2 4  5 3 | gohu
  1

Exit codes: 0 success, 1 a check came out negative, 2 bad input or usage.";

/// Solves "Lego Building Competition": which masts do you remove, so that the drones wreck
/// Gohu's towers more than yours? With no command, prints the best profit.
#[derive(Parser)]
#[command(name = "gohu", version, after_help = FORMAT, args_conflicts_with_subcommands = true, max_term_width = 120)]
pub struct Args {
    /// The input; standard input if absent or "-"
    pub file: Option<PathBuf>,
    #[command(subcommand)]
    pub command: Option<Command>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Show which masts to remove, and what that does
    Explain(ExplainArgs),
    /// Draw the scene before and after, as SVG
    Draw(DrawArgs),
    /// Print a solution in one Rust file, to upload to a judge
    Submission,
    /// Check inputs as strictly as a judge does, and name their groups
    Validate(ValidateArgs),
    /// Print a valid input, or write a whole test set
    Generate(GenerateArgs),
    /// Score your own program, and find a small input that breaks it
    Grade(GradeArgs),
    /// Print a completion script for a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

#[derive(clap::Args)]
pub struct PlanArgs {
    /// The input; standard input if absent or "-"
    pub file: Option<PathBuf>,
    /// Use your own plan: mast numbers in input order from 1 (2,3), "none" or "all"
    #[arg(long, value_name = "MASTS", allow_negative_numbers = true)]
    pub remove: Option<Removal>,
}

#[derive(clap::Args)]
pub struct ExplainArgs {
    #[command(flatten)]
    pub plan: PlanArgs,
    /// List every removed mast and damaged tower, however many there are
    #[arg(long)]
    pub all: bool,
    /// Print one JSON object
    #[arg(long)]
    pub json: bool,
}

#[derive(clap::Args)]
pub struct DrawArgs {
    #[command(flatten)]
    pub plan: PlanArgs,
    /// Write to this file, not to standard output
    #[arg(short, long, value_name = "OUT.svg")]
    pub output: Option<PathBuf>,
    /// The first position to show
    #[arg(long, value_name = "X", value_parser = position(), allow_negative_numbers = true)]
    pub from: Option<u32>,
    /// The last position to show
    #[arg(long, value_name = "X", value_parser = position(), allow_negative_numbers = true)]
    pub to: Option<u32>,
}

#[derive(clap::Args)]
pub struct ValidateArgs {
    /// The inputs; standard input if absent or "-"
    #[arg(value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// Demand this group, 1 to 4
    #[arg(long, value_name = "N", value_parser = group)]
    pub group: Option<Group>,
    /// Exit with 42 for valid and 43 for invalid, as a Kattis input validator does
    #[arg(long)]
    pub kattis: bool,
}

#[derive(clap::Args)]
pub struct GenerateArgs {
    /// The kind of input
    #[arg(long, value_name = "NAME", default_value = "random")]
    pub shape: Shape,
    /// Keep within this group, 1 to 4
    #[arg(long, value_name = "N", value_parser = group)]
    pub group: Option<Group>,
    /// Set A, B and M; without --group up to 100000 [default: the most that the group allows]
    #[arg(long, value_name = "N")]
    pub size: Option<u32>,
    /// The same seed gives the same bytes
    #[arg(long, value_name = "K", default_value_t = suite::DEFAULT_SEED)]
    pub seed: u64,
    /// Write a test set with answers, in the Kattis layout, to a new or empty folder
    #[arg(long, value_name = "DIR", conflicts_with_all = ["shape", "group", "size"])]
    pub suite: Option<PathBuf>,
}

#[derive(clap::Args)]
#[command(after_help = "This is not a sandbox: the program runs with all your rights.")]
pub struct GradeArgs {
    /// Use the .in files in and below this folder, not the built-in suite
    #[arg(long, value_name = "DIR")]
    pub tests: Option<PathBuf>,
    /// The wall-clock time for one test
    #[arg(long, value_name = "SECONDS", default_value = "2", value_parser = seconds)]
    pub time_limit: Duration,
    /// The time to spend on making a failing input smaller
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    pub shrink_time: Duration,
    /// Write the failing input to this file
    #[arg(long, value_name = "FILE")]
    pub save: Option<PathBuf>,
    /// Print one JSON object
    #[arg(long)]
    pub json: bool,
    /// The program and its arguments, run with no shell
    #[arg(required = true, trailing_var_arg = true, value_hint = clap::ValueHint::CommandWithArguments)]
    pub command: Vec<OsString>,
}

/// From 0 to well past the furthest foot of any tent.
fn position() -> clap::builder::RangedI64ValueParser<u32> {
    clap::value_parser!(u32).range(0..=i64::from(i32::MAX))
}

fn group(text: &str) -> Result<Group, String> {
    let found = Group::ALL.into_iter().find(|group| text.parse() == Ok(group.number()));
    found.ok_or_else(|| format!("the groups are 1 to {}", Group::ALL.len()))
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|&seconds| 0.0 < seconds && seconds <= 86_400.0);
    seconds
        .map(Duration::from_secs_f64)
        .ok_or("expected a number above 0 and at most 86400, such as 0.5")
}
