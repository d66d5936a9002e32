//! The memory of several processes together, from what a system tells of each.

/// A process's resident bytes.
#[derive(Clone, Copy)]
pub struct Memory {
    pub now: u64,
    pub peak: u64,
}

/// The most that `processes` are known to have used together, given the peak `so_far`.
///
/// `share` gives a process's bytes with each shared page divided among those that share it. Where
/// it gives `None`, such pages count whole.
pub fn peak_together<P>(
    so_far: Option<u64>,
    processes: &[(P, Memory)],
    share: impl Fn(&P) -> Option<u64>,
) -> Option<u64> {
    let peak = so_far.max(processes.iter().map(|(_, memory)| memory.peak).max());
    // Shares are slow to get, so they are asked for only if they could set a new peak.
    if processes.iter().map(|(_, memory)| memory.now).reduce(u64::saturating_add) <= peak {
        return peak;
    }
    let shares = processes.iter().map(|(process, memory)| share(process).unwrap_or(memory.now));
    peak.max(Some(shares.sum()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_peak_is_that_of_one_process_or_the_sum_of_all_now() {
        let both = [("a", Memory { now: 30, peak: 45 }), ("b", Memory { now: 20, peak: 20 })];
        assert_eq!(peak_together(None, &both[..0], |_| None), None);
        assert_eq!(peak_together(None, &both[..1], |_| None), Some(45));
        assert_eq!(peak_together(None, &both, |_| None), Some(50));
        assert_eq!(peak_together(None, &both, |&name| (name == "a").then_some(27)), Some(47));
        assert_eq!(peak_together(Some(60), &both, |_| unreachable!()), Some(60));
    }
}
