//! Fresh inputs, for the groups in which no failure is known.

use std::rc::Rc;
use std::time::Duration;

use gohu::Group;

use super::cases::{Case, Content};
use super::program::Program;
use super::scoring::{Attempt, Failed};
use crate::commands::generate::{Dice, Recipe};
use crate::failure::Failure;
use crate::progress::Progress;

/// For the built-in suite. It is also the most that a user waits after a fresh input has failed.
pub const USUAL_TIME: Duration = Duration::from_secs(3);

/// The kinds of input: the group's number, the greatest count, and how many of 32 inputs are of
/// that kind. With a fast program, the few large ones take half of the time.
const KINDS: [(usize, u32, usize); 8] = [
    (1, 8, 2),
    (1, 100, 2),
    (1, 2_000, 1),
    (2, 4, 2),
    (2, 8, 12),
    (3, 25, 4),
    (3, 100, 7),
    (4, 2_000, 2),
];

pub struct Stress {
    pub seed: u64,
    /// The groups that it started with.
    pub groups: Vec<Group>,
    /// How many inputs were run.
    pub tried: usize,
    pub time: Duration,
    pub failures: Vec<Failed>,
}

/// Runs the inputs of `seed` until `time` is up, or each of `groups` has had a failure.
pub fn stress(
    program: &mut dyn Program,
    mut groups: Vec<Group>,
    seed: u64,
    mut time: Duration,
) -> Result<Stress, Failure> {
    // Not the dice that the suite was made with.
    let mut dice = Dice::new(!seed);
    let mut progress = Progress::new(&format!("stress for {} s", time.as_secs_f64()), 0, "inputs");
    let mut stress = Stress {
        seed,
        groups: groups.clone(),
        tried: 0,
        time: Duration::ZERO,
        failures: Vec::new(),
    };
    let start = program.clock();
    let kinds =
        KINDS.map(|(number, most, times)| vec![(Group::ALL[number - 1], most); times]).concat();
    while stress.time < time && !groups.is_empty() {
        let (group, most) = dice.pick(&kinds);
        let recipe = Recipe::random(&mut dice, group, most);
        if !groups.contains(&group) {
            continue;
        }
        stress.tried += 1;
        let content = Content::new(recipe.generate());
        let name = format!("stress/{}", stress.tried);
        let case = Rc::new(Case::new(name, content.groups_met(), Some(recipe), || content));
        let attempt = Attempt::make(program, &case)?;
        stress.time = program.clock() - start;
        if let Some(failed) = attempt.failure {
            groups.retain(|group| !case.groups.contains(group));
            stress.failures.push(failed);
            time = time.min(stress.time + USUAL_TIME);
        }
        progress.advance(1);
    }
    Ok(stress)
}
