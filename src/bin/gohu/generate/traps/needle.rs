//! The trap for group 1, where a plan is as good as its one mast that reaches furthest.

use gohu::{Instance, Mast, Owner};

use super::draft::{row_of, Draft, TO_THE_SKYLINE};
use crate::generate::site::Site;

/// A row of tallest masts from `first_x`, then a row of towers whose last is `last_owner`'s.
/// Only the mast with the index `best` gives the best profit: your towers end at its slope, so
/// the masts before it lose more of your points than of Gohu's, and those after it help Gohu alone.
pub fn needle(site: Site, first_x: u32, best: u32, last_owner: Owner) -> Instance {
    let (first_tower, towers, max_h) = (first_x + site.counts.masts, site.towers(), site.max_h);
    let mut draft = Draft::new(site, row_of(max_h, first_x..));
    draft.alternate(last_owner, (first_tower..first_tower + towers).rev(), |draft, owner, x| {
        let slope = Mast::new(first_x + best, max_h).shelter_at(x);
        (draft.beauty_in_my_favour(owner), if owner == Owner::Me { slope } else { TO_THE_SKYLINE })
    });
    // The best mast has the last row, which an array that is one short loses.
    draft.finish_in(false, |rng, towers, masts| {
        let last = masts.len() - 1;
        masts.swap(best as usize, last);
        rng.shuffle(&mut masts[..last]);
        rng.shuffle(towers);
    })
}
