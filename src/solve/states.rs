//! The live states, in order of reach, and the search for the best of them.
//!
//! States are kept in short runs. A run takes an addition to all its states in constant time,
//! and has a ceiling on their scores that lets most searches skip it.

use super::columns::Columns;
use super::lane::{Lane, Line};
use super::pairs::PairLoop;
use super::run::Run;

/// A score and the reach that has it. Scores are compared first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Best<L> {
    pub score: L,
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
}

impl<L: Lane> States<L> {
    pub fn new() -> Self {
        States { runs: vec![Run::new()], len: 0 }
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
        self.runs[index + 1..].iter_mut().for_each(|run| run.pending += line);
    }

    /// Removes the first state if it is within `reach`. Returns its reach and its base.
    #[inline(always)]
    pub fn pop_within(&mut self, reach: i32) -> Option<(i32, L)> {
        let state = self.runs[0].pop_within(reach)?;
        if self.runs[0].len() == 0 && self.runs.len() > 1 {
            self.runs.remove(0);
        }
        self.len -= 1;
        Some(state)
    }

    /// Notes that no score has grown by more than `growth` since the last call.
    #[inline(always)]
    pub fn raise_ceilings(&mut self, growth: i64) {
        for run in &mut self.runs {
            run.ceiling = run.ceiling.saturating_add(growth);
        }
    }

    /// The best of `ground` and the states before `cut`. Its reach is found only to `trace` it.
    #[inline(always)]
    pub fn best_before(
        &mut self,
        cut: Cut,
        ground: Best<L>,
        trace: bool,
        columns: &mut Columns<L>,
        pairs: impl PairLoop<L>,
    ) -> Best<L> {
        let runs = &mut self.runs[..=cut.run];
        let (mut best, mut winner) = (ground, None);
        // A high score found early lets more runs be skipped.
        let likeliest = (0..runs.len()).max_by_key(|&index| runs[index].ceiling).unwrap_or(0);
        for index in (likeliest..runs.len()).chain(0..likeliest) {
            let run = &mut runs[index];
            if run.ceiling <= best.score.widen() {
                continue;
            }
            let count = if index == cut.run { cut.place } else { run.len() };
            let Some(score) = run.top_score(count, columns, pairs) else { continue };
            if count == run.len() {
                run.ceiling = score.widen();
            }
            if score > best.score {
                (best.score, winner) = (score, Some((index, count)));
            }
        }
        if let (true, Some((index, count))) = (trace, winner) {
            best.reach = runs[index].reach_with(best.score, count, columns);
        }
        best
    }

    /// Puts a state, whose score is now `score`, at the cut after its reach.
    #[inline(always)]
    pub fn insert(&mut self, cut: Cut, reach: i32, base: L, score: L) {
        let run = &mut self.runs[cut.run];
        run.ceiling = run.ceiling.max(score.widen());
        if let Some(upper) = run.insert(cut.place, reach, base) {
            self.runs.insert(cut.run + 1, upper);
        }
        self.len += 1;
    }
}
