//! The `gohu` command.

mod analysis;
mod args;
mod draw;
mod explain;
mod failure;
mod generate;
mod grade;
mod load;
mod output;
mod progress;
mod submission;
mod validate;

use std::path::Path;
use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use args::{Args, Command};
use failure::Failure;

// Linking the unwinder in, as a static build does, saves loading libgcc_s at every start.
#[cfg(all(target_os = "linux", target_env = "gnu", target_arch = "x86_64"))]
#[link(name = "gcc_eh", kind = "static", modifiers = "-bundle")]
extern "C" {}

fn main() -> ExitCode {
    run().unwrap_or_else(Failure::report)
}

fn run() -> Result<ExitCode, Failure> {
    // A judge passes no arguments. Building the parser for none would take longer than reading.
    if std::env::args_os().len() <= 1 {
        return solve(None);
    }
    let args = Args::parse();
    match args.command {
        None => return solve(args.file.as_deref()),
        Some(Command::Validate(args)) => return validate::run(&args),
        Some(Command::Grade(args)) => return grade::run(&args),
        Some(Command::Explain(args)) => explain::run(&args)?,
        Some(Command::Draw(args)) => draw::run(&args)?,
        Some(Command::Generate(args)) => generate::run(&args)?,
        Some(Command::Submission) => output::print(submission::source())?,
        Some(Command::Completions { shell }) => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Args::command(), "gohu", &mut script);
            output::print(script)?;
        }
    }
    Ok(ExitCode::SUCCESS)
}

fn solve(file: Option<&Path>) -> Result<ExitCode, Failure> {
    let instance = load::instance(file)?;
    let profit = instance.best_profit_with_progress(progress::when_slow(instance.masts().len()));
    output::print(format!("{profit}\n"))?;
    Ok(ExitCode::SUCCESS)
}
