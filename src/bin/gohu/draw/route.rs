//! The drones' path as a few corners, however wide the scene is.

use std::ops::RangeInclusive;

use gohu::Skyline;

use crate::analysis::drone_row;

/// Points `(x, row)` from left to right, such that the path is straight between them.
pub fn corners(skyline: &Skyline, span: &RangeInclusive<u32>) -> Vec<(u32, u32)> {
    let mut xs = vec![*span.start(), *span.end()];
    for peak in skyline.peaks() {
        let feet = [peak.x().saturating_sub(peak.h()), peak.x() + peak.h()];
        xs.push(peak.x());
        xs.extend(feet.into_iter().filter(|&foot| skyline.at(foot) == 0));
    }
    for pair in skyline.peaks().windows(2) {
        // Where the two slopes cross. If that is between two columns, the valley has a flat floor.
        let doubled = pair[0].x() + pair[0].h() + pair[1].x() - pair[1].h();
        xs.extend([doubled / 2, doubled.div_ceil(2)].into_iter().filter(|&x| skyline.at(x) > 0));
    }
    xs.retain(|x| span.contains(x));
    xs.sort_unstable();
    xs.dedup();
    xs.into_iter().map(|x| (x, drone_row(skyline.at(x)))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generate::{generate, Counts, Shape};

    #[test]
    fn straight_lines_between_the_corners_give_every_columns_row() {
        for seed in 0..300 {
            let instance = generate(Shape::Ties, Counts::each(12), false, seed);
            let skyline = Skyline::new(instance.masts().iter().copied().take(seed as usize % 13));
            let corners = corners(&skyline, &(3..=30));
            assert_eq!((corners[0].0, corners[corners.len() - 1].0), (3, 30));
            for pair in corners.windows(2) {
                let [(x0, row0), (x1, row1)] = [pair[0], pair[1]];
                for x in x0..=x1 {
                    let drawn = row0 * (x1 - x) + row1 * (x - x0);
                    assert_eq!(drawn, (skyline.at(x) + 1) * (x1 - x0), "x = {x} in\n{instance}");
                }
            }
        }
    }
}
