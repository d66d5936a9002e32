//! The `gohu` command, as a user runs it.

#[cfg(unix)]
mod docs;
mod draw;
mod explain;
mod generate;
mod grade;
#[cfg(unix)]
mod grade_command;
mod grade_folders;
#[cfg(unix)]
mod grade_processes;
#[cfg(unix)]
mod grade_signals;
mod harness;
mod input;
#[allow(dead_code)] // Only the random inputs are needed.
#[path = "../common/reference.rs"]
mod reference;
#[path = "../common/rustc.rs"]
mod rustc;
#[cfg(unix)]
mod saving;
mod solve;
mod submission;
mod validate;
