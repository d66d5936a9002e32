//! The height that standing masts shelter at each position.

use super::objects::Mast;
use crate::sort::count_leading;

/// The highest sheltered row at each position. Drones fly one row above it.
///
/// ```
/// use gohu::{Mast, Skyline};
///
/// let skyline = Skyline::new([Mast::new(2, 5), Mast::new(3, 1)]);
/// assert_eq!([1, 2, 3, 9].map(|x| skyline.at(x)), [4, 5, 4, 0]);
/// assert_eq!([2, 9].map(|x| skyline.drone_row(x)), [6, 1]);
/// assert_eq!(skyline.peaks(), [Mast::new(2, 5)]);
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Skyline {
    peaks: Vec<Mast>,
}

impl Skyline {
    /// The skyline of `masts`, given in any order. Takes O(M log M) time.
    pub fn new(masts: impl IntoIterator<Item = Mast>) -> Skyline {
        let mut masts: Vec<Mast> = masts.into_iter().collect();
        masts.sort_unstable_by_key(Mast::x);
        Skyline::from_left(masts.into_iter())
    }

    /// The skyline of masts that come in order of `x`.
    pub(crate) fn from_left(masts: impl Iterator<Item = Mast>) -> Skyline {
        let hides = |over: &Mast, under: &Mast| over.shelter_at(under.x()) >= under.h();
        let mut peaks: Vec<Mast> = Vec::with_capacity(masts.size_hint().0);
        for mast in masts {
            while peaks.last().is_some_and(|last| hides(&mast, last)) {
                peaks.pop();
            }
            if !peaks.last().is_some_and(|last| hides(last, &mast)) {
                peaks.push(mast);
            }
        }
        Skyline { peaks }
    }

    /// The masts that no other mast hides, from left to right.
    pub fn peaks(&self) -> &[Mast] {
        &self.peaks
    }

    /// The highest sheltered row at `x`, or 0. Takes O(log M) time.
    pub fn at(&self, x: u32) -> u32 {
        self.between_peaks(self.peaks.partition_point(|peak| peak.x() < x), x)
    }

    /// The row in which the drones pass `x`. Takes O(log M) time.
    pub fn drone_row(&self, x: u32) -> u32 {
        self.at(x).saturating_add(1)
    }

    /// [`Skyline::at`] in amortised constant time, for positions that never decrease.
    pub(crate) fn walk(&self) -> impl FnMut(u32) -> u32 + '_ {
        let mut next = 0;
        move |x| {
            next += count_leading(&self.peaks[next..], |peak| peak.x() < x);
            self.between_peaks(next, x)
        }
    }

    /// No peak hides another, so only the nearest one on each side of `x` matters.
    fn between_peaks(&self, next: usize, x: u32) -> u32 {
        let shelter = |index: usize| self.peaks.get(index).map_or(0, |peak| peak.shelter_at(x));
        shelter(next.saturating_sub(1)).max(shelter(next))
    }
}
