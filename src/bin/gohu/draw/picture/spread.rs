//! Moving things apart that would hide each other.

/// Places for things that belong at the ascending `wishes`, at least `pitch` apart and from 0 to
/// `width`, or `None` if there is no such room. The sum of the squared moves is the least possible.
pub fn spread(wishes: &[f64], pitch: f64, width: f64) -> Option<Vec<f64>> {
    if wishes.len() as f64 * pitch > width {
        return None;
    }
    // Less the room for those before it, each place must only be no smaller than the last. Where
    // wishes break that order, they share their mean. Each pool is a sum and a count.
    let mean = |(sum, count): (f64, usize)| sum / count as f64;
    let mut pools: Vec<(f64, usize)> = Vec::new();
    for (index, wish) in wishes.iter().enumerate() {
        let mut pool = (wish - index as f64 * pitch, 1);
        while let Some(last) = pools.pop_if(|last| mean(*last) > mean(pool)) {
            pool = (pool.0 + last.0, pool.1 + last.1);
        }
        pools.push(pool);
    }
    let slack = width - wishes.len() as f64 * pitch;
    let start = |pool| mean(pool).clamp(pitch / 2.0, pitch / 2.0 + slack);
    let starts = pools.into_iter().flat_map(|pool| std::iter::repeat_n(start(pool), pool.1));
    Some(starts.enumerate().map(|(index, start)| start + index as f64 * pitch).collect())
}

pub fn longest_move(wishes: &[f64], places: &[f64]) -> f64 {
    wishes.iter().zip(places).map(|(wish, place)| (wish - place).abs()).fold(0.0, f64::max)
}

#[test]
fn only_what_collides_or_sticks_out_is_moved() {
    let places = spread(&[0.0, 30.0, 50.0, 52.0, 54.0, 99.0, 99.0], 10.0, 100.0);
    assert_eq!(places.unwrap(), [5.0, 30.0, 42.0, 52.0, 62.0, 85.0, 95.0]);
    assert_eq!(spread(&[1.0, 2.0, 3.0], 10.0, 29.0), None);
}
