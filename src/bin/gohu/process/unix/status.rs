//! What each Unix system's meter tells of one process.

use std::time::Duration;

pub struct Status {
    pub pid: i32,
    pub parent: i32,
    pub group: i32,
    /// The start time, in any unit. It tells apart two processes that have had the same number.
    pub start: u64,
    /// The CPU time of the process, with that of the children that it has waited for.
    pub time: Duration,
}
