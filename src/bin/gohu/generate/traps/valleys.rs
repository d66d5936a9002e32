//! Against greedy choices, local search, and giving up on a plan whose profit is negative so far.

use gohu::{Instance, Mast, Owner};

use super::draft::{far_along, row_of, Draft, TO_THE_SKYLINE};
use crate::generate::site::Site;

/// Two clusters of masts. In each, any one mast shelters all of Gohu's towers, and every further
/// mast saves a little more of yours. The first cluster only just pays when all its masts stay, so
/// adding masts does not find that. The second only just fails to, so removing masts does not.
///
/// Group 1 has room for the first cluster only.
pub fn valleys(mut site: Site) -> Instance {
    let mirrored = site.variant([false, true]);
    let (first_x, counts, max_f, max_h) =
        (far_along(&mut site), site.counts, site.max_f, site.max_h);
    let clusters = if site.masts_on_the_left { 1 } else { counts.masts.min(2) };
    let share = |count: u32, cluster: u32| (count + clusters - 1 - cluster) / clusters;
    let spacing = 2.max(max_h / 4 / counts.largest());
    let places = |cluster: u32| (first_x + 4 * max_h * cluster..).step_by(spacing as usize);
    let masts =
        |cluster| row_of(max_h, places(cluster).take(share(counts.masts, cluster) as usize));
    let indent = if site.masts_on_the_left { spacing * counts.masts } else { 0 };

    let mut draft = Draft::new(site, (0..clusters).flat_map(masts));
    for cluster in 0..clusters {
        let mut my_points = 0;
        for x in places(cluster).take(share(counts.mine, cluster) as usize) {
            let f = draft.site.rng.in_range(max_f / 10..=max_f / 5);
            my_points += draft.tower(Owner::Me, x + indent, f, TO_THE_SKYLINE);
        }
        // Rounding down leaves less than `max_f` of this unspent.
        let mut budget = match cluster {
            0 => my_points.saturating_sub(1),
            _ => my_points + u64::from(max_f),
        };
        let outermost = [masts(cluster).next(), masts(cluster).last()];
        for (left, x) in (1..=share(counts.gohus, cluster)).rev().zip(places(cluster)) {
            let x = x + indent + 1;
            let shelter = outermost.iter().flatten().map(|mast: &Mast| mast.shelter_at(x));
            let h = (budget / u64::from(left * max_f)).min(max_h.into()) as u32;
            budget -= draft.tower(Owner::Gohu, x, max_f, shelter.fold(h, u32::min));
        }
    }
    draft.finish(mirrored)
}
