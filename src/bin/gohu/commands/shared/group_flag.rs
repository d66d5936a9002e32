//! The value of `--group`, as `validate` and `generate` take it.

use gohu::Group;

pub fn parse_group(text: &str) -> Result<Group, String> {
    let found = Group::ALL.into_iter().find(|group| text.parse() == Ok(group.number()));
    found.ok_or_else(|| format!("the groups are 1 to {}", Group::ALL.len()))
}
