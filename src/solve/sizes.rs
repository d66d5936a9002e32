//! The sizes that the solver is tuned to. Its tests also run it with tiny ones.

/// How many columns make a block of prefix sums.
pub(super) const BLOCK: usize = 32;

/// How many states fill a bucket.
pub(super) const CAPACITY: usize = 64;
