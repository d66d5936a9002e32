//! The result of grading, as text or JSON.

mod grading;
mod json;
mod text;

pub use grading::Grading;
pub use json::json;
pub use text::{fitted, text};
