//! A bucket: a few states with neighbouring reaches, in order.
//!
//! Its loops have one of two fixed lengths. They compile to a few vector instructions, which cost
//! less than one wrongly guessed branch.

use super::columns::Columns;
use super::lane::{Lane, Line};
use super::merit::{Merit, POINT};
use super::pairs::{PairLoop, Row, Slice};
use super::sizes::CAPACITY;

/// The shorter length of a loop, for scenes in which few tents overlap.
const SHORT: usize = 8;

// A full bucket splits into two that are not empty, and a place in it fits a byte.
const _: () = assert!(SHORT < CAPACITY && CAPACITY <= 256);

/// The reach of an empty slot.
const VACANT: i32 = i32::MAX;

/// The states' data, with twice the capacity, so that any tail can be moved by a copy of fixed
/// length.
struct Slots<L> {
    reaches: [i32; 2 * CAPACITY],
    bases: [L; 2 * CAPACITY],
    /// The masts kept, if they are counted, less the bucket's `more_kept`.
    kept: [i32; 2 * CAPACITY],
}

/// A state scores its base, plus `pending` at its reach, plus the gain that [`Columns`] gives.
#[derive(Clone, Copy)]
pub(super) struct State<L> {
    pub reach: i32,
    pub base: L,
    pub kept: i32,
}

pub(super) struct Bucket<L> {
    slots: Box<Slots<L>>,
    len: usize,
    counts_masts: bool,
    /// Bounds on the reaches of the bucket's states.
    pub first: i32,
    pub last: i32,
    /// A line in the reach that is not yet added to the bases.
    pub pending: Line<L>,
    /// A line that is not yet added to `pending`, here and in all later buckets.
    pub deferred: Line<L>,
    /// Masts that are not yet added to each state's count.
    pub more_kept: i32,
    /// An upper bound on the merit of the bucket's states.
    pub ceiling: Merit,
}

/// Runs the body with a `span` that is above `len` and that the compiler knows.
macro_rules! with_span {
    ($len:expr, |$span:ident| $body:expr) => {
        if $len < SHORT {
            let $span = SHORT;
            $body
        } else {
            let $span = CAPACITY;
            $body
        }
    };
}

fn row<T>(slots: &[T; 2 * CAPACITY]) -> &Row<T> {
    slots.first_chunk().expect("the slots are two rows")
}

