//! The live states, in order of reach, and the search for the best of them.
//!
//! States are kept in short runs. A run takes an addition to all its states in constant time,
//! and has a ceiling on their merits that lets most searches skip it.

use super::columns::{Columns, Growth};
use super::lane::{Lane, Line};
use super::merit::{Merit, POINT};
use super::pairs::{PairLoop, Row};
use super::run::{Run, State};
use super::sizes::CAPACITY;

/// A merit and the reach that has it. Merits are compared first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Best {
    pub merit: Merit,
    pub reach: i32,
}

/// A place in the order of the states: after the first `place` states of a run.
#[derive(Clone, Copy)]
pub(super) struct Cut {
    run: usize,
    place: usize,
}

pub(super) struct States<L> {
    /// There is always a run, and only a sole run is ever empty.
    runs: Vec<Run<L>>,
    len: usize,
    /// The run that won the last search. It is only a hint, as runs come and go.
    winner: usize,
    /// Room for the scores of one run.
    scores: Row<L>,
}

impl<L: Lane> States<L> {
    pub fn new(counts_masts: bool) -> Self {
        States {
            runs: vec![Run::new(counts_masts)],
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
        self.runs[self.runs.len() - 1].last
    }

    /// The place after the states that reach no further than `reach`.
    #[inline(always)]
    pub fn cut_after(&self, reach: i32) -> Cut {
        let run = self.run_beyond(reach);
        Cut { run, place: self.runs[run].count_within(reach) }
    }

    /// The first run with a state beyond `reach`, or else the last run.
    #[inline(always)]
    fn run_beyond(&self, reach: i32) -> usize {
        self.runs[..self.runs.len() - 1].partition_point(|run| run.last <= reach)
    }

    /// Adds `line`, taken at the state's reach, to every state beyond `reach`.
    #[inline(always)]
    pub fn add_beyond(&mut self, reach: i32, line: Line<L>) {
        let index = self.run_beyond(reach);
        self.runs[index].add_beyond(reach, line);
        self.defer(index + 1, line);
    }

    /// Notes `line` for the run `index` and all after it.
    #[inline(always)]
    fn defer(&mut self, index: usize, line: Line<L>) {
        if let Some(run) = self.runs.get_mut(index) {
            run.deferred += line;
        }
    }

    /// Gives one more mast to the states after `cut`.
    #[inline(always)]
    pub fn keep_after(&mut self, cut: Cut) {
        self.runs[cut.run].keep_from(cut.place);
        for run in &mut self.runs[cut.run + 1..] {
            run.more_kept += 1;
            run.ceiling = run.ceiling.saturating_add(1);
        }
    }

    /// Removes the first state if it is within `reach`.
    #[inline(always)]
    pub fn pop_within(&mut self, reach: i32) -> Option<State<L>> {
        let state = self.runs[0].pop_within(reach)?;
        if self.runs[0].len() == 0 && self.runs.len() > 1 {
            self.runs.remove(0);
            let line = std::mem::take(&mut self.runs[0].deferred);
            self.runs[0].pending += line;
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
        for run in &mut self.runs {
            line += std::mem::take(&mut run.deferred);
            run.pending += line;
            let rise = if run.first >= growth.clear_reach { exact } else { most };
            run.ceiling = run.ceiling.saturating_add(rise);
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
        let runs = &mut self.runs[..cut.run + usize::from(cut.place > 0)];
        let mut best = ground;
        // A high merit found early lets more runs be skipped. So the search tries the run that won
        // last, and then the others, the newest first.
        let mut hint =
            runs.get(self.winner).filter(|run| run.ceiling > best.merit).map(|_| self.winner);
        let mut untried = runs.len();
        loop {
            let is_promising = |run: &Run<L>| run.ceiling > best.merit;
            let Some(index) = hint.or_else(|| runs[..untried].iter().rposition(is_promising))
            else {
                return best;
            };
            // A run that is scored whole loses its promise. The last may be cut short, and keep it.
            if hint.take().is_none() || index + 1 == untried {
                untried = index;
            }
            let run = &mut runs[index];
            let count = if index == cut.run { cut.place } else { run.len() };
            let (merit, place) = run.best(count, best.merit, columns, pairs, &mut self.scores);
            if count == run.len() {
                run.ceiling = merit;
            }
            if merit > best.merit {
                (best, self.winner) = (Best { merit, reach: run.reach(place) }, index);
            }
        }
    }

    /// Puts a state, which now has `merit`, at the cut after its reach.
    #[inline(always)]
    pub fn insert(&mut self, cut: Cut, state: State<L>, merit: Merit) {
        let run = &mut self.runs[cut.run];
        run.ceiling = run.ceiling.max(merit);
        if let Some(upper) = run.insert(cut.place, state) {
            self.runs.insert(cut.run + 1, upper);
        }
        self.len += 1;
    }
}
