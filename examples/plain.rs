//! "Lego Building Competition" (Kattis: legobyggartavlingen), a problem by Mattias Akke: the
//! textbook solution, from gohu (MIT licence). It needs Rust 1.63.
//!
//! Idea: a mast shelters a triangle, its *tent*. A kept tent inside another changes nothing, so a
//! plan is a chain of tents whose left and right feet both move right. A tent adds to a chain all
//! the bricks under it, except those that it shares with the tent just before it. So
//!
//! ```text
//! best[i] = worth(i) + max(0, max over earlier j of (best[j] - shared(j, i)))
//! ```
//!
//! The shared bricks are under the rising slope of i and the falling slope of j. With prefix sums
//! over the towers for each slope, their worth takes constant time.
//!
//! Time: O(M * (A + B + M)). Memory: O(M * (A + B)), which is 64 MB at the contest's limits.

use std::io::Read;

struct Tower {
    x: i64,
    /// What one brick is worth: its beauty if it is yours, and minus that if it is Gohu's.
    weight: i64,
    height: i64,
}

/// The triangle under a mast, by its feet.
struct Tent {
    left: i64,
    right: i64,
}

fn main() {
    let mut text = String::new();
    std::io::stdin().read_to_string(&mut text).expect("the input is text");
    let mut numbers = text.split_whitespace().map(|word| word.parse::<i64>().expect("a number"));
    let mut next = || numbers.next().expect("more numbers");

    let (mine, gohus, masts) = (next(), next(), next());
    let mut towers = Vec::new();
    for index in 0..mine + gohus {
        let (x, beauty, height) = (next(), next(), next());
        towers.push(Tower { x, weight: if index < mine { beauty } else { -beauty }, height });
    }
    let mut tents = Vec::new();
    for _ in 0..masts {
        let (x, height) = (next(), next());
        tents.push(Tent { left: x - height, right: x + height });
    }

    towers.sort_by_key(|tower| tower.x);
    tents.sort_by_key(|tent| tent.right);
    println!("{}", best_profit(&towers, &tents));
}

/// Takes the towers in order of `x`, and the tents in order of their right feet.
fn best_profit(towers: &[Tower], tents: &[Tent]) -> i64 {
    let falling: Vec<Vec<i64>> =
        tents.iter().map(|tent| prefix_sums(towers, |x| tent.right - x)).collect();
    // Entry i is the best profit of a chain that ends with tent i.
    let mut best: Vec<i64> = Vec::new();

    for (i, tent) in tents.iter().enumerate() {
        let rising = prefix_sums(towers, |x| x - tent.left);
        // The first k towers are left of where the two slopes cross. As j grows, so does k.
        let mut k = 0;
        let mut shared = |j: usize| {
            while k < towers.len() && 2 * towers[k].x <= tent.left + tents[j].right {
                k += 1;
            }
            rising[k] + falling[j][towers.len()] - falling[j][k]
        };

        // Tent i starts a chain, or follows a tent that is not inside it.
        let mut before = 0;
        for j in (0..i).filter(|&j| tents[j].left < tent.left) {
            before = before.max(best[j] - shared(j));
        }
        // What a tent shares with itself is all that it is worth.
        best.push(before + shared(i));
    }
    // Removing every mast gives 0.
    best.into_iter().fold(0, i64::max)
}

/// Entry k is the worth of the first k towers, when each is cut down to `slope(x)`.
fn prefix_sums(towers: &[Tower], slope: impl Fn(i64) -> i64) -> Vec<i64> {
    let mut sums = vec![0; towers.len() + 1];
    for (k, tower) in towers.iter().enumerate() {
        sums[k + 1] = sums[k] + tower.weight * slope(tower.x).clamp(0, tower.height);
    }
    sums
}
