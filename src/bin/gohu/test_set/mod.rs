//! Tests on disk: where a problem package keeps them, and finding them in a folder.

mod home;
mod search;

pub use home::Home;
pub use search::{find_tests, TestFile};
