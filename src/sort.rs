//! Sorting and merging, with few branches for the CPU to guess.

/// The most bits sorted in one pass. More would push the counters out of the first-level cache.
const MAX_DIGIT_BITS: u32 = 10;

/// The indices of `items` in order of `key`; equal keys keep their order. Takes linear time.
pub(crate) fn order_by<T>(items: &[T], key: impl Fn(&T) -> u32) -> Vec<u32> {
    // Keys travel with their indices. Looking them up in each pass would miss the cache.
    let entries = items.iter().map(key).zip(0..).collect();
    radix_sort(entries).iter().map(|&(_, index)| index).collect()
}

fn radix_sort(mut entries: Vec<(u32, u32)>) -> Vec<(u32, u32)> {
    let (low, high) =
        entries.iter().fold((u32::MAX, 0), |(low, high), &(key, _)| (low.min(key), high.max(key)));
    let bits = u32::BITS - high.saturating_sub(low).leading_zeros();
    let passes = bits.div_ceil(MAX_DIGIT_BITS).max(1);
    let digit_bits = bits.div_ceil(passes);

    let mut sorted = vec![(0, 0); entries.len()];
    for shift in (0..passes).map(|pass| pass * digit_bits) {
        let digit = |key: u32| ((key - low) >> shift) as usize & ((1 << digit_bits) - 1);
        let mut starts = [0u32; 1 << MAX_DIGIT_BITS];
        for &(key, _) in &entries {
            starts[digit(key)] += 1;
        }
        let mut total = 0;
        for start in &mut starts[..1 << digit_bits] {
            total += std::mem::replace(start, total);
        }
        for &entry in &entries {
            let start = &mut starts[digit(entry.0)];
            sorted[*start as usize] = entry;
            *start += 1;
        }
        std::mem::swap(&mut entries, &mut sorted);
    }
    entries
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
