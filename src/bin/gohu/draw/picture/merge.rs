//! Merging what falls in one pixel's width, which bounds the size of a picture.

use crate::draw::marks::Point;

/// Splits `items`, which run from left to right, into those that share a pixel.
pub fn by_pixel<T>(items: &[T], x: impl Fn(&T) -> f64) -> impl Iterator<Item = &[T]> {
    items.chunk_by(move |one, next| x(one).floor() == x(next).floor())
}

/// The middle of the pixel that holds `x`. Thin lines drawn anywhere else blur into stripes.
pub fn snapped(x: f64) -> f64 {
    x.floor() + 0.5
}

/// A line that looks like the one through `points`: in each pixel it enters, turns and leaves alike.
pub fn line(points: &[Point]) -> Vec<Point> {
    let mut merged = Vec::new();
    for points in by_pixel(points, |point| point.0) {
        let by_height = |&one: &usize, &other: &usize| points[one].1.total_cmp(&points[other].1);
        let all = 0..points.len();
        let turns = all.clone().min_by(by_height).into_iter().chain(all.max_by(by_height));
        let mut kept: Vec<_> = turns.chain([0, points.len() - 1]).collect();
        kept.sort_unstable();
        kept.dedup();
        merged.extend(kept.into_iter().map(|index| points[index]));
    }
    merged
}

#[test]
fn a_merged_line_keeps_its_ends_and_extremes() {
    let points =
        [(0.1, 5.0), (0.2, 6.0), (0.3, 9.0), (0.4, 1.0), (0.5, 2.0), (0.6, 3.0), (4.0, 3.0)];
    assert_eq!(line(&points), [0, 2, 3, 5, 6].map(|index| points[index]));
}
