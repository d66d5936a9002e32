//! The commands. Each owns its flags. Only `grade` uses others: `generate` and `explain`.

pub mod completions;
pub mod draw;
pub mod explain;
pub mod generate;
pub mod grade;
mod shared;
pub mod solve;
pub mod submission;
pub mod validate;
