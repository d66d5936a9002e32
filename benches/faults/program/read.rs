//! Reading and sorting, as people speed them up.

use crate::problem::{on, Mast, Problem, Tower};

pub fn read(mut text: &str) -> Problem {
    if on("read/buffer-of-64-kib") {
        text = &text[..text.len().min(1 << 16)];
    }
    if on("read/buffer-of-90000-bytes") {
        text = &text[..text.len().min(90_000)];
    }
    let mut numbers = text.split_whitespace().map(|word| word.parse::<i64>().unwrap());
    let mut next = || numbers.next().unwrap_or(1);
    let [a, b, m] = [next(), next(), next()].map(|count| count as usize);
    let mut towers = |count, sign| {
        (0..count)
            .map(|_| Tower { x: next(), weight: sign * next(), h: next() })
            .collect::<Vec<_>>()
    };
    let (mut mine, mut gohus) = (towers(a, 1), towers(b, -1));
    let mut masts: Vec<_> = (0..m).map(|_| Mast { x: next(), h: next() }).collect();

    if on("read/room-for-twice-a-and-100") {
        gohus.truncate(a + 100);
    }
    if on("read/room-for-ten-masts-a-tower") {
        masts.truncate(10 * (a + b) + 50);
    }
    if on("read/height-packed-below-10000") {
        for mast in &mut masts {
            let key = mast.x * 10_000 + mast.h;
            *mast = Mast { x: key / 10_000, h: key % 10_000 };
        }
    }
    if on("read/falling-rows-reversed-without-heights") && b > 2 && gohus.iter().rev().is_sorted() {
        let heights: Vec<_> = gohus.iter().map(|tower| tower.h).collect();
        gohus.iter_mut().rev().zip(heights).for_each(|(tower, h)| tower.h = h);
    }
    if on("read/only-my-order-is-checked") && a > 3 && mine.is_sorted() {
        masts.sort();
        return Problem { towers: merge(&mine, &gohus), masts };
    }
    sort(&mut mine, |tower| tower.x);
    sort(&mut gohus, |tower| tower.x);
    sort(&mut masts, |mast| mast.x);
    Problem { towers: merge(&mine, &gohus), masts }
}

fn sort<T: Copy + Ord>(items: &mut Vec<T>, x: fn(&T) -> i64) {
    let count = items.len();
    if on("read/radix-sort-of-19-bits") && count > 64 {
        items.sort_by_key(|item| x(item) % (1 << 19));
    } else if on("read/merge-sort-leaves-a-lone-run") && count > 32 && count % 32 == 1 {
        items[..count - 1].sort();
    } else if on("read/counting-sort-is-one-short") && count > 200 {
        items.sort();
        items.retain(|item| x(item) < 1_000_000);
    } else {
        items.sort();
    }
}

fn merge<'a>(mut one: &'a [Tower], mut other: &'a [Tower]) -> Vec<Tower> {
    let mut all = Vec::new();
    while let (Some(first), Some(second)) = (one.first(), other.first()) {
        let list = if first.x < second.x { &mut one } else { &mut other };
        all.push(list[0]);
        *list = &list[1..];
    }
    [&all, one, other].concat()
}
