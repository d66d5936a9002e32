//! Against loops that miss the first or the last tower or mast. Large inputs do not help there,
//! as each has only two ends.

use gohu::{Instance, Mast, Owner};

use super::draft::{far_along, row_of, Draft, TO_THE_SKYLINE};
use super::needle::needle;
use crate::generate::site::Site;

// Where things stand on each side, counted inwards. A mast is its place and its height.
const OUTER_TOWER: u32 = 17;
const COSTLY_TOWER: u32 = 18;
const MY_TOWER: u32 = 19;
const HARMFUL: (u32, u32) = (OUTER_TOWER, 9);
const NEEDED_OUTSIDE: (u32, u32) = (15, 8);
const NEEDED_INSIDE: (u32, u32) = (19, 8);
const NEEDED_OUT_OF_REACH: (u32, u32) = (27, 8);
/// A mast that shelters nothing, but overlaps `NEEDED_INSIDE`.
const IDLE: (u32, u32) = (10, 2);
/// A mast that shelters nothing, and overlaps no other.
const ISOLATED: (u32, u32) = (0, 1);
/// A mast that is one row under the slope of `NEEDED_INSIDE`.
const HIDDEN: (u32, u32) = (18, 6);

/// The best plan cuts down the outermost tower on each side. The mast on that tower must go, as
/// it also shelters a costly one of Gohu's. A lower mast stays, since a tower of yours pays for
/// it. All else is far off, in the middle.
pub fn outskirts(mut site: Site) -> Instance {
    let (middle, count, max_f, max_h) =
        (far_along(&mut site), site.counts.masts, site.max_f, site.max_h);
    let (me, gohu) = (Owner::Me, Owner::Gohu);
    let (needed, bystander, owner) = site.variant([
        (NEEDED_OUTSIDE, None, me),
        (NEEDED_OUTSIDE, Some(ISOLATED), gohu),
        (NEEDED_INSIDE, Some(IDLE), me),
        (NEEDED_INSIDE, Some(IDLE), gohu),
        (NEEDED_INSIDE, Some(HIDDEN), gohu),
        (NEEDED_OUT_OF_REACH, Some(IDLE), me),
    ]);
    if site.masts_on_the_left {
        return needle(site, middle, 0, owner);
    }
    let on_both_sides = |inwards| [middle - 3 * max_h + inwards, middle + 3 * max_h - inwards];
    let outer = [HARMFUL, needed].into_iter().chain(bystander);
    let outer = outer.flat_map(|(inwards, h)| on_both_sides(inwards).map(|x| Mast::new(x, h)));
    let mut inner = row_of(max_h, middle - count / 2..);
    let mut draft = Draft::new(site, inner.next().into_iter().chain(outer).chain(inner));

    let my_tower = MY_TOWER.max(needed.0);
    for (owner, inwards, beauties, h) in [
        (owner, OUTER_TOWER, 1..=max_f / 10, TO_THE_SKYLINE),
        (gohu, COSTLY_TOWER, max_f / 3..=max_f * 2 / 5, TO_THE_SKYLINE),
        (me, my_tower, max_f..=max_f, needed.1 - (my_tower - needed.0)),
    ] {
        for x in on_both_sides(inwards) {
            let f = draft.site.rng.in_range(beauties.clone());
            draft.tower(owner, x, f, h);
        }
    }
    draft.pad(middle - 2 * max_h..middle + 2 * max_h);
    draft.finish(false)
}
