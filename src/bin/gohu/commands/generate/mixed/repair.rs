//! From any scene to one that keeps the rules and has just the counts that were asked for.

use std::collections::BTreeSet;

use super::choices::{Added, Choices, Side};
use super::scene::{Object, Scene};
use crate::commands::generate::dice::Dice;
use crate::commands::generate::site::Site;

/// How often an added mast may miss a free position before it takes a spare one.
const TRIES: usize = 8;

/// Drops what is off the line, in the way or without shelter, and adds what is then missing.
pub fn repair(scene: &mut Scene, site: &mut Site, choices: Choices) {
    let line = i64::from(site.max_x);
    // A scene that is longer than the line goes on at its start.
    scene.objects().for_each(|object| object.x = (object.x - 1).rem_euclid(line) + 1);
    repair_masts(scene, site, choices);
    repair_towers(scene, site);
}

fn repair_masts(scene: &mut Scene, site: &mut Site, Choices { side, added, .. }: Choices) {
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
        let tries = (0..TRIES).map(|_| another_mast(&models, &scene.towers, added, site.dice));
        let mut tries = tries.filter(|mast| is_allowed(mast.x) && taken.insert(mast.x));
        let mast = tries.next().unwrap_or_else(|| {
            let x = spare.find(|&x| taken.insert(x)).expect("the line has room for all masts");
            Object { x, ..site.dice.pick(&models) }
        });
        scene.masts.push(Object { h: mast.h.clamp(1, site.max_h), ..mast });
    }
}

fn another_mast(masts: &[Object], towers: &[Object], added: Added, dice: &mut Dice) -> Object {
    let model = dice.pick(if added == Added::OnTowers { towers } else { masts });
    let distance = dice.any_scale(model.h);
    // With no slack, the two masts share a foot.
    let slack = if dice.one_in(2) { 0 } else { dice.any_scale(model.h) };
    let x = model.x + i64::from(distance) * dice.pick(&[-1, 1]);
    match added {
        Added::Inside => Object::at(x, model.h.saturating_sub(distance + slack)),
        Added::OnTowers => Object::at(model.x, distance),
        Added::Above => Object::at(x, model.h + distance + slack),
        Added::Beside | Added::None => Object::at(x, model.h),
    }
}

fn repair_towers(scene: &mut Scene, site: &mut Site) {
    let (skyline, mut taken) = (scene.skyline(), BTreeSet::new());
    let mut homeless = Vec::new();
    scene.towers.retain(|tower| {
        let stays = skyline.at(tower.x as u32) > 0 && taken.insert(tower.x);
        homeless.extend((!stays).then_some(*tower));
        stays
    });
    if !homeless.is_empty() {
        site.masts = scene.masts.iter().map(Object::mast).collect();
        let mut plots = site.plots(site.max_x);
        // Making room for the plots may have lifted the masts.
        scene.masts.iter_mut().zip(&site.masts).for_each(|(mast, lifted)| mast.h = lifted.h());
        plots.retain(|plot| !taken.contains(&plot.x.into()));
        site.dice.shuffle(&mut plots);
        let moved = homeless.into_iter().zip(plots);
        scene.towers.extend(moved.map(|(tower, plot)| Object { x: plot.x.into(), ..tower }));
    }
    let skyline = scene.skyline();
    scene.towers.iter_mut().for_each(|tower| tower.h = tower.h.min(skyline.at(tower.x as u32)));
}
