//! What stands in for `census.rs` on a Unix without Linux's `/proc`: it finds no process.

use crate::commands::grade::program::Usage;

pub struct Census;

impl Census {
    pub fn is_possible() -> bool {
        false
    }

    pub fn new() -> Census {
        Census
    }

    pub fn follow(&mut self, _leader: i32) {}

    pub fn adopts_orphans(&self) -> bool {
        false
    }

    pub fn own_bytes(&self) -> u64 {
        0
    }

    pub fn members(&mut self) -> Vec<i32> {
        Vec::new()
    }

    pub fn measure(&mut self) -> Usage {
        Usage::default()
    }
}
