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

// A break hides a distance, so it must raise `Scale::clarity` by more than it costs. The costs are
// set by eye, on the shapes of `gohu generate`.

/// What it costs to have any breaks at all.
const BASE_COST: f64 = 0.1;
/// The cost of a break that is wanted even if it adds no clarity.
const WANTED_BREAK_COST: f64 = -2.0 * BASE_COST;
/// A break in the positions, where the drones fly level, and where it bends their slope.
const X_BREAK_COST: f64 = 0.003;
const X_BREAK_COST_ON_A_SLOPE: f64 = 0.07;
/// A break in the rows costs more, as it cuts through towers.
const ROW_BREAK_COST: f64 = 0.1;
const ROW_BREAK_COST_ON_A_SLOPE: f64 = 0.3;

/// Two values that have something to show, with none between them that has.
type Gap = (u32, u32);

/// An unbroken stretch of an axis.
pub struct Segment {
    pub values: RangeInclusive<u32>,
    start: f64,
}

/// Each value has a cell of the same length. The first cell starts at pixel 0.
pub struct Scale {
    segments: Vec<Segment>,
    /// The length of a cell.
    pub unit: f64,
    break_length: f64,
    /// The pairs of a value and its pixel between which the scale is straight.
    knots: Vec<(f64, f64)>,
}

impl Scale {
    /// The horizontal axis of `view`.
    pub fn of_positions(view: &View, length: f64) -> Scale {
        let slopes = view.slopes(|(x, _)| x);
        let very_wide = (view.span.end() - view.span.start()) / 4 + 50;
        let cost = |gap: Gap| match slopes.iter().any(|slope| slope.contains(&gap.0)) {
            true => X_BREAK_COST_ON_A_SLOPE,
            // So much bare ground is not worth showing, however clear the rest is.
            false if width(gap) > very_wide => WANTED_BREAK_COST,
            false => X_BREAK_COST,
        };
        Scale::fit(view.landmarks().map(|(x, _)| x).collect(), length, cost)
    }

    /// The vertical axis of `view`.
    pub fn of_rows(view: &View, length: f64) -> Scale {
        let slopes = view.slopes(|(_, row)| row);
        let mut rows: Vec<_> = view.landmarks().map(|(_, row)| row.max(1)).chain([1]).collect();
        rows.sort_unstable();
        let common = rows[rows.len() - 1 - rows.len() / 50];
        let cost = |gap: Gap| match slopes.iter().any(|slope| slope.contains(&gap.0)) {
            // A few giants would flatten all the rest.
            _ if gap.0 >= common && width(gap) > 4 * gap.0 => WANTED_BREAK_COST,
            true => ROW_BREAK_COST_ON_A_SLOPE,
            false => ROW_BREAK_COST,
        };
        Scale::fit(rows, length, cost)
    }

    /// The scale of `length` pixels that best sets the `occupied` values apart. There is at least
    /// one of those, and no break hides any. `cost` gives the cost of a break.
    fn fit(mut occupied: Vec<u32>, length: f64, cost: impl Fn(Gap) -> f64) -> Scale {
        occupied.sort_unstable();
        occupied.dedup();
        let whole = occupied[0]..=occupied[occupied.len() - 1];
        let mut gaps: Vec<_> = occupied.windows(2).map(|pair| (pair[0], pair[1])).collect();
        gaps.sort_by_key(|&gap| Reverse(width(gap)));

        let mut best = Scale::broken(&whole, &[], length);
        let mut best_benefit = best.clarity(&gaps, length) + BASE_COST;
        let mut costs = 0.0;
        for count in 1..=gaps.len() {
            let scale = Scale::broken(&whole, &gaps[..count], length);
            if scale.break_length < NARROWEST_BREAK {
                break;
            }
            // A break is for a stretch that is long, and longer than any that is left whole.
            let shortest = width(gaps[count - 1]);
            let is_long = f64::from(shortest - 1) * scale.unit >= length / 8.0
                && gaps.get(count).is_none_or(|&next| width(next) < shortest);
            costs += cost(gaps[count - 1]);
            let benefit = scale.clarity(&gaps, length) - costs;
            if is_long && benefit > best_benefit {
                (best, best_benefit) = (scale, benefit);
            }
        }
        best
    }

