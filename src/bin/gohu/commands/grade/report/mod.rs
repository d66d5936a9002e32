//! The result of grading, as text or JSON.

mod clues;
mod failure;
mod grading;
mod json;
mod lines;
mod text;

pub use grading::Grading;
pub use json::json;
pub use lines::fitted;
pub use text::{checks, text};
