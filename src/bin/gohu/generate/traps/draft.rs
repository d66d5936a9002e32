//! A scene that is laid out object by object, and stays valid whatever is asked of it.

use std::collections::BTreeMap;

use gohu::{Instance, Mast, Owner, Skyline, Tower};

use crate::generate::rng::Rng;
use crate::generate::site::{instance_of, rival, sheltered, Site};

/// The height that asks for a tower as tall as the masts shelter.
pub const TO_THE_SKYLINE: u32 = u32::MAX;

pub struct Draft<'a> {
    pub site: Site<'a>,
    masts: Vec<Mast>,
    skyline: Skyline,
    /// The first position that a tower may have.
    first_x: u32,
    /// The towers, by position.
    towers: BTreeMap<u32, Tower>,
    /// How many towers each owner has yet to get.
    unbuilt: [u32; 2],
}

impl<'a> Draft<'a> {
    /// Puts up the first of `masts`, as many as the site calls for.
    pub fn new(site: Site<'a>, masts: impl IntoIterator<Item = Mast>) -> Draft<'a> {
        let masts: Vec<_> = masts.into_iter().take(site.counts.masts as usize).collect();
        Draft {
            skyline: Skyline::new(masts.iter().copied()),
            first_x: site.first_tower_x(&masts),
            masts,
            towers: BTreeMap::new(),
            unbuilt: [site.counts.mine, site.counts.gohus],
            site,
        }
    }

    /// Builds a tower, cut down to its shelter, and returns its points. Builds nothing if `owner`
    /// has all theirs, or if no tower may stand at `x`.
    pub fn tower(&mut self, owner: Owner, x: u32, f: u32, h: u32) -> u64 {
        let tower = Tower::new(owner, x, f, h.min(self.skyline.at(x)));
        let is_free =
            (self.first_x..=self.site.max_x).contains(&x) && !self.towers.contains_key(&x);
        if !is_free || tower.h() == 0 || self.unbuilt[owner as usize] == 0 {
            return 0;
        }
        self.unbuilt[owner as usize] -= 1;
        self.towers.insert(x, tower);
        tower.points(tower.h())
    }

    /// A beauty at random, such that one of your bricks outweighs one of Gohu's.
    pub fn beauty_in_my_favour(&mut self, owner: Owner) -> u32 {
        let (half, max_f) = (self.site.max_f / 2, self.site.max_f);
        self.site.rng.in_range(if owner == Owner::Me { half + 1..=max_f } else { 1..=half })
    }

    /// Builds the remaining towers at `places`, for `first` and the other owner by turns.
    /// `tower` gives the `f` and `h` for an owner and a position.
    pub fn alternate(
        &mut self,
        first: Owner,
        places: impl IntoIterator<Item = u32>,
        mut tower: impl FnMut(&mut Draft, Owner, u32) -> (u32, u32),
    ) {
        let mut due = first;
        for x in places {
            let has_more = |&owner: &Owner| self.unbuilt[owner as usize] > 0;
            let Some(owner) = [due, rival(due)].into_iter().find(has_more) else { return };
            let (f, h) = tower(self, owner, x);
            if self.tower(owner, x, f, h) > 0 {
                due = rival(owner);
            }
        }
    }

    /// Builds the remaining towers at `places`, as single bricks that all but cancel out.
    pub fn pad(&mut self, places: impl IntoIterator<Item = u32>) {
        self.alternate(Owner::Me, places, |_, _, _| (1, 1));
    }

    /// The scene, with left and right swapped if `mirrored`, and its rows in random order.
    pub fn finish(self, mirrored: bool) -> Instance {
        self.finish_in(mirrored, |rng, towers, masts| {
            rng.shuffle(towers);
            rng.shuffle(masts);
        })
    }

    /// [`Draft::finish`], with the rows as `order` leaves them. It gets the towers sorted by their
    /// position before mirroring, and the masts as they were put up.
    pub fn finish_in(
        mut self,
        mirrored: bool,
        order: impl FnOnce(&mut Rng, &mut [Tower], &mut [Mast]),
    ) -> Instance {
        let stretches = sheltered(&self.skyline, self.first_x, self.site.max_x);
        self.pad(stretches.into_iter().flat_map(|(start, length)| start..start + length));

        // Group 1 has no mirror image.
        let mirrored = mirrored && !self.site.masts_on_the_left;
        let place = |x| if mirrored { self.site.max_x + 1 - x } else { x };
        let tower = |old: &Tower| Tower::new(old.owner(), place(old.x()), old.f(), old.h());
        let mut towers: Vec<_> = self.towers.values().map(tower).collect();
        let mut masts: Vec<_> =
            self.masts.iter().map(|old| Mast::new(place(old.x()), old.h())).collect();
        order(self.site.rng, &mut towers, &mut masts);
        instance_of(towers, masts)
    }
}

/// Masts of height `h` at `positions`.
pub fn row_of(h: u32, positions: impl Iterator<Item = u32>) -> impl Iterator<Item = Mast> {
    positions.map(move |x| Mast::new(x, h))
}

/// A position at random in the line's right half, with room for any trap on both sides.
/// There, products with `x` pass 32 bits.
pub fn far_along(site: &mut Site) -> u32 {
    site.rng.in_range(site.max_x / 10 * 6..=site.max_x / 10 * 9)
}
