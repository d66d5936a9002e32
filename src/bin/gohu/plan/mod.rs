//! The plan that `explain` and `draw` show: the flags that choose it, what it does, and its headline.

mod analysis;
mod flags;
mod headline;

pub use analysis::{Analysis, Score};
pub use flags::PlanFlags;
pub use headline::headline;
