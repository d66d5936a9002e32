//! The problem itself: towers, masts and the rules.

mod instance;
mod objects;
mod skyline;

pub use instance::{Instance, InstanceError, Object};
pub use objects::{Mast, Owner, Tower};
pub use skyline::Skyline;
