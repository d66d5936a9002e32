//! Opening inputs, and saving outputs without destroying anything.

#[cfg(unix)]
mod descriptor;
mod destination;
mod identity;
mod source;

pub use destination::{Destination, InUse};
pub use source::{named_file, Source};
