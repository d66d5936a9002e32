//! The `gohu` command, as a user runs it.

#[cfg(unix)]
mod docs;
mod draw;
mod explain;
mod generate;
mod grade;
#[cfg(unix)]
mod grade_processes;
mod harness;
mod input;
#[path = "../common/rustc.rs"]
mod rustc;
mod solve;
mod submission;
mod validate;
