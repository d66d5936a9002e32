//! Choosing a few mixed inputs that differ as much as they can: in their counts, and in the pairs
//! of choices that they make.

use gohu::Group;

use super::counts::{largest_size, thresholds, Counts};
use super::mixed::Choices;
use super::recipe::Recipe;
use super::rng::Rng;
use super::shapes::Shape;

/// Of so many seeds, the one that makes the most new pairs is taken: a greedy covering array.
const CANDIDATES: usize = 150;

/// The mixed tests that `group` has of its own.
pub fn covering(group: Group, rng: &mut Rng) -> Vec<Recipe> {
    let masts_on_the_left = group.masts_left_of_towers();
    // A hash set would take most of the time in which a wrong program is graded.
    let mut seen = vec![false; 1 << 16];
    let counts = counts(group, rng);
    let recipe = |counts| {
        let pairs = |&seed: &u64| pairs(Choices::of(seed, masts_on_the_left));
        let novelty = |seed: &u64| pairs(seed).filter(|&pair| !seen[pair]).count();
        let seed = (0..CANDIDATES).map(|_| rng.seed()).max_by_key(novelty).unwrap_or_default();
        pairs(&seed).for_each(|pair| seen[pair] = true);
        Recipe { shape: Shape::Mixed, counts, masts_on_the_left, seed }
    };
    counts.into_iter().map(recipe).collect()
}

/// A number for the shape, and one for each pair of other choices. The shapes are too many to
/// meet every other choice.
fn pairs(choices: Choices) -> impl Iterator<Item = usize> {
    let twists = choices.twists();
    let code = move |index: usize| 8 * (index + 1) + usize::from(twists[index]);
    let with_earlier = move |last| (0..last).map(move |first| code(first) << 8 | code(last));
    (0..twists.len()).flat_map(with_earlier).chain([choices.shape as usize])
}

fn counts(group: Group, rng: &mut Rng) -> Vec<Counts> {
    // The limits of the two groups before, whose tests it holds; how many thresholds share a test;
    // and how many tests are left to chance.
    let (earlier, step, by_chance) = match group.number() {
        1 => ([0, 0], 3, 3),
        2 => ([0, 0], 1, 18),
        3 => ([0, 8], 1, 5),
        _ => ([8, 100], 1, 6),
    };
    let most = largest_size(group.limits());
    let between = |low, high| &thresholds(high)[thresholds(low).len()..];
    let (smaller, own) = (between(earlier[0], earlier[1]), between(earlier[1], most));

    // Each count at each threshold.
    let ladder: Vec<_> = own.chunks(step).map(|rung| rng.pick(rung)).collect();
    let next = ladder.iter().cycle().skip(1);
    let mut all: Vec<_> =
        next.zip(&ladder).map(|(&towers, &masts)| [towers, towers, masts]).collect();
    // Each count at its least beside the others at their most, and the other way round.
    all.extend([[1, most, most], [most, 1, most], [most, most, 1]]);
    all.extend([[most, 2, 3], [3, most, 2], [2, 3, most]]);
    // A method is often chosen by M alone, or by A and B alone. Of two neighbours, one will do.
    let has_neighbour = |count: u32| smaller.iter().any(|other| other.abs_diff(count) == 1);
    let limits =
        smaller.iter().filter(|&&count| count > 2 && (count % 2 == 0 || !has_neighbour(count)));
    for (index, &count) in limits.enumerate() {
        let many = rng.in_range(most * 3 / 4..=most);
        all.push(if index % 2 == 0 { [most, many, count] } else { [many, most, count] });
        all.extend((index % 4 == 2).then(|| [count, rng.pick(smaller), most]));
    }
    for index in 0..by_chance {
        all.push(
            [0; 3].map(|_| if index % 3 < 2 { most } else { rng.in_range(most / 3 + 1..=most) }),
        );
    }
    all.into_iter().map(|[mine, gohus, masts]| Counts { mine, gohus, masts }).collect()
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;
    use crate::generate::suite;

    #[test]
    fn each_group_has_each_count_in_every_range_and_very_unequal_counts() {
        for (seed, group) in (0..10).flat_map(|seed| Group::ALL.map(|group| (seed, group))) {
            let mut tests = suite::tests(seed);
            tests.retain(|test| test.groups().contains(&group));
            let all =
                tests.iter().map(|test| [test.counts.mine, test.counts.gohus, test.counts.masts]);
            let most = largest_size(group.limits());
            for kind in 0..3 {
                let counts: HashSet<_> = all.clone().map(|counts| counts[kind]).collect();
                let mut ranges = thresholds(most).chunks(if group.number() == 1 { 3 } else { 1 });
                assert!(ranges.all(|range| range.iter().any(|count| counts.contains(count))));
            }
            let is_extreme = |counts: &[u32; 3]| counts.iter().all(|&it| it <= 3 || it == most);
            let corners = all.filter(is_extreme).map(|counts| counts.map(|count| count == most));
            assert_eq!(corners.collect::<HashSet<_>>().len(), 8, "seed {seed}");
        }
    }

    #[test]
    fn a_brute_force_that_is_chosen_by_m_alone_meets_nearly_the_most_towers() {
        for (seed, group) in (0..10).flat_map(|seed| [0, 2, 3].map(|it| (seed, Group::ALL[it]))) {
            let (mut tests, most) = (suite::tests(seed), largest_size(group.limits()));
            tests.retain(|it| it.groups().contains(&group));
            tests.retain(|it| it.counts.mine + it.counts.gohus >= most * 7 / 4);
            for masts in [12, 16, 20, 25] {
                assert!(tests.iter().any(|test| test.counts.masts == masts), "{seed}: {masts}");
            }
        }
    }

    #[test]
    fn each_group_has_most_pairs_of_twists_in_its_own_tests() {
        for (seed, group) in (0..10).flat_map(|seed| Group::ALL.map(|group| (seed, group))) {
            let of_twists = |seeds: Vec<u64>| {
                let choices =
                    seeds.into_iter().map(|it| Choices::of(it, group.masts_left_of_towers()));
                choices.flat_map(pairs).filter(|&pair| pair > 255).collect::<HashSet<_>>().len()
            };
            let seeds = covering(group, &mut Rng::new(seed)).into_iter().map(|recipe| recipe.seed);
            let (made, possible) = (of_twists(seeds.collect()), of_twists((0..2_000).collect()));
            assert!(100 * made >= 85 * possible, "{made} of {possible}");
        }
    }
}
