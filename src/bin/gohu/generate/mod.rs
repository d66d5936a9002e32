//! `gohu generate`: seeded inputs, one at a time or as a test set.

mod dice;
mod package;
mod shapes;
mod site;
pub mod suite;

use gohu::{Field, Group, Instance, Limits};

use crate::args::GenerateArgs;
use crate::failure::Failure;
use crate::output;
use dice::Dice;
pub use shapes::Shape;
use site::Site;

/// How often a dull input is drawn again. The smallest sizes have no other kind.
const REDRAWS: usize = 100;

pub fn run(args: &GenerateArgs) -> Result<(), Failure> {
    if let Some(folder) = &args.suite {
        return package::write(folder, args.seed);
    }
    let counts = match args.size {
        Some(size) => Counts::each(checked_size(size, args.group)?),
        None => args.shape.default_counts(largest_size(
            args.group.map_or(Limits::CONTEST, |group| group.limits()),
        )),
    };
    let masts_on_the_left = args.group.is_some_and(|group| group.masts_left_of_towers());
    output::print(generate(args.shape, counts, masts_on_the_left, args.seed).to_string())
}

fn largest_size(limits: Limits) -> u32 {
    *limits.range(Field::Masts).end()
}

fn checked_size(size: u32, group: Option<Group>) -> Result<u32, Failure> {
    let largest = largest_size(group.map_or(Limits::SOLVER, |group| group.limits()));
    if (1..=largest).contains(&size) {
        return Ok(size);
    }
    let scope = group.map_or(String::new(), |group| format!(" in group {}", group.number()));
    Err(Failure::new(format!("--size {size} is impossible{scope}; allowed: 1 to {largest}")))
}

/// `A`, `B` and `M`, each at least 1.
#[derive(Clone, Copy, Debug)]
pub struct Counts {
    pub mine: u32,
    pub gohus: u32,
    pub masts: u32,
}

impl Counts {
    pub fn each(size: u32) -> Counts {
        Counts { mine: size, gohus: size, masts: size }
    }

    fn largest(self) -> u32 {
        self.mine.max(self.gohus).max(self.masts)
    }

    fn fit_the_contest(self) -> bool {
        self.largest() <= largest_size(Limits::CONTEST)
    }
}

/// An input with no tower hit, and within the contest's limits if `counts` are.
pub fn generate(shape: Shape, counts: Counts, masts_on_the_left: bool, seed: u64) -> Instance {
    let mut dice = Dice::new(seed);
    let mut draw = || shape.build(Site::new(counts, masts_on_the_left, &mut dice));
    // Past the contest's sizes a dull input is too unlikely to be worth a solve.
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
                let dull = inputs.filter(|instance| !is_interesting(instance)).count();
                assert!(dull <= 1, "{shape:?}, size {size}, group 1 {on_the_left}: {dull} of 20");
            }
        }
    }
}