    /// The scale that skips what is strictly inside each of `gaps`.
    fn broken(whole: &RangeInclusive<u32>, gaps: &[Gap], length: f64) -> Scale {
        let mut ends: Vec<_> = gaps.iter().flat_map(|&(from, to)| [from, to]).collect();
        ends.extend([whole.start(), whole.end()]);
        ends.sort_unstable();
        let cells = |ends: &[u32]| f64::from(ends[1] - ends[0]) + 1.0;
        let breaks = gaps.len() as f64;
        let break_length = BREAK.min(ALL_BREAKS * length / breaks);
        let unit = (length - breaks * break_length) / ends.chunks(2).map(cells).sum::<f64>();

        let mut scale = Scale { segments: Vec::new(), unit, break_length, knots: Vec::new() };
        let mut start = 0.0;
        for ends in ends.chunks(2) {
            let end = start + cells(ends) * unit;
            scale.segments.push(Segment { values: ends[0]..=ends[1], start });
            scale
                .knots
                .extend([(f64::from(ends[0]) - 0.5, start), (f64::from(ends[1]) + 0.5, end)]);
            start = end + break_length;
        }
        scale
    }

    /// The share, from 0 to 1, that the neighbours in `gaps` get of the room that they could use.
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
        self.segments.len() > 1
    }

    pub fn segments(&self) -> &[Segment] {
        &self.segments
    }

    pub fn knots(&self) -> &[(f64, f64)] {
        &self.knots
    }

    /// The pixel in the middle of each break.
    pub fn breaks(&self) -> impl Iterator<Item = f64> + '_ {
        self.segments[1..].iter().map(|segment| segment.start - self.break_length / 2.0)
    }

    /// Values to name, at least `room` pixels apart: round ones, and one in each segment that has none.
    pub fn ticks(&self, room: f64) -> Vec<u32> {
        let step = round_step(room / self.unit);
        let mut ticks: Vec<u32> = Vec::new();
        for Segment { values, .. } in &self.segments {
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

    fn segments(occupied: impl IntoIterator<Item = u32>) -> Vec<RangeInclusive<u32>> {
        let scale = Scale::fit(occupied.into_iter().collect(), 1000.0, |_| 0.004);
        scale.segments.into_iter().map(|segment| segment.values).collect()
    }

    #[test]
    fn breaks_between_clusters_and_nowhere_else() {
        assert_eq!(segments([7]), [7..=7]);
        assert_eq!(segments([1, 2, 3, 9, 10]), [1..=10]);
        assert_eq!(segments((0..50).map(|step| step * 1_000)), [0..=49_000]);
        assert_eq!(segments((1..=9).chain(5_000..=5_020)), [1..=9, 5_000..=5_020]);
        assert_eq!(segments((1..=2_000).chain([900_000])), [1..=2_000, 900_000..=900_000]);
        assert_eq!(segments((0..120).map(|index| index / 4 * 10_000 + index % 4)).len(), 30);
    }

    #[test]
    fn keeps_the_order_and_hides_nothing() {
        for seed in 0..300 {
            let mut random = rand_pcg::Pcg32::seed_from_u64(seed);
            let mut occupied = vec![1];
            for _ in 0..seed % 40 {
                let longest = 10u32.pow(random.next_u32() % 8);
                occupied.push(occupied[occupied.len() - 1] + 1 + random.next_u32() % longest);
            }
            let scale = Scale::fit(occupied.clone(), 500.0, |_| 0.004);
            let pixels: Vec<_> = occupied.iter().map(|&value| scale.at(value)).collect();
            assert!(pixels.is_sorted_by(|one, next| one < next), "{occupied:?}");
            assert!(pixels[0] > 0.0 && pixels[pixels.len() - 1] < 500.0, "{occupied:?}");
            for value in occupied.iter().chain(&scale.ticks(40.0)) {
                assert!(
                    scale.segments.iter().any(|segment| segment.values.contains(value)),
                    "{occupied:?}"
                );
            }
        }
    }
}
