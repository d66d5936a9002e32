//! The groups that an input is in, and how groups are written and read.

use gohu::{Group, Instance};

use crate::text::listed;

/// The groups whose conditions `instance` meets.
pub fn groups_met(instance: &Instance) -> Vec<Group> {
    Group::ALL.into_iter().filter(|group| group.contains(instance)).collect()
}

/// `groups` in words, as "group 1" or "groups 2, 3".
pub fn group_list(groups: &[Group]) -> String {
    listed("group", &groups.iter().map(|group| group.number().to_string()).collect::<Vec<_>>())
}

/// Reads the value of `--group`.
pub fn parse_group(text: &str) -> Result<Group, String> {
    let found = Group::ALL.into_iter().find(|group| text.parse() == Ok(group.number()));
    found.ok_or_else(|| format!("the groups are 1 to {}", Group::ALL.len()))
}
