//! The live states, in order of reach, and the search for the best of them.
//!
//! States are kept in small buckets. A bucket takes an addition to all its states in constant time,
//! and has a ceiling on their merits that lets most searches skip it.

use super::bucket::{Bucket, State};
use super::columns::{Columns, Growth};
use super::lane::{Lane, Line};
use super::merit::{Merit, POINT};
use super::pairs::{PairLoop, Row};
use super::sizes::CAPACITY;

/// A merit and the reach that has it. Merits are compared first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Best {
    pub merit: Merit,
    pub reach: i32,
}

/// A place in the order of the states: after the first `place` states of a bucket.
#[derive(Clone, Copy)]
pub(super) struct Cut {
    bucket: usize,
    place: usize,
}

pub(super) struct States<L> {
    /// There is always a bucket, and only a sole bucket is ever empty.
    buckets: Vec<Bucket<L>>,
    len: usize,
    /// The bucket that won the last search. It is only a hint, as buckets come and go.
    winner: usize,
    /// Room for the scores of one bucket.
    scores: Row<L>,
}

impl<L: Lane> States<L> {
    pub fn new(counts_masts: bool) -> Self {
        States {
            buckets: vec![Bucket::new(counts_masts)],
            len: 0,
            winner: 0,
            scores: [L::default(); CAPACITY],
        }
    }

    pub fn len(&self) -> usize {
        self.len
    }

    /// The furthest reach that any state has had.
    pub fn furthest_reach(&self) -> i32 {
        self.buckets[self.buckets.len() - 1].last
    }

    /// The place after the states that reach no further than `reach`.
    #[inline(always)]
    pub fn cut_after(&self, reach: i32) -> Cut {
        let bucket = self.bucket_beyond(reach);
        Cut { bucket, place: self.buckets[bucket].count_within(reach) }
    }

    /// The first bucket with a state beyond `reach`, or else the last bucket.
    #[inline(always)]
    fn bucket_beyond(&self, reach: i32) -> usize {
        self.buckets[..self.buckets.len() - 1].partition_point(|bucket| bucket.last <= reach)
    }

    /// Adds `line`, taken at the state's reach, to every state beyond `reach`.
    #[inline(always)]
    pub fn add_beyond(&mut self, reach: i32, line: Line<L>) {
        let index = self.bucket_beyond(reach);
        self.buckets[index].add_beyond(reach, line);
        self.defer(index + 1, line);
    }

    /// Notes `line` for the bucket `index` and all after it.
    #[inline(always)]
    fn defer(&mut self, index: usize, line: Line<L>) {
        if let Some(bucket) = self.buckets.get_mut(index) {
            bucket.deferred += line;
        }
    }

    /// Gives one more mast to the states after `cut`.
    #[inline(always)]
    pub fn keep_after(&mut self, cut: Cut) {
        self.buckets[cut.bucket].keep_from(cut.place);
        for bucket in &mut self.buckets[cut.bucket + 1..] {
            bucket.more_kept += 1;
            bucket.ceiling = bucket.ceiling.saturating_add(1);
        }
    }

    /// Removes the first state if it is within `reach`.
    #[inline(always)]
    pub fn pop_within(&mut self, reach: i32) -> Option<State<L>> {
        let state = self.buckets[0].pop_within(reach)?;
        if self.buckets[0].len() == 0 && self.buckets.len() > 1 {
            self.buckets.remove(0);
            let line = std::mem::take(&mut self.buckets[0].deferred);
            self.buckets[0].pending += line;
            self.defer(1, line);
        }
        self.len -= 1;
        Some(state)
    }

    /// Raises the ceilings by `growth`, and passes on the deferred lines.
    #[inline(always)]
    pub fn catch_up(&mut self, growth: Growth) {
        let [most, exact] =
            [growth.most, growth.all_bricks].map(|score| score.saturating_mul(POINT));
        let mut line = Line::default();
        for bucket in &mut self.buckets {
            line += std::mem::take(&mut bucket.deferred);
            bucket.pending += line;
            let rise = if bucket.first >= growth.clear_reach { exact } else { most };
            bucket.ceiling = bucket.ceiling.saturating_add(rise);
        }
    }

    /// The best of `ground` and the states before `cut`. Its reach is right if masts are counted.
    #[inline(always)]
    pub fn best_before(
        &mut self,
        cut: Cut,
        ground: Best,
        columns: &mut Columns<L>,
        pairs: impl PairLoop<L>,
    ) -> Best {
        let buckets = &mut self.buckets[..cut.bucket + usize::from(cut.place > 0)];
        let mut best = ground;
        // A high merit found early lets more buckets be skipped. So the search tries the bucket
        // that won last, and then the others, the newest first.
        let mut hint = buckets
            .get(self.winner)
            .filter(|bucket| bucket.ceiling > best.merit)
            .map(|_| self.winner);
        let mut untried = buckets.len();
        loop {
            let is_promising = |bucket: &Bucket<L>| bucket.ceiling > best.merit;
            let Some(index) = hint.or_else(|| buckets[..untried].iter().rposition(is_promising))
            else {
                return best;
            };
            // Once a whole bucket is scored, its ceiling is at most `best`, so it is not found again.
            // The last one may be scored only in part. So `untried` moves past it even as the hint.
            if hint.take().is_none() || index + 1 == untried {
                untried = index;
            }
            let bucket = &mut buckets[index];
            let count = if index == cut.bucket { cut.place } else { bucket.len() };
            let (merit, place) = bucket.best(count, best.merit, columns, pairs, &mut self.scores);
            if count == bucket.len() {
                bucket.ceiling = merit;
            }
            if merit > best.merit {
                (best, self.winner) = (Best { merit, reach: bucket.reach(place) }, index);
            }
        }
    }

    /// Puts a state, which now has `merit`, at the cut after its reach.
    #[inline(always)]
    pub fn insert(&mut self, cut: Cut, state: State<L>, merit: Merit) {
        let bucket = &mut self.buckets[cut.bucket];
        bucket.ceiling = bucket.ceiling.max(merit);
        if let Some(upper) = bucket.insert(cut.place, state) {
            self.buckets.insert(cut.bucket + 1, upper);
        }
        self.len += 1;
    }
}
