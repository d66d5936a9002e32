//! Every back end and lane width against a plain reference. `tiny` runs these a second time.

use super::backend::{solve, Backend, Width};
use super::columns::Columns;
use super::lane::Wide;
use super::scene::{Column, Goal, Scene};
use crate::model::{Instance, Mast, Owner, Tower};
use crate::reference::{self, Bounds, Random};

/// Checks that all kernels agree with the reference and, to the last tie, with each other.
fn check_all_kernels(instance: &Instance) {
    let (profit, removals) = reference::chains(instance);
    let masts = instance.masts().len() as i64;
    let plan_score = profit * (masts + 1) + masts - removals as i64;
    for (goal, score) in [(Goal::Profit, profit), (Goal::Plan, plan_score)] {
        let scene = Scene::new(instance, goal);
        let first = Backend::Portable.sweep(Width::Wide, &scene, &mut |_| {});
        assert_eq!(first.score, score, "{goal:?} of\n{instance}");
        for backend in [Backend::Portable, Backend::detect()] {
            for width in [Width::of(&scene), Width::Wide] {
                let solution = backend.sweep(width, &scene, &mut |_| {});
                assert_eq!(solution, first, "{goal:?}, {backend:?}, {width:?} of\n{instance}");
            }
        }
    }
    let scene = Scene::new(instance, Goal::Plan);
    let solution = solve(&scene, &mut |_| {});
    let removed: Vec<usize> =
        solution.removed(&scene.tents).map(|tent| tent.mast as usize).collect();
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
fn kernels_agree_across_many_blocks_and_runs() {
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

/// A wrong bound seldom changes an answer, so it is also checked by counting bricks.
#[test]
fn no_state_scores_more_on_a_diagonal_than_the_bound_allows() {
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
            let bound = columns.refresh(furthest.max(tent.right), spare_blocks);
            assert!(bound.is_some() || spare_blocks == 0);
            let bound = bound.unwrap_or(i64::MAX);
            for reach in tent.left..=furthest {
                for diagonal in previous..tent.left {
                    let scores = |&&Column { x, h, .. }: &&Column| {
                        (1..=h.min(reach - x)).contains(&(x - diagonal))
                    };
                    let score: i32 = all.iter().filter(scores).map(|column| column.weight).sum();
                    assert!(i64::from(score) <= bound, "diagonal {diagonal} of\n{instance}");
                }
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
        let plan_edge = (edge - 60) / 61;
        for (points, width) in [(plan_edge, Width::Narrow), (plan_edge + 1, Width::Wide)] {
            let instance = worth(points, owners);
            assert_eq!(Width::of(&Scene::new(&instance, Goal::Plan)), width);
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
        let instance = Instance::new((1..=count).map(tower).collect(), masts.collect()).unwrap();
        assert_eq!(Width::of(&Scene::new(&instance, Goal::Profit)), width);
        check_all_kernels(&instance);
    }
}

/// The vector loop reads without bounds checks of its own, so its one check must hold.
#[cfg(target_arch = "x86_64")]
#[test]
fn the_vector_loop_refuses_a_reach_outside_its_table() {
    use super::{avx2::Avx2, lane::Line, lane::Narrow, pairs::PairLoop};

    let Some(avx2) = Avx2::detect() else { return };
    let mut columns = Columns::<Narrow>::new(&[]);
    let gains = columns.tabulate(&[10; 20], Line::default()).unwrap();
    let (end, bases) = (2 * gains.ranks.entries().len() as i32, [Narrow::default(); 20]);
    for place in 0..20 {
        for (reach, is_covered) in [(-1, false), (0, true), (end - 1, true), (end, false)] {
            let mut reaches = [10; 20];
            reaches[place] = reach;
            let score = std::panic::catch_unwind(|| avx2.top_score(&reaches, &bases, &gains));
            assert_eq!(score.is_ok(), is_covered, "reach {reach} at {place}");
        }
    }
}

/// Neither changes an answer, so no other test would miss them.
#[test]
fn the_shortcuts_are_taken() {
    #[cfg(target_arch = "x86_64")]
    assert_eq!(matches!(Backend::detect(), Backend::Avx2(_)), is_x86_feature_detected!("avx2"));

    let instance: Instance = "1 1 4  10 1 1  20 1 1  7 3  8 3  13 3  20 9".parse().unwrap();
    let tents = Scene::new(&instance, Goal::Profit).tents;
    assert_eq!(Vec::from_iter(tents.iter().map(|tent| tent.mast)), [1]);
}
