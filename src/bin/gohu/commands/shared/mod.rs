//! What two commands have in common.

mod group_flag;
mod headline;
mod plan_flags;

pub use group_flag::parse_group;
pub use headline::headline;
pub use plan_flags::PlanFlags;
