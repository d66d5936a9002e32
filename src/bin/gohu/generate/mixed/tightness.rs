//! How likely a mistake is to change the answer to an input.

use gohu::{Instance, Mast, Owner, Skyline, Tower};

/// A rough measure. It is high when the best plan needs many masts and removes many, when towers
/// are left standing, and when the ends of the lists matter, which faulty loops miss.
pub fn tightness(instance: &Instance) -> u64 {
    let plan = instance.best_plan();
    let outcome = instance.evaluate(&plan).expect("the plan's masts exist");
    let standing = instance.towers().iter().zip(outcome.heights()).filter(|(_, &left)| left > 0);
    let mine = standing.clone().filter(|(tower, _)| tower.owner() == Owner::Me);
    let mut needed: Vec<_> =
        mine.filter_map(|(tower, &left)| only_shelter(outcome.skyline(), tower, left)).collect();
    needed.sort_by_key(Mast::x);
    needed.dedup();

    let masts = instance.masts().iter();
    let all = Skyline::new(masts.clone().copied());
    let hidden = needed.iter().filter(|mast| all.at(mast.x()) > mast.h()).count();
    let ends = [
        masts.clone().min_by_key(|mast| mast.x()),
        masts.clone().max_by_key(|mast| mast.x()),
        masts.last(),
    ];
    let needed_ends = ends.into_iter().flatten().filter(|end| needed.contains(end)).count();

    let needs = needed.len() + usize::from(outcome.profit() > 0);
    let factors =
        [needs, needs + hidden, plan.removed().len() + 2, standing.count() + 2, needed_ends + 1];
    factors.into_iter().fold(1, |product, factor| product.saturating_mul(factor as u64))
}

/// The peak that shelters `height` bricks of `tower`, if no other does.
fn only_shelter(skyline: &Skyline, tower: &Tower, height: u32) -> Option<Mast> {
    let peaks = skyline.peaks();
    let next = peaks.partition_point(|peak| peak.x() < tower.x());
    // No peak hides another, so the nearest ones shelter the most.
    let near = &peaks[next.saturating_sub(2)..peaks.len().min(next + 2)];
    let mut shelters = near.iter().filter(|peak| peak.shelter_at(tower.x()) >= height);
    shelters.next().copied().filter(|_| shelters.next().is_none())
}