impl<L: Lane> Bucket<L> {
    pub fn new(counts_masts: bool) -> Self {
        let slots = Box::new(Slots {
            reaches: [VACANT; 2 * CAPACITY],
            bases: [L::default(); 2 * CAPACITY],
            kept: [0; 2 * CAPACITY],
        });
        let (pending, deferred) = Default::default();
        let (last, ceiling) = (i32::MIN, Merit::MAX);
        Bucket {
            slots,
            len: 0,
            counts_masts,
            first: VACANT,
            last,
            pending,
            deferred,
            more_kept: 0,
            ceiling,
        }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn reach(&self, place: usize) -> i32 {
        self.slots.reaches[place]
    }

    #[inline(always)]
    pub fn count_within(&self, reach: i32) -> usize {
        let reaches = &self.slots.reaches;
        with_span!(self.len, |span| reaches[..span]
            .iter()
            .map(|&own| u32::from(own <= reach))
            .sum::<u32>() as usize)
    }

    /// Adds `line`, taken at the state's reach, to every state beyond `reach`.
    #[inline(always)]
    pub fn add_beyond(&mut self, reach: i32, line: Line<L>) {
        let Slots { reaches, bases, .. } = &mut *self.slots;
        with_span!(self.len, |span| {
            // Products of 64 bits are too slow to be wasted on many empty slots.
            let span = if size_of::<L>() == 4 { span } else { self.len.next_multiple_of(SHORT) };
            for (&own, base) in reaches[..span].iter().zip(&mut *bases) {
                *base = *base + if own > reach { line.at(own) } else { L::default() };
            }
        })
    }

    /// Gives one more mast to the states from `place` on.
    #[inline(always)]
    pub fn keep_from(&mut self, place: usize) {
        self.slots.kept[place..place + CAPACITY].iter_mut().for_each(|kept| *kept += 1);
        self.ceiling = self.ceiling.saturating_add((place < self.len).into());
    }

    /// Removes the first state if it is within `reach`. Its base then includes `pending`.
    #[inline(always)]
    pub fn pop_within(&mut self, reach: i32) -> Option<State<L>> {
        let Slots { reaches, bases, kept } = &*self.slots;
        if reaches[0] > reach {
            return None;
        }
        let base = bases[0] + self.pending.at(reaches[0]);
        let first = State { reach: reaches[0], base, kept: kept[0] + self.more_kept };
        self.shift(1, 0);
        (self.len, self.first) = (self.len - 1, self.reach(0));
        Some(first)
    }

    /// Adds a state after the first `place`. A bucket that fills up is split.
    #[inline(always)]
    pub fn insert(&mut self, place: usize, state: State<L>) -> Option<Self> {
        self.shift(place, place + 1);
        self.slots.reaches[place] = state.reach;
        self.slots.bases[place] = state.base - self.pending.at(state.reach);
        if self.counts_masts {
            self.slots.kept[place] = state.kept - self.more_kept;
        }
        self.len += 1;
        (self.first, self.last) = (self.first.min(state.reach), self.last.max(state.reach));
        // Where reaches come nearly in order, a split near the end leaves the buckets nearly full.
        let keep = if place + SHORT >= CAPACITY { CAPACITY - SHORT } else { CAPACITY / 2 };
        (self.len == CAPACITY).then(|| self.split(keep))
    }

    /// Moves the states from the place `from` on, so that they start at `to`.
    #[inline(always)]
    fn shift(&mut self, from: usize, to: usize) {
        let Slots { reaches, bases, kept } = &mut *self.slots;
        with_span!(self.len, |span| {
            reaches.copy_within(from..from + span, to);
            bases.copy_within(from..from + span, to);
            if self.counts_masts {
                kept.copy_within(from..from + span, to);
            }
        })
    }

    /// Gives away the states after the first `keep`.
    fn split(&mut self, keep: usize) -> Self {
        self.len = keep;
        let mut upper = Bucket { slots: Bucket::new(false).slots, len: CAPACITY - keep, ..*self };
        let (old, new) = (&mut *self.slots, &mut *upper.slots);
        new.reaches[..upper.len].swap_with_slice(&mut old.reaches[keep..CAPACITY]);
        new.bases[..upper.len].swap_with_slice(&mut old.bases[keep..CAPACITY]);
        new.kept[..upper.len].swap_with_slice(&mut old.kept[keep..CAPACITY]);
        (self.last, upper.first) = (self.reach(keep - 1), upper.reach(0));
        upper
    }

    /// The best merit among the first `count` states, of which there is at least one, and the first
    /// place that has it. If the score alone cannot pass `to_beat`, the merit is only a bound. The
    /// place is found only if masts are counted. `scores` is room to work in.
    #[inline(always)]
    pub fn best(
        &self,
        count: usize,
        to_beat: Merit,
        columns: &mut Columns<L>,
        pairs: impl PairLoop<L>,
        scores: &mut Row<L>,
    ) -> (Merit, usize) {
        let states =
            Slice { reaches: row(&self.slots.reaches), bases: row(&self.slots.bases), count };
        let top = match columns.tabulate(&states.reaches[..count], self.pending) {
            Some(gains) => pairs.score(states, &gains, scores),
            None => states.score_each(|reach| self.pending.at(reach) + columns.gain(reach), scores),
        };
        let points = top.widen() * POINT;
        if !self.counts_masts {
            return (points, 0);
        }
        if points + POINT <= to_beat {
            return (points + POINT - 1, 0);
        }
        // The masts and the place share a number, so that one maximum finds both.
        let found = with_span!(count, |span| {
            let states = (0..span as i32).zip(&scores[..span]).zip(&self.slots.kept[..span]);
            states.fold(i32::MIN, |found, ((place, &score), &kept)| {
                let is_top = (score == top) & (place < count as i32);
                found.max(if is_top { kept << 8 | (255 - place) } else { i32::MIN })
            })
        });
        (points + Merit::from((found >> 8) + self.more_kept), 255 - (found & 255) as usize)
    }
}
