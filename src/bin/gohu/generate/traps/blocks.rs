//! Against an "infinity" that is too small, and sums in too few bits.

use gohu::{Instance, Mast, Owner};

use super::draft::{far_along, row_of, Draft, TO_THE_SKYLINE};
use crate::generate::site::{rival, Site};

#[derive(Clone, Copy, PartialEq)]
enum Spacing {
    /// One mast stands between the blocks. The profit is at its lowest before it rises.
    Touching,
    /// The blocks have a gap, so that the first mast takes on all that loss and none of the gain.
    /// It is needed all the same, for one tower of yours.
    Gap,
    /// Each block has masts of its own, so the greatest gain and the greatest loss are both there.
    Apart,
}

/// A solid block of the most beautiful towers for each owner, as tall as they can be.
pub fn blocks(mut site: Site) -> Instance {
    if site.masts_on_the_left {
        return one_behind_the_other(site);
    }
    let (spacing, mirrored) = site.variant([
        (Spacing::Touching, false),
        (Spacing::Touching, true),
        (Spacing::Apart, false),
        (Spacing::Gap, false),
        (Spacing::Gap, true),
        (Spacing::Apart, true),
    ]);
    let (middle, counts, max_f, max_h) =
        (far_along(&mut site), site.counts, site.max_f, site.max_h);
    let gap = match spacing {
        Spacing::Touching => 0,
        Spacing::Gap => max_h * 3 / 10,
        Spacing::Apart => 2 * max_h,
    };
    let (gohus, mine) = (middle - gap - counts.gohus..middle - gap, middle + gap..);

    let span = counts.masts.max(counts.gohus + 2 * gap);
    let masts: Vec<u32> = match spacing {
        Spacing::Apart => mine
            .clone()
            .zip((0..gohus.end).rev())
            .flat_map(<[u32; 2]>::from)
            .take(counts.masts as usize)
            .collect(),
        _ => {
            let between = site.rng.distinct(counts.masts.saturating_sub(2), span - 1).into_iter();
            [middle, middle - span].into_iter().chain(between.map(|x| middle - 1 - x)).collect()
        }
    };
    let mut draft = Draft::new(site, row_of(max_h, masts.into_iter()));
    if spacing == Spacing::Gap {
        draft.tower(Owner::Me, middle - span, max_f, TO_THE_SKYLINE);
    }
    for x in mine.take(counts.mine as usize) {
        draft.tower(Owner::Me, x, max_f, TO_THE_SKYLINE);
    }
    for x in gohus {
        let h = match spacing {
            Spacing::Gap => Mast::new(middle, max_h).shelter_at(x),
            _ => TO_THE_SKYLINE,
        };
        draft.tower(Owner::Gohu, x, max_f, h);
    }
    draft.finish(mirrored)
}

/// The blocks for group 1. Gohu's towers are cut to just under the lowest of yours, so you still
/// win.
fn one_behind_the_other(mut site: Site) -> Instance {
    let first_owner = site.variant([Owner::Gohu, Owner::Me]);
    let (first_x, counts, max_f, max_h) =
        (far_along(&mut site), site.counts, site.max_f, site.max_h);
    let lowest = max_h - site.towers();
    let mut draft = Draft::new(site, row_of(max_h, first_x..));
    let mut places = first_x + counts.masts..;
    for owner in [first_owner, rival(first_owner)] {
        let (count, h) = match owner {
            Owner::Me => (counts.mine, TO_THE_SKYLINE),
            Owner::Gohu => (counts.gohus, lowest - 1),
        };
        for x in places.by_ref().take(count as usize) {
            draft.tower(owner, x, max_f, h);
        }
    }
    draft.finish(false)
}
