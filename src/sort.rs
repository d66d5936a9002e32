//! Sorting and merging, with few branches for the CPU to guess.

/// The most bits sorted in one pass. More would push the counters out of the first-level cache.
const MAX_DIGIT_BITS: u32 = 10;
const DIGITS: usize = 1 << MAX_DIGIT_BITS;

/// The indices of `items` in order of `key`; equal keys keep their order. Takes linear time.
pub(crate) fn order_by<T>(items: &[T], key: impl Fn(&T) -> u32) -> Vec<u32> {
    radix_order(items.iter().map(key).collect())
}

/// A radix sort. Each round takes two digits: to `halfway`, and back.
fn radix_order(mut keys: Vec<u32>) -> Vec<u32> {
    let (low, high) =
        keys.iter().fold((u32::MAX, 0), |(low, high), &key| (low.min(key), high.max(key)));
    keys.iter_mut().for_each(|key| *key -= low);
    let bits = u32::BITS - high.saturating_sub(low).leading_zeros();
    let rounds = bits.div_ceil(2 * MAX_DIGIT_BITS).max(1);
    let digit_bits = bits.div_ceil(2 * rounds);
    let digit = |key: u32| (key & ((1 << digit_bits) - 1)) as usize % DIGITS;

    let mut order: Vec<_> = (0..keys.len() as u32).collect();
    // The rest of each key travels with its index. Looking it up would miss the cache.
    let mut halfway = vec![(0, 0); keys.len()];
    for rounds_left in (0..rounds).rev() {
        // For each of the two digits and each value: how many keys have it, then where they go.
        let mut starts = [[0u32; 2]; DIGITS];
        for &key in &keys {
            starts[digit(key)][0] += 1;
            starts[digit(key >> digit_bits)][1] += 1;
        }
        let mut totals = [0; 2];
        for start in &mut starts[..1 << digit_bits] {
            (*start, totals) = (totals, [totals[0] + start[0], totals[1] + start[1]]);
        }
        for (&key, &index) in keys.iter().zip(&order) {
            let start = &mut starts[digit(key)][0];
            halfway[*start as usize] = (key >> digit_bits, index);
            *start += 1;
        }
        for &(key, index) in &halfway {
            let start = &mut starts[digit(key)][1];
            order[*start as usize] = index;
            if rounds_left > 0 {
                keys[*start as usize] = key >> digit_bits;
            }
            *start += 1;
        }
    }
    order
}

/// Like `partition_point`, for a point that is usually near the start.
#[inline(always)]
pub(crate) fn count_leading<T>(items: &[T], is_before: impl Fn(&T) -> bool) -> usize {
    let mut count = 0;
    for chunk in items.chunks_exact(4) {
        count += chunk.iter().filter(|item| is_before(item)).count();
        if !is_before(&chunk[3]) {
            return count;
        }
    }
    count + items[count..].iter().filter(|item| is_before(item)).count()
}
