//! The drones' path as a few corners, however wide the scene is.

use std::ops::RangeInclusive;

use gohu::Skyline;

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
    xs.into_iter().map(|x| (x, skyline.drone_row(x))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use gohu::Mast;
    use rand_pcg::rand_core::{Rng, SeedableRng};

    #[test]
    fn straight_lines_between_the_corners_give_every_columns_row() {
        for seed in 0..300 {
            let mut random = rand_pcg::Pcg32::seed_from_u64(seed);
            let mast = |_| Mast::new(1 + random.next_u32() % 32, 1 + random.next_u32() % 7);
            let skyline = Skyline::new((0..seed % 13).map(mast));
            let corners = corners(&skyline, &(3..=30));
            assert_eq!((corners[0].0, corners[corners.len() - 1].0), (3, 30));
            for pair in corners.windows(2) {
                let [(x0, row0), (x1, row1)] = [pair[0], pair[1]];
                for x in x0..=x1 {
                    let drawn = row0 * (x1 - x) + row1 * (x - x0);
                    assert_eq!(drawn, (skyline.at(x) + 1) * (x1 - x0), "x = {x} under {skyline:?}");
                }
            }
        }
    }
}
