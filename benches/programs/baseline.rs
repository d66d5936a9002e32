//! The baseline: the textbook quadratic solution, for inputs within the contest's limits.
//!
//! A plan is a chain of tents whose feet both rise. Two full mast-by-tower prefix tables give the
//! profit under any rising and falling slope, and a third table tells where the two cross.

fn main() {
    let text = std::io::read_to_string(std::io::stdin()).unwrap();
    let mut numbers = text.split_ascii_whitespace().map(|word| word.parse::<i32>().unwrap());
    let mut next = || numbers.next().unwrap();
    let (mine, gohus, masts) = (next(), next(), next());
    let sign = |index| if index < mine { 1 } else { -1 };
    let mut towers: Vec<_> =
        (0..mine + gohus).map(|index| (next(), sign(index) * next(), next())).collect();
    let mut tents: Vec<_> =
        (0..masts).map(|_| (next(), next())).map(|(x, h)| (x - h, x + h)).collect();
    towers.sort_unstable();
    tents.sort_unstable();

    // Entry k is the profit of the first k towers under the slope with this foot and direction.
    let prefix = |foot: i32, direction: i32| -> Vec<i32> {
        let mut sums = vec![0; towers.len() + 1];
        for (k, &(x, weight, h)) in towers.iter().enumerate() {
            sums[k + 1] = sums[k] + weight * ((x - foot) * direction).clamp(0, h);
        }
        sums
    };
    let rising: Vec<_> = tents.iter().map(|tent| prefix(tent.0, 1)).collect();
    let falling: Vec<_> = tents.iter().map(|tent| prefix(tent.1, -1)).collect();
    // Entry x counts the towers at or left of x.
    let mut ranks: Vec<u16> = Vec::new();
    for (k, tower) in (0..).zip(&towers) {
        ranks.resize(tower.0 as usize, k);
    }
    // The profit under the rising slope of tent i and the falling slope of tent j.
    let under = |i: usize, j: usize| {
        let crossing = (tents[i].0 + tents[j].1).max(0) as usize / 2;
        let k = ranks.get(crossing).map_or(towers.len(), |&k| k.into());
        i64::from(rising[i][k]) + i64::from(falling[j][towers.len()]) - i64::from(falling[j][k])
    };

    let mut best: Vec<i64> = Vec::new();
    for (i, &(left, right)) in tents.iter().enumerate() {
        let earlier = (0..i).filter(|&j| tents[j].1 < right);
        let gain = |j: usize| best[j] - if tents[j].1 > left { under(i, j) } else { 0 };
        best.push(under(i, i) + earlier.map(gain).fold(0, i64::max));
    }
    println!("{}", best.into_iter().fold(0, i64::max));
}
