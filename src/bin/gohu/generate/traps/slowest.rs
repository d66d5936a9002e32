//! The slowest kind of input for gohu itself that `cargo bench --bench worst` has found.

use gohu::{Instance, Mast, Owner};

use super::draft::{far_along, Draft};
use crate::generate::site::Site;

/// Very tall masts, spread as widely as they can be while all overlap, so that their slopes cross
/// among the towers. Those stand in pairs, yours and Gohu's, which cancel but for a brick. So all
/// plans come close. The solver's bound must allow for a slope that passes between the two towers
/// of a pair, and so it rules out few.
pub fn slowest(mut site: Site) -> Instance {
    let (first_x, counts, max_f, max_h) =
        (far_along(&mut site), site.counts, site.max_f, site.max_h);
    // Group 1 has the towers behind the masts, and within their reach.
    let span = if site.masts_on_the_left { max_h / 2 } else { 2 * max_h };
    let spacing = 2.max(span / counts.largest());
    let places = |first: u32, count: u32| (first..).step_by(spacing as usize).take(count as usize);
    let masts: Vec<_> = places(first_x, counts.masts)
        .map(|x| {
            Mast::new(
                x + site.rng.in_range(0..=spacing - 1),
                max_h - site.rng.in_range(0..=max_h / 1_000),
            )
        })
        .collect();
    let indent = if site.masts_on_the_left { spacing * counts.masts } else { 0 };

    let mut draft = Draft::new(site, masts);
    for x in places(first_x + indent, counts.largest()) {
        let (f, h) = (max_f - draft.site.rng.in_range(0..=max_f / 100), max_h / 100 * 97);
        draft.tower(Owner::Me, x, f, h);
        draft.tower(Owner::Gohu, x + 1, f, h);
    }
    draft.finish(false)
}
