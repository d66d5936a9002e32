//! Against taking a profit of 0 or -1 for "impossible" or for "not yet worked out".

use gohu::{Instance, Mast, Owner};

use super::draft::{far_along, row_of, Draft};
use crate::generate::site::Site;

/// The first mast saves a brick of yours, and all masts save one of Gohu's that is worth as much,
/// or 1 more. So the best plan stands at just 0, or -1, at every mast until the last one pays.
pub fn break_even(mut site: Site) -> Instance {
    let (debt, mirrored) = site.variant([(0, false), (1, false), (0, true), (1, true)]);
    let (first, count, max_f, max_h) =
        (far_along(&mut site), site.counts.masts, site.max_f, site.max_h);
    let last = first + count.max(max_h / 2);
    let right_rim = last + max_h - 1;
    let f = site.rng.in_range(1..=max_f / 2);

    // This mast overlaps the first mast outside all towers, where an index of -1 makes the loss vanish.
    let idle = Mast::new(first - max_h - 1, 2);
    let masts = row_of(max_h, [last, first].into_iter()).chain([idle]);
    let mut draft = Draft::new(site, masts.chain(row_of(max_h, first + 1..)));
    draft.tower(Owner::Me, right_rim, max_f, 1);
    draft.tower(Owner::Me, first + 1 - max_h, f, 1);
    draft.tower(Owner::Gohu, first - 1, f + debt, 1);
    draft.pad((last..right_rim).rev());
    draft.finish(mirrored)
}
