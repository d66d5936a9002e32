//! From a shape, counts and a seed to an input that is worth solving.

use gohu::Instance;

use super::counts::Counts;
use super::dice::Dice;
use super::shapes::Shape;
use super::site::Site;

/// How often a dull input is drawn again. The smallest sizes have no other kind.
const REDRAWS: usize = 100;

/// An input with no tower hit, and within the contest's limits if `counts` are.
pub fn generate(shape: Shape, counts: Counts, masts_on_the_left: bool, seed: u64) -> Instance {
    let mut dice = Dice::new(seed);
    let mut draw = || shape.build(Site::new(counts, masts_on_the_left, &mut dice));
    // Past the contest's sizes a solve for each draw would take too long.
    if shape.is_meant_to_be_dull() || counts.masts == 1 || !counts.fit_the_contest() {
        return draw();
    }
    (0..REDRAWS).map(|_| draw()).find(is_interesting).unwrap_or_else(draw)
}

/// Whether the best plan beats both keeping all masts and removing all.
fn is_interesting(instance: &Instance) -> bool {
    let plan = instance.best_plan();
    !plan.removed().is_empty() && instance.evaluate(&plan).is_ok_and(|outcome| outcome.profit() > 0)
}

#[cfg(test)]
mod tests {
    use clap::ValueEnum;
    use gohu::{Group, Plan};

    use super::*;

    #[test]
    fn every_shape_is_valid_at_any_counts() {
        let mut dice = Dice::new(1);
        for &shape in Shape::value_variants() {
            for seed in 0..400 {
                let most = dice.pick(&[1, 2, 4, 4, 9, 9, 60]);
                let [mine, gohus, masts] = [most; 3].map(|most| dice.roll(1..=most));
                let group = dice.pick(&[Group::ALL[0], Group::ALL[3]]);
                let instance = generate(
                    shape,
                    Counts { mine, gohus, masts },
                    group.masts_left_of_towers(),
                    seed,
                );
                assert!(group.contains(&instance), "{shape:?}:\n{instance}");
                assert!(instance.to_string().starts_with(&format!("{mine} {gohus} {masts}\n")));
            }
        }
    }

    #[test]
    fn the_best_plan_is_rarely_all_or_nothing() {
        for &shape in Shape::value_variants().iter().filter(|shape| !shape.is_meant_to_be_dull()) {
            for (size, on_the_left) in [(8, false), (8, true), (100, false), (100, true)] {
                let inputs =
                    (0..20).map(|seed| generate(shape, Counts::each(size), on_the_left, seed));
                let is_dull = |instance: &Instance| {
                    let keeping_all = instance.evaluate(&Plan::default()).unwrap().profit();
                    instance.best_profit() == keeping_all.max(0)
                };
                let dull = inputs.filter(is_dull).count();
                assert!(dull <= 1, "{shape:?}, size {size}, group 1 {on_the_left}: {dull} of 20");
            }
        }
    }
}
