//! A short run of states in order of reach.
//!
//! Its loops have one fixed length. They compile to a few vector instructions, which cost
//! less than one wrongly guessed branch.

use super::columns::Columns;
use super::lane::{Lane, Line};
use super::pairs::PairLoop;
use super::sizes::CAPACITY;

// A full run splits into two equal halves.
const _: () = assert!(CAPACITY >= 2 && CAPACITY == CAPACITY / 2 * 2);

/// The reach of an empty slot.
const VACANT: i32 = i32::MAX;

/// Twice the capacity, so that any tail can be moved by a copy of fixed length.
struct Slots<L> {
    reaches: [i32; 2 * CAPACITY],
    bases: [L; 2 * CAPACITY],
}

/// A state scores its base, plus `pending` at its reach, plus the gain that [`Columns`] gives.
pub(super) struct Run<L> {
    slots: Box<Slots<L>>,
    len: usize,
    /// The furthest reach that it has held.
    pub last: i32,
    /// A line in the reach that is not yet added to the bases.
    pub pending: Line<L>,
    /// No state here scores more.
    pub ceiling: i64,
}

impl<L: Lane> Run<L> {
    pub fn new() -> Self {
        let slots = Box::new(Slots {
            reaches: [VACANT; 2 * CAPACITY],
            bases: [L::default(); 2 * CAPACITY],
        });
        Run { slots, len: 0, last: i32::MIN, pending: Line::default(), ceiling: i64::MAX }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    #[inline(always)]
    pub fn count_within(&self, reach: i32) -> usize {
        self.slots.reaches[..CAPACITY].iter().map(|&own| u32::from(own <= reach)).sum::<u32>()
            as usize
    }

    /// Adds `line`, taken at the state's reach, to every state beyond `reach`.
    #[inline(always)]
    pub fn add_beyond(&mut self, reach: i32, line: Line<L>) {
        let Slots { reaches, bases } = &mut *self.slots;
        // Products of 64 bits are too slow to be wasted on empty slots.
        let slots = if size_of::<L>() == 4 { CAPACITY } else { self.len };
        for (&own, base) in reaches[..slots].iter().zip(bases) {
            *base = *base + line.at(own) * L::wrap(own > reach);
        }
    }

    /// Removes the first state if it is within `reach`. Returns its reach and its whole base.
    #[inline(always)]
    pub fn pop_within(&mut self, reach: i32) -> Option<(i32, L)> {
        let Slots { reaches, bases } = &mut *self.slots;
        if reaches[0] > reach {
            return None;
        }
        let first = (reaches[0], bases[0] + self.pending.at(reaches[0]));
        reaches.copy_within(1..=CAPACITY, 0);
        bases.copy_within(1..=CAPACITY, 0);
        self.len -= 1;
        Some(first)
    }

    /// Adds a state after the first `place`. A run that fills up gives away its upper half.
    #[inline(always)]
    pub fn insert(&mut self, place: usize, reach: i32, base: L) -> Option<Self> {
        let Slots { reaches, bases } = &mut *self.slots;
        reaches.copy_within(place..place + CAPACITY, place + 1);
        bases.copy_within(place..place + CAPACITY, place + 1);
        (reaches[place], bases[place]) = (reach, base - self.pending.at(reach));
        self.len += 1;
        self.last = self.last.max(reach);
        (self.len == CAPACITY).then(|| self.split())
    }

    fn split(&mut self) -> Self {
        const HALF: usize = CAPACITY / 2;
        self.len = HALF;
        let mut upper = Run { slots: Run::new().slots, ..*self };
        upper.slots.reaches[..HALF].swap_with_slice(&mut self.slots.reaches[HALF..CAPACITY]);
        upper.slots.bases[..HALF].swap_with_slice(&mut self.slots.bases[HALF..CAPACITY]);
        self.last = self.slots.reaches[HALF - 1];
        upper
    }

    /// The best score among the first `count` states, if there are any.
    #[inline(always)]
    pub fn top_score(
        &self,
        count: usize,
        columns: &mut Columns<L>,
        pairs: impl PairLoop<L>,
    ) -> Option<L> {
        let (reaches, bases) = (&self.slots.reaches[..count], &self.slots.bases[..count]);
        match columns.tabulate(reaches, self.pending) {
            Some(gains) => Some(pairs.top_score(reaches, bases, &gains)),
            None => reaches
                .iter()
                .zip(bases)
                .map(|(&reach, &base)| base + self.gain(reach, columns))
                .max(),
        }
    }

    /// The reach of the first state that has `score`, which one of the first `count` has.
    #[inline(always)]
    pub fn reach_with(&self, score: L, count: usize, columns: &mut Columns<L>) -> i32 {
        let reaches = &self.slots.reaches[..count];
        let mut states = reaches.iter().zip(&self.slots.bases);
        let found = match columns.tabulate(reaches, self.pending) {
            Some(gains) => states.find(|&(&reach, &base)| base + gains.get(reach) == score),
            None => states.find(|&(&reach, &base)| base + self.gain(reach, columns) == score),
        };
        *found.expect("the score came from this run").0
    }

    #[inline(always)]
    fn gain(&self, reach: i32, columns: &Columns<L>) -> L {
        self.pending.at(reach) + columns.gain(reach)
    }
}
