//! The problem itself: towers, masts and the rules.

mod error;
mod instance;
mod objects;
mod skyline;

pub use error::{InstanceError, Object};
pub use instance::Instance;
pub use objects::{Mast, Owner, Tower};
pub use skyline::Skyline;
