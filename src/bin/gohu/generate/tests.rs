//! Each trap of the suite catches its fault, whatever the seed, in every group whose limits allow it.

use gohu::{Group, Instance, Mast, Owner, Plan, Tower};

use super::shapes::Shape;
use super::suite;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Fault {
    Sound,
    ClampsFeet(i64, i64),
    SkipsTowerAt(u32),
    /// Takes the last tower to be right of every mast.
    MissesLastTower,
    ReachesOneShort,
    /// Takes masts at least this far apart not to overlap.
    NoOverlapFrom(u32),
    /// Forgets the masts that are just this far back.
    SkipsDistance(u32),
    /// Of the earlier masts that overlap, tries only so many of the nearest and of the best.
    Beam(usize),
    StopsAtFirstGap,
    /// Takes a profit of at most this for "impossible".
    Infinity(i64),
    /// Takes just this profit for "impossible".
    Unset(i64),
}
use Fault::*;

/// The textbook recurrence with `fault`. Its table holds the profit of whole tents, or of what is
/// left of the last mast: solutions come in both kinds.
fn solve(instance: &Instance, fault: Fault, whole_tents: bool) -> i64 {
    let (mut towers, mut masts) = (instance.towers().to_vec(), instance.masts().to_vec());
    towers.retain(|tower| fault != SkipsTowerAt(tower.x()));
    towers.sort_by_key(Tower::x);
    masts.sort_by_key(Mast::x);
    let feet = |mast: Mast| {
        let (low, high) =
            if let ClampsFeet(low, high) = fault { (low, high) } else { (-1 << 40, 1 << 40) };
        [-1, 1].map(|side| (i64::from(mast.x()) + side * i64::from(mast.h())).clamp(low, high))
    };
    let prefix_sums = |&mast: &Mast| {
        let mut sums = vec![0];
        for tower in &towers {
            let [left, right] = feet(mast);
            let x = i64::from(tower.x());
            let is_missed = fault == MissesLastTower && Some(tower) == towers.last();
            let shelter = if is_missed { right - x } else { (x - left).min(right - x) };
            let shelter = if fault == ReachesOneShort && shelter == 1 { 0 } else { shelter };
            let points = tower.points(tower.height_under(shelter.max(0) as u32)) as i64;
            sums.push(
                sums[sums.len() - 1] + if tower.owner() == Owner::Me { points } else { -points },
            );
        }
        sums
    };
    let sums: Vec<_> = masts.iter().map(prefix_sums).collect();
    let up_to = |x: i64| towers.partition_point(|tower| i64::from(tower.x()) <= x);
    let rest: Vec<_> = masts
        .iter()
        .zip(&sums)
        .map(|(mast, sums)| {
            sums[towers.len()]
                - sums[if whole_tents { towers.len() } else { up_to(mast.x().into()) }]
        })
        .collect();

    // The masts that can be followed, each with its entry in the table, the best first.
    let mut table: Vec<(i64, usize)> = Vec::new();
    let mut answer = 0;
    for (i, &mast) in masts.iter().enumerate() {
        let [left, right] = feet(mast);
        let last_gap = (0..i).rfind(|&j| fault == StopsAtFirstGap && feet(masts[j])[1] <= left);
        let mut before = 0;
        for (rank, &(entry, j)) in table.iter().enumerate() {
            let ([earlier_left, reach], distance) = (feet(masts[j]), mast.x() - masts[j].x());
            let is_forgotten = match fault {
                Beam(width) => reach > left && i - j > width && rank >= width,
                StopsAtFirstGap => reach > left && Some(j) < last_gap,
                _ => fault == SkipsDistance(distance),
            };
            if earlier_left < left && reach < right && !is_forgotten {
                let k = up_to((left + reach).div_euclid(2));
                let shared = sums[i][k] + sums[j][towers.len()] - sums[j][k];
                let is_ignored = matches!(fault, NoOverlapFrom(far) if distance >= far);
                before = before.max(entry + rest[j] - if is_ignored { 0 } else { shared });
            }
        }
        let entry = before + sums[i][towers.len()] - rest[i];
        if fault != Unset(entry) && !matches!(fault, Infinity(low) if entry <= low) {
            table.insert(table.partition_point(|other| other.0 >= entry), (entry, i));
            answer = answer.max(entry + rest[i]);
        }
    }
    answer
}

