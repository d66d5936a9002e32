//! Shapes that are left to chance: masts go up at random, and towers wherever there is shelter.

use std::cmp::Reverse;

use gohu::{Instance, Mast, Owner, Tower};

use super::counts::Counts;
use super::rng::Rng;
use super::site::Site;

pub fn scattered(mut site: Site, width: u32, lowest: u32, highest: u32) -> Instance {
    site.add_masts(site.counts.masts, 1..=width, |rng| rng.in_range(lowest..=highest));
    let (spots, max_f) = (site.spots(width), site.max_f);
    site.finish(spots, |rng, spot| {
        (rng.in_range(1..=max_f), rng.in_range(lowest.min(spot.shelter)..=spot.shelter))
    })
}

pub fn any_scale(site: Site) -> Instance {
    let size = site.counts.largest();
    // Small scales come more often, since values coincide in them.
    let widest = site.rng.pick(&[2, 16, site.max_x / 2 / size]);
    let spacing = site.rng.any_scale(widest);
    // The reach ranges from masts that hardly meet to masts that all overlap.
    let reach = site.rng.any_scale(8 * size.min(500));
    let highest = (spacing.min(site.max_h) * reach).div_ceil(2).min(site.max_h);
    let lowest = site.rng.pick(&[1, 1, highest.div_ceil(2), highest]);
    scattered(site, 2 * size * spacing, lowest, highest)
}

/// Puts up masts of the greatest height that all overlap. Returns the width that they stand in
/// the middle of.
fn add_overlapping_masts(site: &mut Site) -> u32 {
    let (width, max_h) = (site.counts.largest() * 5 / 2 + 2, site.max_h);
    let margin = width.saturating_sub(2 * max_h).div_ceil(2);
    site.add_masts(site.counts.masts, 1 + margin..=width - margin, |_| max_h);
    width
}

pub fn all_overlapping(mut site: Site) -> Instance {
    let width = add_overlapping_masts(&mut site);
    let (spots, max_f) = (site.spots(width), site.max_f);
    // In group 1, towers that all touch the skyline would make the best plan all or nothing.
    let slack = if site.masts_on_the_left { width } else { 0 };
    site.finish(spots, |rng, spot| {
        (rng.in_range(1..=max_f), spot.shelter - rng.in_range(0..=slack.min(spot.shelter - 1)))
    })
}

pub fn nested(mut site: Site) -> Instance {
    let size = site.counts.largest();
    let highest = site.max_h.min(20 * size);
    site.add_masts(site.counts.masts, size + 1..=2 * size + 1, |rng| rng.in_range(1..=highest));
    let (spots, max_f) = (site.spots(3 * size + 2), site.max_f);
    site.finish(spots, |rng, spot| (rng.in_range(1..=max_f), rng.in_range(1..=spot.shelter)))
}

pub fn ties(mut site: Site) -> Instance {
    let width = site.counts.largest() * 5 / 2 + 2;
    site.add_masts(site.counts.masts, 1..=width, |rng| rng.in_range(1..=7));
    let spots = site.spots(width);
    site.finish(spots, |rng, spot| {
        let any_height = rng.in_range(1..=spot.shelter);
        (rng.in_range(1..=3), rng.pick(&[any_height, spot.shelter]))
    })
}

/// [`ties`], moved to the right end of the line, lifted to the greatest height, or both.
pub fn edge_ties(site: Site) -> Instance {
    let (moved, lifted) = site.variant([(true, false), (true, true), (false, true)]);
    let (max_x, max_h) = (site.max_x, site.max_h);
    let scene = ties(site);
    let (towers, masts) = (scene.towers().iter(), scene.masts().iter());
    let last = towers.clone().map(Tower::x).chain(masts.clone().map(Mast::x)).fold(0, u32::max);
    let tallest = masts.clone().map(Mast::h).fold(0, u32::max);
    let (dx, dh) = (u32::from(moved) * (max_x - last), u32::from(lifted) * (max_h - tallest));
    Instance::new(
        towers.map(|old| Tower::new(old.owner(), old.x() + dx, old.f(), old.h() + dh)).collect(),
        masts.map(|old| Mast::new(old.x() + dx, old.h() + dh)).collect(),
    )
    .expect("the scene was moved only as far as the limits")
}

/// A pyramid of masts: those on its left share their left foot, and the others their right.
pub fn fans(mut site: Site) -> Instance {
    let (size, masts) = (site.counts.largest(), site.counts.masts);
    let lowest = site.rng.in_range(1..=size.div_ceil(2));
    for index in 0..masts {
        let x = size + 1 + index;
        site.add_masts(1, x..=x, |_| lowest + index.min(masts - 1 - index));
    }
    let (spots, max_f) = (site.spots(3 * size), site.max_f);
    site.finish(spots, |rng, spot| (rng.in_range(1..=max_f), rng.in_range(1..=spot.shelter)))
}

pub fn comb(mut site: Site) -> Instance {
    add_overlapping_masts(&mut site);
    let (mut spots, max_f) = (site.spots(site.towers()), site.max_f);
    let pairs = site.counts.mine.min(site.counts.gohus) as usize;
    let majority = if site.counts.mine > site.counts.gohus { Owner::Me } else { Owner::Gohu };
    for (index, spot) in spots.iter_mut().enumerate() {
        spot.owner = if index < 2 * pairs { [Owner::Me, Owner::Gohu][index % 2] } else { majority };
    }
    let h = spots.iter().map(|spot| spot.shelter).min().unwrap_or(1);
    let level = site.masts_on_the_left;
    site.finish(spots, |_, spot| (max_f, if level { h } else { spot.shelter }))
}

pub fn edge_values(mut site: Site) -> Instance {
    let (end, max_f, max_h) = (site.last_mast_x(), site.max_f, site.max_h);
    let (masts, width) = (site.counts.masts, 2 * site.counts.largest());
    let inner = masts.saturating_sub(2);
    let extreme = |rng: &mut Rng| rng.pick(&[1, 2, max_h - 1, max_h]);
    site.add_masts(1, end..=end, |_| max_h);
    site.add_masts(masts - inner - 1, 1..=1, |_| max_h);
    site.add_masts(inner / 2, 2..=width, extreme);
    site.add_masts(inner - inner / 2, end - width..=end - 1, extreme);
    let mut spots = site.spots(site.max_x);
    site.stretch_to_the_ends(&mut spots);
    site.finish(spots, |rng, spot| (rng.pick(&[1, max_f]), rng.pick(&[1, spot.shelter])))
}

pub fn highest_score(mut site: Site) -> Instance {
    let (Counts { mine, gohus, masts }, max_f, max_h) = (site.counts, site.max_f, site.max_h);
    site.add_masts(masts, gohus / 2 + 1..=gohus / 2 + masts, |_| max_h);
    let mut spots = site.spots(site.towers());
    spots.sort_by_key(|spot| Reverse(spot.shelter));
    for (index, spot) in (0..).zip(&mut spots) {
        spot.owner = if index < mine { Owner::Me } else { Owner::Gohu };
    }
    site.finish(
        spots,
        |_, spot| if spot.owner == Owner::Me { (max_f, spot.shelter) } else { (1, 1) },
    )
}

pub fn remove_all(mut site: Site) -> Instance {
    let width = add_overlapping_masts(&mut site);
    let (spots, max_f) = (site.spots(width), site.max_f);
    site.finish(spots, |rng, spot| match spot.owner {
        Owner::Me => (rng.in_range(1..=max_f), 1),
        Owner::Gohu => (max_f, spot.shelter),
    })
}
