//! Which groups each test counts in.

use std::collections::HashMap;

use gohu::Group;

use super::case::Case;
use crate::commands::shared::Home;

/// Gives each test its groups, and makes one of equal tests. A test with a home is nested as on
/// the judge. Any other counts in every group whose conditions it meets.
pub fn place(mut cases: Vec<(Case, Option<Home>)>) -> Vec<Case> {
    let met_by = |case: &Case| {
        Vec::from_iter(Group::ALL.into_iter().filter(|group| group.contains(&case.instance)))
    };
    for (case, home) in &mut cases {
        let nested = home.and_then(|home| home.groups(&case.instance));
        case.groups = nested.unwrap_or_else(|| met_by(case));
    }
    // With no tests group 1 would give no points, so there a sample cannot cost it any.
    if !cases.iter().any(|(case, _)| case.groups.contains(&Group::ALL[0])) {
        for (case, _) in cases.iter_mut().filter(|(_, home)| *home == Some(Home::Samples)) {
            case.groups = met_by(case);
        }
    }
    merge_equal(cases.into_iter().map(|(case, _)| case).collect())
}

/// The first of equal tests stays, and counts in the groups of them all.
fn merge_equal(cases: Vec<Case>) -> Vec<Case> {
    let mut places = HashMap::new();
    let mut merged: Vec<Case> = Vec::new();
    for case in cases {
        let place = *places.entry((case.input.clone(), case.answer)).or_insert(merged.len());
        match merged.get_mut(place) {
            Some(first) => first.groups.extend(case.groups),
            None => merged.push(case),
        }
    }
    merged
}