/// The inputs of `shape` that the group with this `number` holds, the smallest first.
fn inputs(seed: u64, shape: Shape, number: usize) -> impl Iterator<Item = Instance> {
    let mut tests = suite::tests(seed);
    tests.retain(|test| test.groups().contains(&Group::ALL[number - 1]));
    tests.sort_by_key(|test| test.counts.objects());
    let recipes = tests.into_iter().filter_map(|test| test.recipe());
    recipes.filter(move |recipe| recipe.shape == shape).map(|recipe| recipe.generate())
}

#[test]
fn each_mistake_in_the_recurrence_is_caught_by_its_shape() {
    // Groups 3 and 4 hold the tests of group 2.
    let traps: &[(Shape, &[usize], &[Fault])] = &[
        (Shape::LineEnds, &[1, 2], &[ClampsFeet(-9_000, 1 << 40), ClampsFeet(-1 << 40, 1_009_000)]),
        (
            Shape::LineEnds,
            &[1, 2],
            &[SkipsTowerAt(2), SkipsTowerAt(999_999), SkipsTowerAt(1_000_000)],
        ),
        (Shape::LineEnds, &[2], &[SkipsTowerAt(1)]),
        (Shape::Rims, &[1, 2], &[ReachesOneShort]),
        (Shape::Rims, &[2], &[NoOverlapFrom(19_998), SkipsDistance(19_999), SkipsDistance(20_000)]),
        (Shape::Outskirts, &[2], &[MissesLastTower]),
        (Shape::Blocks, &[2], &[Infinity(-1_000_000)]),
        (Shape::Blocks, &[3], &[Infinity(-50_000_000)]),
        (Shape::Blocks, &[4], &[Infinity(-(1 << 30))]),
        (Shape::FarBack, &[2], &[Beam(6), StopsAtFirstGap]),
        (Shape::FarBack, &[3], &[Beam(98)]),
        (Shape::FarBack, &[4], &[Beam(1_998)]),
        (Shape::BreakEven, &[2], &[Unset(0), Unset(-1)]),
    ];
    for &(shape, groups, faults) in traps {
        for (&group, &fault) in
            groups.iter().flat_map(|group| faults.iter().map(move |fault| (group, fault)))
        {
            for seed in 0..if group == 4 { 2 } else { 20 } {
                for whole_tents in [false, true] {
                    let fails =
                        |input: &Instance| solve(input, fault, whole_tents) != input.best_profit();
                    let caught = inputs(seed, shape, group).find(fails);
                    let caught = caught
                        .unwrap_or_else(|| panic!("{fault:?} passes group {group}, seed {seed}"));
                    assert_eq!(solve(&caught, Sound, whole_tents), caught.best_profit());
                }
            }
        }
    }
}

#[test]
fn in_the_valleys_no_change_of_one_or_two_masts_improves_on_all_or_nothing() {
    for instance in (0..20).flat_map(|seed| inputs(seed, Shape::Valleys, 2).last()) {
        let profit = |removed: u32| {
            let plan = Plan::removing((0..8).filter(|mast| removed >> mast & 1 == 1));
            instance.evaluate(&plan).unwrap().profit()
        };
        for start in [0, 255] {
            let near = (0..256u32).filter(|plan| (plan ^ start).count_ones() <= 2);
            assert!(near.map(profit).all(|other| other <= profit(start)), "{instance}");
            assert!(profit(start) < instance.best_profit(), "{instance}");
        }
    }
}

#[test]
fn the_camps_have_as_many_towers_between_pairs_of_masts_as_can_be() {
    let instance = inputs(1, Shape::Camps, 4).last().unwrap();
    let pairs_around = |tower: &Tower| {
        let on_the_left = instance.masts().iter().filter(|mast| mast.x() < tower.x()).count();
        (on_the_left * (2_000 - on_the_left)) as u64
    };
    assert_eq!(instance.towers().iter().map(pairs_around).sum::<u64>(), 1_000 * 1_000 * 4_000);
}

#[test]
fn a_test_meets_the_conditions_of_the_groups_that_hold_it() {
    for test in suite::tests(u64::MAX) {
        let (instance, groups) = (test.instance(), test.groups());
        assert!(groups.iter().all(|group| group.contains(&instance)), "{}", test.name);
        let of_its_home = test.home.groups(&instance).unwrap();
        assert!(of_its_home.iter().all(|group| groups.contains(group)), "{}", test.name);
    }
}
