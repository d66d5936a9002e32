//! What the contest demands beyond the problem itself: its groups, and the judge's format.

mod group;
mod strict;
mod violation;

pub use group::Group;
pub use strict::validate;
pub use violation::{Violation, ViolationKind};
