//! From positions or rows to pixels, along an axis that breaks across long empty stretches.

use std::cmp::Reverse;
use std::ops::RangeInclusive;

use super::view::View;

/// The pixels that a break takes, unless there are many.
const BREAK: f64 = 28.0;
/// The share of an axis that its breaks may take together.
const ALL_BREAKS: f64 = 0.4;
/// A break narrower than this could not be marked.
const NARROWEST_BREAK: f64 = 8.0;

/// Values this many pixels apart are easy to tell apart.
const ROOM: f64 = 24.0;
/// Breaks hide distances, so together they must raise [`Scale::clarity`] by this much, and by the
/// toll of each.
const TOLL_OF_ANY: f64 = 0.1;
/// All tolls are set by eye, on the shapes of `gohu generate`. This is that of a break that is wanted
/// even if it adds no clarity.
const WELCOME: f64 = -2.0 * TOLL_OF_ANY;

/// Two values that have something to show, with none between them that has.
type Gap = (u32, u32);

/// An unbroken stretch of an axis.
pub struct Piece {
    pub values: RangeInclusive<u32>,
    start: f64,
}

/// Each value has a cell of the same length. The first cell starts at pixel 0.
pub struct Scale {
    pieces: Vec<Piece>,
    /// The length of a cell.
    pub unit: f64,
    break_length: f64,
    /// The pairs of a value and its pixel between which the scale is straight.
    knots: Vec<(f64, f64)>,
}

impl Scale {
    /// The horizontal axis of `view`. Breaks under a slope of the route are dear, and others cheap.
    pub fn of_positions(view: &View, length: f64) -> Scale {
        let slopes = view.slopes(|(x, _)| x);
        let vast = (view.span.end() - view.span.start()) / 4 + 50;
        let toll = |gap: Gap| match slopes.iter().any(|slope| slope.contains(&gap.0)) {
            true => 0.07,
            // So much bare ground is not worth showing, however clear the rest is.
            false if width(gap) > vast => WELCOME,
            false => 0.003,
        };
        Scale::fit(view.landmarks().map(|(x, _)| x).collect(), length, toll)
    }

    /// The vertical axis of `view`. A break here cuts through towers, so it costs more.
    pub fn of_rows(view: &View, length: f64) -> Scale {
        let slopes = view.slopes(|(_, row)| row);
        let mut rows = Vec::from_iter(view.landmarks().map(|(_, row)| row.max(1)).chain([1]));
        rows.sort_unstable();
        let common = rows[rows.len() - 1 - rows.len() / 50];
        let toll = |gap: Gap| match slopes.iter().any(|slope| slope.contains(&gap.0)) {
            // A few giants would flatten all the rest.
            _ if gap.0 >= common && width(gap) > 4 * gap.0 => WELCOME,
            true => 0.3,
            false => 0.1,
        };
        Scale::fit(rows, length, toll)
    }

    /// The scale of `length` pixels that best sets the `busy` values apart. There is at least one
    /// of those, and no break hides any. `toll` is the price of a break, which is highest where it
    /// would bend the drones' route.
    fn fit(mut busy: Vec<u32>, length: f64, toll: impl Fn(Gap) -> f64) -> Scale {
        busy.sort_unstable();
        busy.dedup();
        let whole = busy[0]..=busy[busy.len() - 1];
        let mut gaps = Vec::from_iter(busy.windows(2).map(|pair| (pair[0], pair[1])));
        gaps.sort_by_key(|&gap| Reverse(width(gap)));

        let mut best = Scale::broken(&whole, &[], length);
        let mut best_worth = best.clarity(&gaps, length) + TOLL_OF_ANY;
        let mut tolls = 0.0;
        for count in 1..=gaps.len() {
            let scale = Scale::broken(&whole, &gaps[..count], length);
            if scale.break_length < NARROWEST_BREAK {
                break;
            }
            // A break is for a stretch that is long, and longer than any that is left whole.
            let shortest = width(gaps[count - 1]);
            let is_long = f64::from(shortest - 1) * scale.unit >= length / 8.0
                && gaps.get(count).is_none_or(|&next| width(next) < shortest);
            tolls += toll(gaps[count - 1]);
            let worth = scale.clarity(&gaps, length) - tolls;
            if is_long && worth > best_worth {
                (best, best_worth) = (scale, worth);
            }
        }
        best
    }

    /// The scale that skips what is strictly inside each of `gaps`.
    fn broken(whole: &RangeInclusive<u32>, gaps: &[Gap], length: f64) -> Scale {
        let mut ends = Vec::from_iter(gaps.iter().flat_map(|&(from, to)| [from, to]));
        ends.extend([whole.start(), whole.end()]);
        ends.sort_unstable();
        let cells = |ends: &[u32]| f64::from(ends[1] - ends[0]) + 1.0;
        let breaks = gaps.len() as f64;
        let break_length = BREAK.min(ALL_BREAKS * length / breaks);
        let unit = (length - breaks * break_length) / ends.chunks(2).map(cells).sum::<f64>();

        let mut scale = Scale { pieces: Vec::new(), unit, break_length, knots: Vec::new() };
        let mut start = 0.0;
        for ends in ends.chunks(2) {
            let end = start + cells(ends) * unit;
            scale.pieces.push(Piece { values: ends[0]..=ends[1], start });
            scale
                .knots
                .extend([(f64::from(ends[0]) - 0.5, start), (f64::from(ends[1]) + 0.5, end)]);
            start = end + break_length;
        }
        scale
    }

