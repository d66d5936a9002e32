//! The groups that an input is in, and how a list of groups is written.

use gohu::{Group, Instance};

use crate::text::listed;

/// The groups whose conditions `instance` meets.
pub fn groups_met(instance: &Instance) -> Vec<Group> {
    Group::ALL.into_iter().filter(|group| group.contains(instance)).collect()
}

/// As "group 1" or "groups 2, 3".
pub fn group_list(groups: &[Group]) -> String {
    listed("group", &Vec::from_iter(groups.iter().map(|group| group.number().to_string())))
}
