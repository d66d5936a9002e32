//! Shapes that are laid out by plan, each to catch one kind of mistake with every seed.
//!
//! A plan needs some objects, 8 of each at most. With fewer, the input is valid but may catch less.

mod blocks;
mod break_even;
mod camps;
mod draft;
mod far_back;
mod line_ends;
mod needle;
mod outskirts;
mod rims;
mod slowest;
mod valleys;

pub use blocks::blocks;
pub use break_even::break_even;
pub use camps::camps;
pub use far_back::far_back;
pub use line_ends::line_ends;
pub use outskirts::outskirts;
pub use rims::rims;
pub use slowest::slowest;
pub use valleys::valleys;
