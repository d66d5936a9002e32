//! From a shape, counts and a seed to an input that is worth solving.

use std::fmt;

use clap::ValueEnum;
use gohu::{Instance, Plan};

use super::counts::Counts;
use super::dice::Dice;
use super::shapes::Shape;
use super::site::Site;

/// How often a dull input is drawn again. The smallest sizes have no other kind.
const REDRAWS: usize = 100;

/// The seeds that gohu picks itself are below this, so that a recipe fits on a line.
pub const SEEDS: u32 = 100_000;

/// All that decides an input. It is displayed as the command that prints that input.
#[derive(Clone, Copy, Debug)]
pub struct Recipe {
    pub shape: Shape,
    pub counts: Counts,
    /// As group 1 demands.
    pub masts_on_the_left: bool,
    pub seed: u64,
}

impl Recipe {
    /// One of any shape.
    pub fn random(dice: &mut Dice, counts: Counts) -> Recipe {
        // Cramped scenes hold the most special cases.
        let any = dice.pick(Shape::value_variants());
        let shape = dice.pick(&[any, any, any, Shape::Ties, Shape::Ties]);
        let masts_on_the_left = dice.roll(1..=8) == 1;
        Recipe { shape, counts, masts_on_the_left, seed: dice.roll(0..=SEEDS - 1).into() }
    }

    /// An input with no tower hit, and within the contest's limits if the counts are.
    pub fn generate(self) -> Instance {
        let mut dice = Dice::new(self.seed);
        let mut draw = || self.draw(&mut dice);
        // Past the contest's sizes a solve for each draw would take too long.
        if self.shape.is_planned() || self.counts.masts == 1 || !self.counts.fit_the_contest() {
            return draw();
        }
        (0..REDRAWS).map(|_| draw()).find(is_interesting).unwrap_or_else(draw)
    }

    fn draw(self, dice: &mut Dice) -> Instance {
        self.shape.build(Site::new(self.counts, self.masts_on_the_left, self.seed, dice))
    }
}

impl fmt::Display for Recipe {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Recipe { shape, counts, masts_on_the_left, seed } = self;
        let (shape, group) = (shape.name(), if *masts_on_the_left { " --group 1" } else { "" });
        write!(out, "gohu generate --shape {shape}{group} --size {counts} --seed {seed}")
    }
}

/// Whether the best plan beats both keeping all masts and removing all.
fn is_interesting(instance: &Instance) -> bool {
    let keeping_all = instance.evaluate(&Plan::default()).map_or(0, |outcome| outcome.profit());
    instance.best_profit() > keeping_all.max(0)
}

#[cfg(test)]
mod tests {
    use gohu::Group;

    use super::*;

    #[test]
    fn every_shape_is_valid_at_any_counts() {
        let mut dice = Dice::new(1);
        for &shape in Shape::value_variants() {
            for seed in 0..200 {
                let most = dice.pick(&[1, 2, 4, 4, 9, 9, 60]);
                let mut counts = Counts::random(&mut dice, most);
                // The first seeds are for the most lopsided counts.
                if seed < 12 {
                    let size = |bit| if (seed / 2 + 1) & bit > 0 { 2_000 } else { 1 };
                    counts = Counts { mine: size(1), gohus: size(2), masts: size(4) };
                }
                let masts_on_the_left = seed % 2 == 0;
                let seed = dice.roll(0..=SEEDS).into();
                let recipe = Recipe { shape, counts, masts_on_the_left, seed };
                let instance = recipe.draw(&mut dice);
                let group = Group::ALL[if masts_on_the_left { 0 } else { 3 }];
                assert!(group.contains(&instance), "{recipe}");
                assert_eq!(Counts::of(&instance), counts, "{recipe}");
            }
        }
    }

    #[test]
    fn every_shape_reaches_the_solvers_limits() {
        for &shape in Shape::value_variants() {
            let counts = Counts::each(100_000);
            let instance = Recipe { shape, counts, masts_on_the_left: false, seed: 1 }.generate();
            assert_eq!(Counts::of(&instance), counts, "{shape:?}");
            assert!(instance.unprotected_towers().is_empty(), "{shape:?}");
        }
    }

    #[test]
    fn the_best_plan_is_rarely_all_or_nothing() {
        // In group 1, few masts of a wide scene reach any tower.
        let is_checked = |shape: &&Shape| !shape.is_planned() && **shape != Shape::Wide;
        for &shape in Shape::value_variants().iter().filter(is_checked) {
            for (size, masts_on_the_left) in [(8, false), (8, true), (100, false), (100, true)] {
                let recipe =
                    |seed| Recipe { shape, counts: Counts::each(size), masts_on_the_left, seed };
                let is_dull = |instance: &Instance| {
                    let removed = instance.best_plan().removed().len();
                    removed == 0 || instance.best_profit() == 0
                };
                let dull = (0..20).map(|seed| recipe(seed).generate()).filter(is_dull).count();
                assert!(dull <= 1, "{dull} of 20 such as {}", recipe(0));
            }
        }
    }
}
