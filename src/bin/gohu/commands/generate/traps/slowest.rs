//! The slowest input for gohu itself that `cargo bench --bench worst` has found.

use gohu::{Instance, Owner};

use super::draft::{far_along, row_of, Draft};
use crate::commands::generate::site::Site;

/// Tallest masts, spread as widely as they can be while all overlap, so that their slopes cross at
/// every height. The towers stand in twins, yours and Gohu's, which cancel but for a brick. So all
/// plans come close, and no bound that holds for one twin rules any out.
pub fn slowest(mut site: Site) -> Instance {
    let (first_x, counts, max_f, max_h) =
        (far_along(&mut site), site.counts, site.max_f, site.max_h);
    let spacing = 2.max(2 * max_h / counts.largest());
    let places = |first: u32| (first..).step_by(spacing as usize);
    let first_tower =
        first_x + if site.masts_on_the_left { spacing * (counts.masts - 1) + 1 } else { 0 };

    let mut draft = Draft::new(site, row_of(max_h, places(first_x)));
    for x in places(first_tower).take(counts.largest() as usize) {
        let (f, h) = (draft.site.dice.roll(1..=max_f), draft.site.dice.roll(1..=max_h / 100 * 97));
        draft.tower(Owner::Me, x, f, h);
        draft.tower(Owner::Gohu, x + 1, f, h);
    }
    draft.finish(false)
}