    /// From 0 to 1: how much of the room that they could use the neighbours in `gaps` get.
    fn clarity(&self, gaps: &[Gap], length: f64) -> f64 {
        let count = gaps.len().max(1) as f64;
        let room = ROOM.min(length / count);
        gaps.iter().map(|&gap| (f64::from(width(gap)) * self.unit / room).min(1.0)).sum::<f64>()
            / count
    }

    /// The pixel of `value`, which for a whole number is the middle of its cell.
    pub fn at(&self, value: impl Into<f64>) -> f64 {
        let value = value.into();
        let next = self.knots.partition_point(|knot| knot.0 < value).clamp(1, self.knots.len() - 1);
        let [(low, from), (high, to)] = [self.knots[next - 1], self.knots[next]];
        from + (to - from) * (value - low) / (high - low)
    }

    pub fn is_broken(&self) -> bool {
        self.pieces.len() > 1
    }

    pub fn pieces(&self) -> &[Piece] {
        &self.pieces
    }

    pub fn knots(&self) -> &[(f64, f64)] {
        &self.knots
    }

    /// The pixel in the middle of each break.
    pub fn breaks(&self) -> impl Iterator<Item = f64> + '_ {
        self.pieces[1..].iter().map(|piece| piece.start - self.break_length / 2.0)
    }

    /// Values to name, at least `room` pixels apart: round ones, and one in each piece that has none.
    pub fn ticks(&self, room: f64) -> Vec<u32> {
        let step = round_step(room / self.unit);
        let mut ticks: Vec<u32> = Vec::new();
        for Piece { values, .. } in &self.pieces {
            let (first, last) = (u64::from(*values.start()), u64::from(*values.end()));
            let mut round = (first.div_ceil(step)..=last / step).map(|count| count * step);
            for tick in [round.next().unwrap_or(first)].into_iter().chain(round) {
                let has_room = |&last: &u32| self.at(tick as u32) - self.at(last) >= 0.9 * room;
                if ticks.last().is_none_or(has_room) {
                    ticks.push(tick as u32);
                }
            }
        }
        ticks
    }
}

fn width((from, to): Gap) -> u32 {
    to - from
}

/// The first of 1, 2, 5, 10, 20, … that is at least `least`.
pub fn round_step(least: f64) -> u64 {
    let mut steps = (0..=18).flat_map(|power| [1, 2, 5].map(|digit| digit * 10u64.pow(power)));
    steps.find(|&step| step as f64 >= least).unwrap_or(u64::MAX)
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand_pcg::rand_core::{Rng, SeedableRng};

    fn pieces(busy: impl IntoIterator<Item = u32>) -> Vec<RangeInclusive<u32>> {
        let scale = Scale::fit(busy.into_iter().collect(), 1000.0, |_| 0.004);
        scale.pieces.into_iter().map(|piece| piece.values).collect()
    }

    #[test]
    fn breaks_between_clusters_and_nowhere_else() {
        assert_eq!(pieces([7]), [7..=7]);
        assert_eq!(pieces([1, 2, 3, 9, 10]), [1..=10]);
        assert_eq!(pieces((0..50).map(|step| step * 1_000)), [0..=49_000]);
        assert_eq!(pieces((1..=9).chain(5_000..=5_020)), [1..=9, 5_000..=5_020]);
        assert_eq!(pieces((1..=2_000).chain([900_000])), [1..=2_000, 900_000..=900_000]);
        assert_eq!(pieces((0..120).map(|index| index / 4 * 10_000 + index % 4)).len(), 30);
    }

    #[test]
    fn keeps_the_order_and_hides_nothing() {
        for seed in 0..300 {
            let mut random = rand_pcg::Pcg32::seed_from_u64(seed);
            let mut busy = vec![1];
            for _ in 0..seed % 40 {
                let longest = 10u32.pow(random.next_u32() % 8);
                busy.push(busy[busy.len() - 1] + 1 + random.next_u32() % longest);
            }
            let scale = Scale::fit(busy.clone(), 500.0, |_| 0.004);
            let pixels = Vec::from_iter(busy.iter().map(|&value| scale.at(value)));
            assert!(pixels.is_sorted_by(|one, next| one < next), "{busy:?}");
            assert!(pixels[0] > 0.0 && pixels[pixels.len() - 1] < 500.0, "{busy:?}");
            for value in busy.iter().chain(&scale.ticks(40.0)) {
                assert!(scale.pieces.iter().any(|piece| piece.values.contains(value)), "{busy:?}");
            }
        }
    }
}
