//! Fresh inputs, for the groups in which no failure is known.

use std::rc::Rc;
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use gohu::Group;

use super::cases::{Case, Content};
use super::program::Program;
use super::scoring::{Attempt, Failed};
use crate::commands::generate::{Recipe, Rng};
use crate::commands::shared::groups_met;
use crate::failure::Failure;
use crate::progress::Progress;

/// For the built-in suite. It is also the most that a user waits after a fresh input has failed.
pub const USUAL_TIME: Duration = Duration::from_secs(3);

/// The kinds of input: the group's number, the greatest count, and how often that kind comes. The
/// few large ones take about as long as all others.
const KINDS: [(usize, u32, usize); 9] = [
    (1, 8, 2),
    (1, 100, 2),
    (1, 2_000, 1),
    (2, 4, 2),
    (2, 8, 11),
    (3, 25, 4),
    (3, 100, 7),
    (4, 300, 4),
    (4, 2_000, 2),
];
/// How many inputs are made ahead. Making one takes about as long as a fast program's run.
const AHEAD: usize = 8;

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
/// There must be a group to begin with.
pub fn stress(
    program: &mut dyn Program,
    mut groups: Vec<Group>,
    seed: u64,
    mut time: Duration,
) -> Result<Stress, Failure> {
    let inputs = fresh_inputs(seed, groups.clone());
    let mut progress = Progress::new(&format!("stress for {} s", time.as_secs_f64()), 0, "inputs");
    let mut stress = Stress {
        seed,
        groups: groups.clone(),
        tried: 0,
        time: Duration::ZERO,
        failures: Vec::new(),
    };
    let start = program.clock();
    while stress.time < time && !groups.is_empty() {
        let (group, recipe, content) = inputs.recv().expect("the inputs never end");
        if !groups.contains(&group) {
            continue;
        }
        stress.tried += 1;
        let name = format!("stress/{}", stress.tried);
        let case =
            Rc::new(Case::new(name, groups_met(&content.instance), Some(recipe), || content));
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

/// The inputs of `seed` for `groups`, made on another thread for as long as they are taken.
fn fresh_inputs(seed: u64, groups: Vec<Group>) -> Receiver<(Group, Recipe, Content)> {
    let (sender, inputs) = mpsc::sync_channel(AHEAD);
    let kinds = KINDS.map(|(number, most, times)| vec![(Group::ALL[number - 1], most); times]);
    // A stream of its own, so that these are not the suite's inputs again.
    let (kinds, mut rng) = (kinds.concat(), Rng::new(!seed));
    let recipes = std::iter::repeat_with(move || {
        let (group, most) = rng.pick(&kinds);
        (group, Recipe::random(&mut rng, group, most))
    });
    let mut wanted = recipes.filter(move |(group, _)| groups.contains(group));
    std::thread::spawn(move || {
        wanted.try_for_each(|(group, recipe)| {
            sender.send((group, recipe, Content::new(recipe.generate()))).ok()
        })
    });
    inputs
}
