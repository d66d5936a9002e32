//! Against feet clamped to the line, arrays one short, and sentinels within a mast's reach.

use gohu::{Instance, Owner};

use super::draft::{row_of, Draft, TO_THE_SKYLINE};
use super::needle::needle;
use crate::generate::site::Site;

/// From each end, tallest masts stand at every other position. Your tower on each makes it needed,
/// and Gohu's fill the positions between.
pub fn line_ends(site: Site) -> Instance {
    let (masts, max_x, max_h) = (site.counts.masts, site.max_x, site.max_h);
    if site.masts_on_the_left {
        let right = max_x + 1 - masts - site.towers();
        let (first_x, best, last_owner) = site.variant([
            (1, 0, Owner::Me),
            (right, masts - 1, Owner::Me),
            (right, masts / 2, Owner::Gohu),
        ]);
        return needle(site, first_x, best, last_owner);
    }

    // The end has a needed mast, no mast, or one that shelters only Gohu's tower better.
    let (inset, owner_of_the_end) =
        site.variant([(0, Owner::Me), (1, Owner::Me), (1, Owner::Gohu)]);
    let at_both_ends = move |distance| [max_x - distance, 1 + distance];
    let needed = (inset..).step_by(2).flat_map(at_both_ends);
    let harmful = at_both_ends(0).into_iter().filter(|_| owner_of_the_end == Owner::Gohu);
    let depth = site.counts.largest() + 2;
    let mut draft = Draft::new(site, row_of(max_h, harmful.chain(needed)));
    for distance in 0..depth {
        let owner = match distance {
            0 => owner_of_the_end,
            _ if distance % 2 == inset => Owner::Me,
            _ => Owner::Gohu,
        };
        for x in at_both_ends(distance) {
            let f = draft.beauty_in_my_favour(owner);
            draft.tower(owner, x, f, TO_THE_SKYLINE);
        }
    }
    draft.finish(false)
}
