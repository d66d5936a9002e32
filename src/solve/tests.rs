//! Every back end and lane width against a plain reference. `tiny` runs these a second time.

use super::backend::{solve, Backend, Width};
use super::columns::Columns;
use super::lane::{Lane, Line, Wide};
use super::pairs::{PairLoop, Portable, Slice};
use super::scene::{Column, Goal, Scene, Tent};
use super::sizes::CAPACITY;
use crate::model::{Instance, Mast, Owner, Tower};
use crate::reference::{self, Bounds, Random};

/// Checks that all kernels agree with the reference and, to the last tie, with each other.
fn check_all_kernels(instance: &Instance) {
    let (profit, removals) = reference::chains(instance);
    for goal in [Goal::Profit, Goal::Plan] {
        let scene = Scene::new(instance, goal);
        let first = Backend::Portable.sweep(Width::Wide, &scene, &mut |_| {});
        assert_eq!(first.score, profit, "{goal:?} of\n{instance}");
        let (fastest, narrowest) = (Backend::detect(), Width::of(&scene));
        for (backend, width) in
            [(Backend::Portable, narrowest), (fastest, narrowest), (fastest, Width::Wide)]
        {
            let solution = backend.sweep(width, &scene, &mut |_| {});
            assert_eq!(solution, first, "{goal:?}, {backend:?}, {width:?} of\n{instance}");
        }
    }
    let scene = Scene::new(instance, Goal::Plan);
    let solution = solve(&scene, &mut |_| {});
    let removed: Vec<usize> = solution.removed(&scene).map(|tent| tent.mast as usize).collect();
    assert_eq!(removed.len(), removals, "{instance}");
    assert_eq!(reference::profit(instance, |mast| !removed.contains(&mast)), profit, "{instance}");
}

#[test]
fn kernels_agree_on_cramped_inputs_where_ceilings_are_tight() {
    let mut random = Random::new(1);
    for _ in 0..1500 {
        let (towers, f, h) =
            (random.pick(&[2, 6, 40]), random.pick(&[1, 3, 100]), random.pick(&[8, 25, 70]));
        check_all_kernels(&random.instance(Bounds { towers, masts: 50, width: 60, f, h }));
    }
}

#[test]
fn kernels_agree_across_many_blocks_and_buckets() {
    let mut random = Random::new(2);
    for _ in 0..150 {
        let (width, h) = random.pick(&[
            (400, 30),
            (400, 500),
            (5_000, 300),
            (5_000, 3_000),
            (300_000, 100_000),
            (9_000_000, 100_000),
        ]);
        let (towers, f) = (random.pick(&[20, 400]), random.pick(&[1, 100, 1_000]));
        check_all_kernels(&random.instance(Bounds { towers, masts: 150, width, f, h }));
    }
}

#[test]
fn kernels_agree_where_a_few_giants_tower_over_many_small_masts() {
    let mut random = Random::new(3);
    for _ in 0..40 {
        let small = random.instance(Bounds { towers: 1500, masts: 40, width: 3_000, f: 9, h: 60 });
        let grow = |mast: &Mast| Mast::new(mast.x(), mast.h() * random.pick(&[1, 1, 1, 1, 1, 70]));
        let masts = small.masts().iter().map(grow).collect();
        check_all_kernels(&Instance::new(small.towers().to_vec(), masts).unwrap());
    }
}

#[test]
fn kernels_agree_on_combs_where_nearly_all_plans_tie() {
    let mut random = Random::new(6);
    for _ in 0..80 {
        let (h, tower_h) = (random.pick(&[60, 300]), random.pick(&[10, 30, 55, 150, 290]));
        let (spacing, period, jitter) =
            (random.pick(&[1, 2, 5]), random.pick(&[1, 1, 2, 7]), random.pick(&[0, 0, 2]));
        let first_tower = 1 + random.up_to(400);
        let tower = |index: u32| {
            let owner = [Owner::Me, Owner::Gohu][(index / period % 2) as usize];
            Tower::new(
                owner,
                first_tower + index,
                1 + random.up_to(jitter),
                tower_h + random.up_to(jitter),
            )
        };
        let towers = (0..200).map(tower).collect();
        let masts =
            (0..100).map(|index| Mast::new(200 + spacing * index, h + random.up_to(jitter)));
        check_all_kernels(&Instance::new(towers, masts.collect()).unwrap());
    }
}

/// A wrong bound seldom changes an answer, so it is also checked by counting bricks.
#[test]
fn no_state_scores_more_between_two_tents_than_the_bound_allows() {
    let mut random = Random::new(5);
    for _ in 0..400 {
        let (towers, masts) = (random.pick(&[5, 150]), random.pick(&[4, 40]));
        let small = random.instance(Bounds { towers, masts, width: 70, f: 9, h: 40 });
        let lower = |mast: &Mast| Mast::new(mast.x(), random.pick(&[1, 1, 1, 2, 3, mast.h()]));
        let masts = small.masts().iter().map(lower).collect();
        let instance = Instance::new(small.towers().to_vec(), masts).unwrap();
        let Scene { columns: all, tents, .. } = Scene::new(&instance, Goal::Plan);
        let mut columns = Columns::<Wide>::new(&all);
        let (mut previous, mut furthest) = (i32::MIN, i32::MIN);
        for tent in &tents {
            let opens =
                |&index: &usize| (previous..tent.left).contains(&(all[index].x - all[index].h));
            (0..all.len()).filter(opens).for_each(|index| columns.open(index));
            columns.advance_to(tent);
            let spare_blocks = random.pick(&[0, 99]);
            let growth = columns.refresh(furthest.max(tent.right), spare_blocks);
            assert!(growth.most < i64::MAX || spare_blocks == 0);
            for reach in tent.left..=furthest {
                let bricks = |&Column { x, h, .. }: &Column| {
                    (previous..tent.left)
                        .filter(|diagonal| (1..=h.min(reach - x)).contains(&(x - diagonal)))
                        .count()
                };
                let score: i64 =
                    all.iter().map(|column| i64::from(column.weight) * bricks(column) as i64).sum();
                assert!(score <= growth.most, "reach {reach} of\n{instance}");
                assert!(
                    reach < growth.clear_reach || score == growth.all_bricks,
                    "reach {reach} of\n{instance}"
                );
            }
            (previous, furthest) = (tent.left, furthest.max(tent.right));
        }
    }
}

