//! Against cubic solutions, however they prune, and sorts that are slow on sorted rows.

use gohu::{Instance, Owner};

use super::draft::{far_along, row_of, Draft, TO_THE_SKYLINE};
use crate::generate::site::Site;

/// Half of the masts, then all towers, then the other masts; in group 1, all masts first.
///
/// Every two masts overlap above every tower, and half of all pairs have all towers between them.
/// No mast hides another. In one variant the owners alternate, so that nearly all plans tie. In
/// the other, owners and heights are at random, so that the CPU guesses branches wrong.
pub fn camps(mut site: Site) -> Instance {
    let irregular = site.variant([false, true]);
    let (first_x, count, towers) = (far_along(&mut site), site.counts.masts, site.towers());
    let (max_f, max_h) = (site.max_f, site.max_h);
    let first_tower = first_x + if site.masts_on_the_left { count } else { count.div_ceil(2) };
    let masts = row_of(max_h, (first_x..first_tower).chain(first_tower + towers..));

    let mut draft = Draft::new(site, masts);
    let mut places: Vec<_> = (first_tower..first_tower + towers).collect();
    if irregular {
        draft.site.rng.shuffle(&mut places);
    }
    draft.alternate(Owner::Me, places, |draft, _, _| {
        let rng = &mut draft.site.rng;
        let h = if irregular { rng.in_range(max_h / 2..=max_h) } else { TO_THE_SKYLINE };
        (rng.in_range(max_f - 1..=max_f), h)
    });
    // The rows are in ascending order in one variant, and in descending order in the other.
    draft.finish_in(false, |_, towers, masts| {
        if irregular {
            towers.reverse();
            masts.reverse();
        }
    })
}
