//! The built-in test set.

use gohu::{Group, Instance};

use super::counts::{largest_size, Counts};
use super::dice::Dice;
use super::recipe::{Recipe, SEEDS};
use super::shapes::Shape::{self, *};
use crate::commands::shared::Home;

pub const DEFAULT_SEED: u64 = 1;

const SAMPLES: [&str; 3] = [
    include_str!("../../../../../samples/sample-1.in"),
    include_str!("../../../../../samples/sample-2.in"),
    include_str!("../../../../../samples/sample-3.in"),
];

/// A multiple of every shape's number of variants.
const VARIANTS: u32 = 12;

/// A test of the suite. Its input is made only when it is asked for.
pub struct Test {
    /// Its path in the Kattis layout, without an ending.
    pub name: String,
    pub home: Home,
    pub counts: Counts,
    source: Source,
}

enum Source {
    Sample(Instance),
    Recipe(Recipe),
}

impl Test {
    pub fn instance(&self) -> Instance {
        match &self.source {
            Source::Sample(instance) => instance.clone(),
            Source::Recipe(recipe) => recipe.generate(),
        }
    }

    pub fn recipe(&self) -> Option<Recipe> {
        match self.source {
            Source::Sample(_) => None,
            Source::Recipe(recipe) => Some(recipe),
        }
    }

    /// The groups that hold it.
    pub fn groups(&self) -> Vec<Group> {
        let size = self.counts.largest();
        // Its masts are on the left if its home demands that, and for other homes it is no matter.
        let fits = Group::ALL.map(|group| size <= largest_size(group.limits()));
        self.home.groups_if(fits).expect("the suite's tests fit their homes")
    }
}

pub fn tests(seed: u64) -> Vec<Test> {
    let mut tests = Vec::new();
    for (number, text) in (1..).zip(SAMPLES) {
        let (home, instance) = (Home::Samples, text.parse().expect("the samples are valid"));
        let name = format!("{}/{number}", home.folder());
        tests.push(Test {
            name,
            home,
            counts: Counts::of(&instance),
            source: Source::Sample(instance),
        });
    }
    let mut dice = Dice::new(seed);
    for group in Group::ALL {
        let (home, masts_on_the_left) = (Home::Group(group.number()), group.masts_left_of_towers());
        let recipes = series(group).into_iter().flat_map(|(length, shape, counts)| {
            // So that a series starts with its shape's first variant.
            let first = u64::from(VARIANTS * dice.roll(0..=SEEDS / VARIANTS - 9));
            (first..first + length).map(move |seed| Recipe {
                shape,
                counts,
                masts_on_the_left,
                seed,
            })
        });
        for (number, recipe) in (1..).zip(recipes) {
            let name = format!("{}/{number:02}-{}", home.folder(), recipe.shape.name());
            tests.push(Test { name, home, counts: recipe.counts, source: Source::Recipe(recipe) });
        }
    }
    tests
}

/// How many tests of which shape and size `group` has of its own. A series of a shape with
/// variants has one test for each variant that the group needs.
///
/// Groups 3 and 4 hold the small tests of group 2, so they add only what needs their size.
fn series(group: Group) -> Vec<(u64, Shape, Counts)> {
    let size = largest_size(group.limits());
    let (each, full) = (Counts::each, Counts::each(size));
    // These are quick to run and to shrink.
    let few_towers = |mine| Counts { mine, gohus: 1, ..full };
    let mut series = vec![
        (1, HighestScore, Counts { masts: 1, ..full }),
        (1, HighestScore, Counts { gohus: 1, ..full }),
        (1, RemoveAll, Counts { mine: 1, ..full }),
        (1, Nested, full),
        (1, Fans, full),
    ];
    series.extend(match group.number() {
        1 => vec![
            (1, HighestScore, each(1)),
            (1, RemoveAll, each(1)),
            (1, LineEnds, each(1)),
            (1, Rims, Counts { masts: 2, ..each(1) }),
            (3, LineEnds, each(2)),
            (6, Ties, each(4)),
            (3, EdgeTies, each(8)),
            (1, Valleys, each(8)),
            (2, Blocks, full),
            (2, FarBack, full),
            (1, Sparse, full),
            (1, Camps, full),
        ],
        2 => vec![
            (1, Random, each(1)),
            (6, Ties, each(3)),
            (4, BreakEven, few_towers(2)),
            (4, FarBack, few_towers(3)),
            (12, Ties, full),
            (6, EdgeTies, full),
            (1, Random, full),
            (1, EdgeValues, full),
            (3, LineEnds, full),
            (3, Rims, full),
            (6, Outskirts, full),
            (5, Blocks, full),
            (1, Valleys, full),
        ],
        3 => vec![
            (4, BreakEven, few_towers(2)),
            (6, FarBack, few_towers(3)),
            (1, Ties, full),
            (2, EdgeTies, full),
            (1, Random, full),
            (1, Wide, full),
            (1, Band, full),
            (1, EdgeValues, full),
            (1, LineEnds, full),
            (5, Blocks, full),
            (1, Valleys, full),
            (1, Camps, full),
        ],
        _ => vec![
            (6, FarBack, few_towers(3)),
            (5, Blocks, Counts { masts: 100, ..full }),
            (1, Ties, full),
            (1, Random, full),
            (1, Wide, full),
            (1, Band, full),
            (1, Comb, full),
            (1, LineEnds, full),
            (1, FarBack, full),
            (1, Valleys, full),
            (2, Camps, full),
        ],
    });
    series.sort_by_key(|(_, _, counts)| counts.objects());
    series
}
