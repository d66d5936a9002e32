//! From any scene to one that keeps the rules and has just the counts that were asked for.

use std::collections::BTreeSet;

use super::choices::{Added, Choices, Side};
use super::scene::{LooseObject, LooseScene};
use crate::generate::rng::Rng;
use crate::generate::site::Site;

/// How often an added mast may miss a free position before it takes a spare one.
const TRIES: usize = 8;

/// Drops what is off the line, in the way or without shelter, and adds what is then missing.
pub fn repair(scene: &mut LooseScene, site: &mut Site, choices: Choices) {
    let line = i64::from(site.max_x);
    // A scene that is longer than the line goes on at its start.
    scene.objects().for_each(|object| object.x = (object.x - 1).rem_euclid(line) + 1);
    repair_masts(scene, site, choices);
    repair_towers(scene, site);
}

fn repair_masts(scene: &mut LooseScene, site: &mut Site, Choices { side, added, .. }: Choices) {
    let ((first, last), line) = (scene.tower_extent(), i64::from(site.max_x));
    let is_allowed = |x: i64| match side {
        Side::Left => (1..first).contains(&x),
        Side::Both if (first..=last).contains(&x) => false,
        _ => (1..=line).contains(&x),
    };
    let (models, mut taken) = (scene.masts.clone(), BTreeSet::new());
    scene.masts.retain(|mast| is_allowed(mast.x) && taken.insert(mast.x));
    let mut spare = (1..first).rev().chain(last + 1..=line).chain(first..=last);
    while scene.masts.len() < site.counts.masts as usize {
        let tries = (0..TRIES).map(|_| another_mast(&models, &scene.towers, added, site.rng));
        let mut tries = tries.filter(|mast| is_allowed(mast.x) && taken.insert(mast.x));
        let mast = tries.next().unwrap_or_else(|| {
            let x = spare.find(|&x| taken.insert(x)).expect("the line has room for all masts");
            LooseObject { x, ..site.rng.pick(&models) }
        });
        scene.masts.push(LooseObject { h: mast.h.clamp(1, site.max_h), ..mast });
    }
}

fn another_mast(
    masts: &[LooseObject],
    towers: &[LooseObject],
    added: Added,
    rng: &mut Rng,
) -> LooseObject {
    let model = rng.pick(if added == Added::OnTowers { towers } else { masts });
    let distance = rng.any_scale(model.h);
    // With no slack, the two masts share a foot.
    let slack = if rng.one_in(2) { 0 } else { rng.any_scale(model.h) };
    let x = model.x + i64::from(distance) * rng.pick(&[-1, 1]);
    match added {
        Added::Inside => LooseObject::at(x, model.h.saturating_sub(distance + slack)),
        Added::OnTowers => LooseObject::at(model.x, distance),
        Added::Above => LooseObject::at(x, model.h + distance + slack),
        Added::Beside | Added::None => LooseObject::at(x, model.h),
    }
}

fn repair_towers(scene: &mut LooseScene, site: &mut Site) {
    let (skyline, mut taken) = (scene.skyline(), BTreeSet::new());
    let mut homeless = Vec::new();
    scene.towers.retain(|tower| {
        let stays = skyline.at(tower.x as u32) > 0 && taken.insert(tower.x);
        homeless.extend((!stays).then_some(*tower));
        stays
    });
    if !homeless.is_empty() {
        site.masts = scene.masts.iter().map(LooseObject::mast).collect();
        let mut spots = site.spots(site.max_x);
        // Making room for the spots may have lifted the masts.
        scene.masts.iter_mut().zip(&site.masts).for_each(|(mast, lifted)| mast.h = lifted.h());
        spots.retain(|spot| !taken.contains(&spot.x.into()));
        site.rng.shuffle(&mut spots);
        let moved = homeless.into_iter().zip(spots);
        scene.towers.extend(moved.map(|(tower, spot)| LooseObject { x: spot.x.into(), ..tower }));
    }
    let skyline = scene.skyline();
    scene.towers.iter_mut().for_each(|tower| tower.h = tower.h.min(skyline.at(tower.x as u32)));
}
