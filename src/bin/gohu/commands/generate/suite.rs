//! The built-in test set.

use clap::ValueEnum;
use gohu::{Group, Instance};

use super::counts::{largest_size, Counts};
use super::generator::generate;
use super::shapes::Shape;
use crate::commands::shared::Home;

/// The seed of the suite that `gohu grade` uses.
pub const DEFAULT_SEED: u64 = 1;

const SAMPLES: [&str; 3] = [
    include_str!("../../../../../samples/sample-1.in"),
    include_str!("../../../../../samples/sample-2.in"),
    include_str!("../../../../../samples/sample-3.in"),
];

pub struct Case {
    /// Its path in the Kattis layout, without an ending.
    pub name: String,
    pub home: Home,
    pub instance: Instance,
}

pub fn cases(seed: u64) -> Vec<Case> {
    let mut cases = Vec::new();
    for (number, text) in (1..).zip(SAMPLES) {
        let (home, instance) = (Home::Samples, text.parse().expect("the samples are valid"));
        cases.push(Case { name: format!("{}/{number}", home.folder()), home, instance });
    }
    for group in Group::ALL {
        let home = Home::Group(group.number());
        for (number, (shape, counts)) in (1..).zip(recipes(group)) {
            let case_seed = seed.wrapping_mul(1_000).wrapping_add(cases.len() as u64);
            let instance = generate(shape, counts, group.masts_left_of_towers(), case_seed);
            cases.push(Case {
                name: format!("{}/{number:02}-{}", home.folder(), shape.name()),
                home,
                instance,
            });
        }
    }
    cases
}

/// Each group has small cases for logic, and full ones for size.
fn recipes(group: Group) -> Vec<(Shape, Counts)> {
    let size = largest_size(group.limits());
    let full = Counts::each(size);
    let mut recipes = vec![
        (Shape::Random, Counts::each(1)),
        (Shape::HighestScore, Counts { masts: 1, ..Counts::each(group.number() + 1) }),
        (Shape::RemoveAll, Counts::each(2)),
        (Shape::Nested, Counts::each(5)),
        (Shape::Nested, Counts::each(8)),
        (Shape::Random, Counts::each(8)),
    ];
    recipes.extend([3, 4, 5, 6, 7, 8, 8, 8].map(|size| (Shape::Ties, Counts::each(size))));
    recipes.extend(
        [Counts { mine: 1, ..full }, Counts { gohus: 1, ..full }, Counts { masts: 1, ..full }]
            .map(|counts| (Shape::Random, counts)),
    );
    recipes
        .extend(Shape::value_variants().iter().map(|&shape| (shape, shape.default_counts(size))));
    recipes
}