/// Both players have `points`, in towers that the masts can shelter whole.
fn worth(points: u64, owners: [Owner; 2]) -> Instance {
    let mut towers = Vec::new();
    for (owner, start) in owners.into_iter().zip([1, 150_000]) {
        let (full, rest) = ((points / 50_000_000) as u32, (points % 50_000_000) as u32);
        let sizes =
            (0..full).map(|_| (1_000, 50_000)).chain([(1_000, rest / 1_000), (1, rest % 1_000)]);
        towers.extend((start..).zip(sizes).map(|(x, (f, h))| Tower::new(owner, x, f, h)));
    }
    let masts = (1..=60).map(|index| Mast::new(index * 2_500, 100_000 - index));
    Instance::new(towers, masts.collect()).unwrap()
}

#[test]
fn lanes_widen_exactly_where_32_bits_stop_being_enough() {
    let edge = i32::MAX as u64;
    for owners in [[Owner::Me, Owner::Gohu], [Owner::Gohu, Owner::Me]] {
        for (points, width) in [(edge, Width::Narrow), (edge + 1, Width::Wide)] {
            let instance = worth(points, owners);
            assert_eq!(Width::of(&Scene::new(&instance, Goal::Profit)), width);
            assert_eq!(instance.best_profit(), points as i64);
            check_all_kernels(&instance);
        }
    }
}

#[test]
fn lanes_widen_exactly_where_16_bits_stop_counting_the_towers() {
    let mut random = Random::new(4);
    for (count, width) in [(65_535, Width::Narrow), (65_536, Width::Wide)] {
        let tower =
            |x| Tower::new(random.pick(&[Owner::Me, Owner::Gohu]), x, 1, 1 + random.up_to(90));
        let masts = (0..40).map(|index| Mast::new(65_500 + index, 80 + index % 3));
        // Without this mast, the towers left of all masts would be dropped.
        let masts = masts.chain([Mast::new(1, 80)]);
        let instance = Instance::new((1..=count).map(tower).collect(), masts.collect()).unwrap();
        assert_eq!(Width::of(&Scene::new(&instance, Goal::Profit)), width);
        check_all_kernels(&instance);
    }
}

/// The vector loop reads without bounds checks of its own, and empty slots have any reach.
#[test]
fn the_pair_loop_reads_only_its_states_whatever_the_other_slots_hold() {
    fn check<L: Lane + std::fmt::Debug>(pairs: impl PairLoop<L>) {
        let all = [Column { x: 3, h: 9, weight: 7 }, Column { x: 9, h: 9, weight: -2 }];
        let mut columns = Columns::<L>::new(&all);
        (0..2).for_each(|index| columns.open(index));
        columns.advance_to(&Tent { left: 1, right: 99, rank: 2, mast: 0 });
        columns.refresh(99, 0);
        // So many look-ups pay for the rank table.
        columns.tabulate(&[99; 99], Line::default());
        for (count, stray) in
            (8..CAPACITY).zip([i32::MIN, -9, 1 << 30, i32::MAX].into_iter().cycle())
        {
            let reaches =
                std::array::from_fn(|place| if place < count { 2 + place as i32 } else { stray });
            let states = Slice { reaches: &reaches, bases: &[L::wrap(-1_000); CAPACITY], count };
            let gains = columns.tabulate(&reaches[..count], Line::through(5, 3)).unwrap();
            // The base, the pending line, and the gain of the two columns on the diagonal 1.
            let score = |r: i32| -1_000 + 3 * (r - 5) + 7 * (r - 5).max(0) - 2 * (r - 17).max(0);
            let expected: Vec<_> = reaches[..count].iter().map(|&r| L::wrap(score(r))).collect();
            let mut scores = [L::default(); CAPACITY];
            let top = pairs.score(states, &gains, &mut scores);
            assert_eq!((Some(&top), &scores[..count]), (expected.iter().max(), &expected[..]));
        }
    }
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = super::avx2::Avx2::detect() {
        check::<super::lane::Narrow>(avx2);
        check::<Wide>(avx2);
    }
    check::<Wide>(Portable);
}

/// No shortcut changes an answer, so no other test would miss one.
#[test]
fn the_shortcuts_are_taken() {
    #[cfg(target_arch = "x86_64")]
    assert_eq!(matches!(Backend::detect(), Backend::Avx2(_)), is_x86_feature_detected!("avx2"));

    let instance: Instance = "1 1 4  10 1 1  20 1 1  7 3  8 3  13 3  20 9".parse().unwrap();
    let tents = Scene::new(&instance, Goal::Profit).tents;
    assert_eq!(tents.iter().map(|tent| tent.mast).collect::<Vec<_>>(), [1]);

    let Scene { tents, harmful, .. } = Scene::new(&instance, Goal::Plan);
    assert_eq!(
        [tents, harmful].map(|tents| tents.iter().map(|tent| tent.mast).collect::<Vec<_>>()),
        [[1], [3]]
    );
}
