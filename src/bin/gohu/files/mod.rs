//! Opening inputs, and saving outputs without destroying anything.

#[cfg(unix)]
mod descriptor;
mod destination;
mod identity;
mod source;
mod wildcards;

pub use destination::{Destination, InUse};
pub use source::{named_file, Source};
pub use wildcards::expanded;
