//! Against a reach that is one short, and wrong ideas of when two masts overlap.

use gohu::{Instance, Mast, Owner};

use super::draft::{Draft, TO_THE_SKYLINE};
use crate::generate::site::Site;

/// Masts whose tents share one brick, just touch or just miss, and one far from them. A tent's
/// *rims* are its outermost bricks: towers stand there, and at both ends of the line.
pub fn rims(site: Site) -> Instance {
    let (count, max_x, max_h) = (site.counts.masts, site.max_x, site.max_h);
    // The line has room for only a few masts of the greatest height.
    let h = max_h.min((max_x - 2 * max_h) / (2 * count) - 1);
    let mut gaps = [2 * h - 2, 2 * h - 1, 2 * h, 2 * h + 1, 2 * h - 3, h];
    site.rng.shuffle(&mut gaps[1..]);
    let mut masts = vec![Mast::new(max_x + 1 - max_h, max_h)];
    let mut x = h;
    for gap in gaps.into_iter().cycle().take(count as usize - 1) {
        masts.push(Mast::new(x, h));
        x += gap;
    }

    // Your towers make each mast needed from its right rim, its left rim or its top.
    let (me, gohu) = (Some(Owner::Me), Some(Owner::Gohu));
    let owners = site.variant([[gohu, None, me], [me, None, gohu], [gohu, me, gohu]]);
    let mut draft = Draft::new(site, masts.iter().copied());
    for mast in masts {
        let places = [mast.x() + 1 - mast.h(), mast.x(), mast.x() + mast.h() - 1];
        for (x, owner) in places.into_iter().zip(owners).filter_map(|(x, owner)| Some((x, owner?)))
        {
            let f = draft.beauty_in_my_favour(owner);
            draft.tower(owner, x, f, TO_THE_SKYLINE);
        }
    }
    draft.finish(false)
}
