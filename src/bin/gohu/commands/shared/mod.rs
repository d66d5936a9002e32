//! What two commands have in common.

mod group_flag;
mod groups;
mod headline;
mod home;
mod output_flag;
mod plan_flags;
mod search;

pub use group_flag::parse_group;
pub use groups::{group_list, groups_met};
pub use headline::headline;
pub use home::Home;
pub use output_flag::OutputFlag;
pub use plan_flags::PlanFlags;
pub use search::{find_tests, TestFile};
