//! The library's answers against references written from the rules.

#[path = "common/reference.rs"]
mod reference;

use gohu::{Field, Instance, InstanceError, Mast, Object, Owner, Plan, Tower};
use reference::{Bounds, Optimum, Random};

/// The library's optimum, after checking that its plan gives its profit.
fn optimum(instance: &Instance) -> Optimum {
    let (profit, plan) = (instance.best_profit(), instance.best_plan());
    assert_eq!(instance.evaluate(&plan).unwrap().profit(), profit, "{instance}");
    (profit, plan.removed().len())
}

fn cramped(random: &mut Random) -> Instance {
    let (width, f, h) =
        (random.pick(&[4, 9, 20]), random.pick(&[1, 2, 9]), random.pick(&[2, 4, 9]));
    random.instance(Bounds { towers: 9, masts: 8, width, f, h })
}

#[test]
fn samples_give_their_profits_plans_and_points() {
    let samples = [
        (include_str!("../samples/sample-1.in"), 1, &[0][..], (2, 1)),
        (include_str!("../samples/sample-2.in"), 220, &[1, 2], (650, 430)),
        (include_str!("../samples/sample-3.in"), 11, &[1], (20, 9)),
    ];
    for (text, profit, removed, points) in samples {
        let instance: Instance = text.parse().unwrap();
        let outcome = instance.evaluate(&instance.best_plan()).unwrap();
        assert_eq!(instance.best_profit(), profit);
        assert_eq!(instance.best_plan().removed(), removed);
        assert_eq!((outcome.points(Owner::Me), outcome.points(Owner::Gohu)), points);
        assert_eq!(instance.to_string(), text);
    }
}

#[test]
fn profit_and_removals_match_exhaustive_search() {
    let mut random = Random::new(1);
    for _ in 0..20_000 {
        let instance = cramped(&mut random);
        assert_eq!(optimum(&instance), reference::exhaustive(&instance), "{instance}");
    }
}

#[test]
fn the_reference_for_large_inputs_matches_exhaustive_search() {
    let mut random = Random::new(2);
    for _ in 0..3_000 {
        let instance = cramped(&mut random);
        assert_eq!(reference::chains(&instance), reference::exhaustive(&instance), "{instance}");
    }
}

#[test]
fn hundreds_of_overlapping_masts_match_the_reference() {
    let mut random = Random::new(3);
    for _ in 0..12 {
        let (f, h) = (random.pick(&[1, 100]), random.pick(&[1_500, 100_000]));
        let instance = random.instance(Bounds { towers: 300, masts: 700, width: 2_000, f, h });
        assert_eq!(optimum(&instance), reference::chains(&instance), "{instance}");
    }
}

#[test]
fn any_plan_is_evaluated_by_the_rules() {
    let mut random = Random::new(4);
    for _ in 0..5_000 {
        let instance = cramped(&mut random);
        let plan =
            Plan::removing((0..instance.masts().len()).filter(|_| random.pick(&[true, false])));
        let outcome = instance.evaluate(&plan).unwrap();
        assert_eq!(outcome.profit(), reference::profit(&instance, |mast| !plan.removes(mast)));
        for (tower, &height) in instance.towers().iter().zip(outcome.heights()) {
            assert_eq!(tower.height_under(outcome.skyline().at(tower.x())), height);
        }
    }
}

#[test]
fn the_highest_score_at_the_solvers_limits_is_exact() {
    let xs = 999_900_001..=1_000_000_000;
    let mine = xs.clone().map(|x| Tower::new(Owner::Me, x, 1_000, 100_000));
    let gohus = xs.clone().map(|x| Tower::new(Owner::Gohu, x - 100_000, 1, 1));
    let masts = xs.map(|x| Mast::new(x, 100_000)).collect();
    let instance = Instance::new(mine.chain(gohus).collect(), masts).unwrap();
    // Every mast is kept, and only the leftmost of Gohu's bricks is out of their shelter.
    assert_eq!(optimum(&instance), (10_000_000_000_000 - 99_999, 0));
}

#[test]
fn progress_rises_towards_the_number_of_masts() {
    // Half of the masts shelter nothing, and count as done all the same.
    let towers = (1..=1_500).map(|x| Tower::new(Owner::Me, x, 1, 1)).collect();
    let instance = Instance::new(towers, (1..=3_000).map(|x| Mast::new(x, 5)).collect()).unwrap();
    let (mut for_profit, mut for_plan) = (Vec::new(), Vec::new());
    instance.best_profit_with_progress(|done| for_profit.push(done));
    instance.best_plan_with_progress(|done| for_plan.push(done));
    for reports in [for_profit, for_plan] {
        assert!(reports.is_sorted() && reports[0] <= 1_500, "{reports:?}");
        assert!(reports.windows(2).all(|pair| pair[1] - pair[0] < 500), "{reports:?}");
        assert!((2_500..=3_000).contains(reports.last().unwrap()), "{reports:?}");
    }
}

#[test]
fn bad_values_give_typed_errors() {
    let tower = |owner, x, f| Tower::new(owner, x, f, 1);
    assert!(matches!(
        Instance::new(vec![tower(Owner::Me, 1, 1), tower(Owner::Me, 2, 1_001)], vec![]),
        Err(InstanceError::OutOfRange {
            object: Object::Tower(1),
            field: Field::F,
            value: 1_001,
            ..
        })
    ));
    assert!(matches!(
        Instance::new(vec![tower(Owner::Me, 7, 1), tower(Owner::Gohu, 7, 1)], vec![]),
        Err(InstanceError::SharedPosition {
            x: 7,
            first: Object::Tower(0),
            second: Object::Tower(1),
            ..
        })
    ));
    assert!(matches!(
        Instance::new(vec![], (1..=100_001).map(|x| Mast::new(x, 1)).collect()),
        Err(InstanceError::TooMany { field: Field::Masts, count: 100_001, .. })
    ));
    let one_mast = Instance::new(vec![], vec![Mast::new(1, 1)]).unwrap();
    assert_eq!(one_mast.evaluate(&Plan::removing([0, 1])).unwrap_err().index(), 1);
}
