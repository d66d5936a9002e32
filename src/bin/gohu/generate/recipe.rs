//! From a shape, counts and a seed to an input that is worth solving.

use std::fmt;

use gohu::{Field, Group, Instance, Limits, Plan};

use super::counts::{largest_size, Counts};
use super::mixed::{mixed, tightness};
use super::rng::Rng;
use super::scenery::{self, scattered};
use super::shapes::Shape;
use super::site::Site;
use super::traps;

/// How often a dull input is drawn again. The smallest sizes have no other kind.
const REDRAWS: usize = 100;
/// A mixed input is the best of 40 draws at 8 of each, of 9 at 100, and of 2 at 2,000.
const MIXED_EFFORT: usize = 160;

/// Shapes that keep their density as they grow use no greater heights than the contest.
const CONTEST_H: u32 = *Limits::CONTEST.range(Field::H).end();

/// All that decides an input. It is displayed as the command that prints that input.
#[derive(Clone, Copy, Debug)]
pub struct Recipe {
    pub shape: Shape,
    pub counts: Counts,
    /// Whether every mast is left of every tower, as group 1 demands.
    pub masts_on_the_left: bool,
    pub seed: u64,
}

impl Recipe {
    /// A mixed input for `group`, with no count above `most`.
    pub fn random(rng: &mut Rng, group: Group, most: u32) -> Recipe {
        let counts = Counts::random(rng, most.min(largest_size(group.limits())));
        let masts_on_the_left = group.masts_left_of_towers();
        Recipe { shape: Shape::Mixed, counts, masts_on_the_left, seed: rng.seed() }
    }

    /// An input with no tower hit, and within the contest's limits if the counts are.
    pub fn generate(self) -> Instance {
        let mut rng = Rng::new(self.seed);
        let mut draw = || self.draw(&mut rng);
        if self.shape == Shape::Mixed {
            // Small inputs are the most often dull, and the cheapest to draw again.
            let draws = MIXED_EFFORT / self.counts.objects().isqrt();
            return (0..draws).map(|_| draw()).max_by_key(tightness).unwrap_or_else(draw);
        }
        // Past the contest's sizes a solve for each draw would take too long.
        if self.shape.is_planned() || self.counts.masts == 1 || !self.counts.fit_the_contest() {
            return draw();
        }
        (0..REDRAWS).map(|_| draw()).find(is_interesting).unwrap_or_else(draw)
    }

    fn draw(self, rng: &mut Rng) -> Instance {
        let site = Site::new(self.counts, self.masts_on_the_left, self.seed, rng);
        let (size, max_x, max_h) = (site.counts.largest(), site.max_x, site.max_h);
        // About a fifth of the width, until the contest's limit is reached.
        let tall = CONTEST_H.min(10 * size + 90);
        match self.shape {
            Shape::Random => scattered(site, 50 * size, 1, tall),
            Shape::Sparse => scattered(site, 500 * size, 1, 1_000),
            Shape::Band => scattered(site, 50 * size, tall - tall / 100, tall),
            Shape::AllOverlapping => scenery::all_overlapping(site),
            Shape::Nested => scenery::nested(site),
            Shape::Ties => scenery::ties(site),
            Shape::Comb => scenery::comb(site),
            Shape::EdgeValues => scenery::edge_values(site),
            Shape::HighestScore => scenery::highest_score(site),
            Shape::RemoveAll => scenery::remove_all(site),
            Shape::Wide => scattered(site, max_x, 1, max_h),
            Shape::Fans => scenery::fans(site),
            Shape::EdgeTies => scenery::edge_ties(site),
            Shape::LineEnds => traps::line_ends(site),
            Shape::Rims => traps::rims(site),
            Shape::Outskirts => traps::outskirts(site),
            Shape::Blocks => traps::blocks(site),
            Shape::FarBack => traps::far_back(site),
            Shape::Valleys => traps::valleys(site),
            Shape::BreakEven => traps::break_even(site),
            Shape::Slowest => traps::slowest(site),
            Shape::Camps => traps::camps(site),
            Shape::AnyScale => scenery::any_scale(site),
            Shape::Mixed => mixed(site, |shape, counts, masts_on_the_left, seed| {
                Recipe { shape, counts, masts_on_the_left, seed }.draw(&mut Rng::new(seed))
            }),
        }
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
    use clap::ValueEnum;

    use super::*;

    #[test]
    fn every_shape_is_valid_at_any_counts() {
        let mut rng = Rng::new(1);
        for &shape in Shape::value_variants() {
            for seed in 0..200 {
                let most = rng.pick(&[1, 2, 4, 4, 9, 9, 60]);
                let mut counts = Counts::random(&mut rng, most);
                // The first seeds are for the most lopsided counts.
                if seed < 12 {
                    let size = |bit| if (seed / 2 + 1) & bit > 0 { 2_000 } else { 1 };
                    counts = Counts { mine: size(1), gohus: size(2), masts: size(4) };
                }
                let masts_on_the_left = seed % 2 == 0;
                let seed = rng.seed();
                let recipe = Recipe { shape, counts, masts_on_the_left, seed };
                let instance = recipe.draw(&mut rng);
                let group = Group::ALL[if masts_on_the_left { 0 } else { 3 }];
                assert!(group.contains(&instance), "{recipe}");
                assert_eq!(Counts::of(&instance), counts, "{recipe}");
            }
        }
    }

    #[test]
    fn mixed_inputs_are_valid_whatever_their_choices() {
        let mut rng = Rng::new(2);
        for round in 0..20_000 {
            let (group, most) = (rng.pick(&Group::ALL), if round < 200 { 2_000 } else { 12 });
            let recipe = Recipe::random(&mut rng, group, most);
            let instance = recipe.draw(&mut rng);
            assert!(group.contains(&instance), "{recipe}");
            assert_eq!(Counts::of(&instance), recipe.counts, "{recipe}");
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
