//! Against trying only the nearest, or the most promising, of the earlier masts.

use gohu::{Instance, Mast, Owner};

use super::draft::{far_along, row_of, Draft, TO_THE_SKYLINE};
use super::needle::needle;
use crate::generate::site::Site;

#[derive(Clone, Copy, PartialEq)]
enum Decoys {
    /// The two needed masts overlap, and all others stand between them.
    Between,
    /// A third of the others stand outside, so that the first needed mast is not the furthest back.
    Flanked,
    /// The two needed masts are too far apart to overlap.
    Apart,
    /// The other masts are low, and end before the last mast begins, though the first one does not.
    Low,
}

/// Two needed masts, each on a tower of yours, and a crowd of decoys as tall as they.
///
/// ```text
///   |        ||||||||        |
///   Y       y          G     Y
/// ```
///
/// A decoy saves more of `y` and of the right `Y` than the first mast does, so it looks the better
/// one to go on from. But the last mast saves that `Y` anyway, and `G` outweighs `y`.
pub fn far_back(mut site: Site) -> Instance {
    let (count, max_f, max_h) = (site.counts.masts, site.max_f, site.max_h);
    let middle = far_along(&mut site);
    if site.masts_on_the_left {
        let best = site.variant([0, count / 2]);
        return needle(site, middle, best, Owner::Me);
    }
    let (kind, mirrored) = site.variant([
        (Decoys::Between, false),
        (Decoys::Between, true),
        (Decoys::Apart, false),
        (Decoys::Low, false),
        (Decoys::Flanked, false),
        (Decoys::Flanked, true),
    ]);
    let radius = (max_h / 10).max(count / 2);
    let distance = radius
        * match kind {
            Decoys::Between | Decoys::Flanked => 5,
            Decoys::Low => 8,
            Decoys::Apart => 80,
        };
    let needed = [middle - distance, middle + distance];

    let decoys = count.saturating_sub(2);
    let outside = if kind == Decoys::Flanked { decoys / 3 } else { 0 };
    let (start, h) =
        if kind == Decoys::Low { (needed[0] + 1, 1) } else { (middle - radius, max_h) };
    let inside = site.rng.distinct(decoys - outside, 2 * radius + 1).into_iter();
    let decoys = (needed[0] - outside..needed[0]).chain(inside.map(|x| start + x));
    let masts = needed.map(|x| Mast::new(x, max_h)).into_iter().chain(row_of(h, decoys));
    let mut draft = Draft::new(site, masts);

    let lure = draft.site.rng.in_range(max_f / 20..=max_f / 10);
    draft.tower(Owner::Me, needed[0], max_f, TO_THE_SKYLINE);
    draft.tower(Owner::Me, needed[1], max_f, TO_THE_SKYLINE);
    draft.tower(Owner::Me, middle - radius - 1, lure, TO_THE_SKYLINE);
    draft.tower(Owner::Gohu, middle + radius + 1, 3 * lure, TO_THE_SKYLINE);
    // The spare towers go among the masts, where they slow a solution down the most.
    draft.pad(middle - 2 * radius..middle + 2 * radius);
    draft.finish(mirrored)
}
