//! Fresh inputs, for a program that has passed every test.

use std::rc::Rc;
use std::time::Duration;

use super::cases::{Case, Content};
use super::program::Program;
use super::scoring::{Attempt, GroupResult};
use crate::commands::generate::{Counts, Dice, Recipe};
use crate::failure::Failure;
use crate::progress::Progress;

pub struct Stress {
    pub seed: u64,
    /// How many inputs were run.
    pub tried: usize,
    pub time: Duration,
    /// The last of them, if it failed.
    pub failed: Option<Recipe>,
}

/// Runs the inputs of `seed` until `time` is up, or until one fails and so costs its `groups`.
pub fn stress(
    program: &mut dyn Program,
    groups: &mut [GroupResult],
    seed: u64,
    time: Duration,
) -> Result<Stress, Failure> {
    // Not the dice that the suite was made with.
    let mut dice = Dice::new(!seed);
    let mut progress = Progress::new(&format!("stress for {} s", time.as_secs_f64()), 0, "inputs");
    let mut stress = Stress { seed, tried: 0, time: Duration::ZERO, failed: None };
    let start = program.clock();
    while stress.time < time && stress.failed.is_none() {
        let counts = mostly_small(&mut dice);
        let recipe = Recipe::random(&mut dice, counts);
        let content = Content::new(recipe.generate());
        stress.tried += 1;
        let name = format!("stress/{}-{}", stress.tried, recipe.shape.name());
        let case = Rc::new(Case::new(name, content.groups_met(), Some(recipe), || content));

        let attempt = Attempt::make(program, &case)?;
        if attempt.failure.is_some() {
            groups.iter_mut().for_each(|group| group.count(&case, Some(&attempt)));
            stress.failed = Some(recipe);
        }
        stress.time = program.clock() - start;
        progress.advance(1);
    }
    Ok(stress)
}

/// Small inputs run fastest and hold the most kinds of scene for their size.
fn mostly_small(dice: &mut Dice) -> Counts {
    if dice.roll(1..=100) == 1 {
        let any = dice.roll(100..=2_000);
        return Counts::each(dice.pick(&[100, any, any, 2_000]));
    }
    let most = dice.pick(&[3, 4, 5, 6, 8, 8, 8, 8, 12, 20, 40, 99]);
    Counts::random(dice, most)
}
