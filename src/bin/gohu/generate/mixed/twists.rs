//! The changes that turn a shape into something that it was not made to be.

use std::collections::BTreeSet;

use gohu::{Owner, Skyline};

use super::choices::{Alignment, Beauties, Heights, Order, Resize, Side, Spots};
use super::scene::{LooseObject, LooseScene};
use crate::generate::rng::Rng;
use crate::generate::site::Site;

/// Takes masts that are all left of the towers to where `side` has them.
pub fn side(scene: &mut LooseScene, side: Side, rng: &mut Rng) {
    let (first, last) = scene.tower_extent();
    rng.shuffle(&mut scene.masts);
    match side {
        Side::Among | Side::Left => {}
        Side::AlmostLeft => {
            let (x, mast) = (rng.pick(&scene.towers).x + 1, &mut scene.masts[0]);
            *mast = LooseObject::at(x, rng.in_range(1..=mast.h));
        }
        Side::Both => {
            let half = scene.masts.iter_mut().skip(1).step_by(2);
            half.for_each(|mast| mast.x = first + last - mast.x);
        }
    }
}

pub fn resize(scene: &mut LooseScene, resize: Resize, site: &mut Site) {
    let (tallest, (first, last)) = (scene.tallest(), scene.extent());
    match resize {
        Resize::Unchanged => {}
        Resize::Lifted => scene.objects().for_each(|object| object.h += site.max_h - tallest),
        Resize::Stretched => {
            let widest = i64::from(site.max_x - 1) / (last - first).max(1);
            let factor = (site.max_h / tallest).min(widest.max(1) as u32);
            for object in scene.objects() {
                (object.x, object.h) = (object.x * i64::from(factor), object.h * factor);
            }
        }
    }
}

pub fn align(scene: &mut LooseScene, alignment: Alignment, site: &mut Site) {
    let (first, last) = scene.extent();
    let spare = (i64::from(site.max_x) - 1 - (last - first)).max(0);
    let mut distance = 1 - first
        + match alignment {
            Alignment::LeftEnd => 0,
            Alignment::RightEnd => spare,
            Alignment::Anywhere => site.rng.in_range(0..=spare as u32).into(),
        };
    if site.masts_on_the_left {
        // Each side needs room for all its objects, and no tower may pass the line's end.
        let (first, last) = scene.tower_extent();
        let width = (last - first + 1).max(site.towers().into());
        let least = i64::from(site.counts.masts) + 1 - first;
        distance = distance.clamp(least, i64::from(site.max_x) + 1 - width - first);
    }
    scene.shift(distance);
}

/// Gives each mast in turn a tower at one of its landmarks, where that place is free.
pub fn spots(scene: &mut LooseScene, spots: Spots, side: Side, site: &mut Site) {
    let (first, last) = match side {
        Side::Among | Side::AlmostLeft => (1, site.max_x.into()),
        Side::Left => (scene.tower_extent().0, site.max_x.into()),
        Side::Both => scene.tower_extent(),
    };
    let (skyline, rng) = (scene.skyline(), &mut *site.rng);
    let mut taken: BTreeSet<_> = scene.towers.iter().map(|tower| tower.x).collect();
    scene.masts.sort_by_key(|mast| mast.x);
    let mut pairs: Vec<_> = scene.masts.iter().zip(scene.masts.iter().cycle().skip(1)).collect();
    rng.shuffle(&mut pairs);
    rng.shuffle(&mut scene.towers);
    let moves = |tower: &&mut LooseObject| match spots {
        Spots::Unchanged => false,
        Spots::Landmarks => true,
        Spots::Tops => tower.owner == Owner::Me,
    };
    for (tower, (mast, next)) in
        scene.towers.iter_mut().filter(moves).zip(pairs.into_iter().cycle())
    {
        let (rim, nudge) = (i64::from(mast.h) - 1, rng.pick(&[-1, 0, 0, 1]));
        let crossing = (mast.x + rim + next.x - i64::from(next.h) + 1) / 2;
        let landmarks = [mast.x + nudge, mast.x - rim, mast.x + rim, crossing + nudge];
        let x = if spots == Spots::Tops { mast.x } else { rng.pick(&landmarks) };
        if (first..=last).contains(&x) && skyline.at(x as u32) > 0 && taken.insert(x) {
            taken.remove(&tower.x);
            let own = mast.mast().shelter_at(x as u32).max(1);
            (tower.x, tower.h) = (x, rng.pick(&[own, skyline.at(x as u32)]));
            tower.f = if spots == Spots::Tops { site.max_f } else { tower.f };
        }
    }
}

pub fn owners_in_a_row(scene: &mut LooseScene, rng: &mut Rng) {
    let mut owners: Vec<_> = scene.towers.iter().map(|tower| tower.owner).collect();
    let first = rng.pick(&[Owner::Me, Owner::Gohu]);
    owners.sort_by_key(|&owner| owner != first);
    let half = owners.iter().filter(|&&owner| owner == first).count() / 2;
    owners.rotate_left(rng.pick(&[0, half]));
    scene.towers.sort_by_key(|tower| tower.x);
    scene.towers.iter_mut().zip(owners).for_each(|(tower, owner)| tower.owner = owner);
}

pub fn heights(scene: &mut LooseScene, heights: Heights, rng: &mut Rng) {
    let all = scene.skyline();
    let one_in = rng.pick(&[2, 2, 3, 1 + scene.masts.len() as u32 / 2]);
    let some =
        Skyline::new(scene.masts.iter().filter(|_| rng.one_in(one_in)).map(LooseObject::mast));
    let (low, tall) = (rng.in_range(1..=2), rng.pick(&[None, Some(Owner::Me), Some(Owner::Gohu)]));
    for tower in &mut scene.towers {
        let [all, some] = [&all, &some].map(|skyline| skyline.at(tower.x as u32));
        tower.h = match heights {
            Heights::Unchanged => tower.h,
            Heights::Planted if tower.owner == Owner::Me => some.max(1),
            Heights::Low if Some(tower.owner) != tall => rng.in_range(1..=low.min(all)),
            _ => all,
        };
    }
}

pub fn beauties(scene: &mut LooseScene, beauties: Beauties, site: &mut Site) {
    let bricks = [Owner::Me, Owner::Gohu].map(|owner| {
        let towers = scene.towers.iter().filter(|tower| tower.owner == owner);
        towers.map(|tower| u64::from(tower.h)).sum::<u64>()
    });
    let (max_f, rng) = (site.max_f, &mut *site.rng);
    let greatest = bricks.map(|own| (u64::from(max_f) * bricks[0].min(bricks[1])).div_ceil(own));
    let lopsided = rng.pick(&[[1, max_f], [max_f, 1]]);
    let equal = rng.pick(&[1, max_f, max_f]);
    for tower in &mut scene.towers {
        tower.f = match beauties {
            Beauties::Unchanged => tower.f,
            Beauties::Balanced => rng.in_range(1..=greatest[tower.owner as usize] as u32),
            Beauties::Equal => equal,
            Beauties::Lopsided => lopsided[tower.owner as usize],
        };
    }
}

pub fn order(rows: &mut [LooseObject], order: Order, rng: &mut Rng) {
    use Order::*;
    rng.shuffle(rows);
    match if order == Varied { rng.pick(&[Shuffled, Rising, Falling]) } else { order } {
        Rising => rows.sort_by_key(|row| row.x),
        Falling => rows.sort_by_key(|row| -row.x),
        ByHeight => {
            let sign = rng.pick(&[-1, 1]);
            rows.sort_by_key(|row| sign * i64::from(row.h));
        }
        Shuffled | Varied => {}
    }
}
