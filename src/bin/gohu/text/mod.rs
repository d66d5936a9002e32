//! Text for a terminal.

mod escape;
mod table;
#[path = "../../../wording.rs"]
mod wording;

pub use escape::{escaped, escaped_line, shown};
pub use table::table;
pub use wording::{counted, cut, plural};
