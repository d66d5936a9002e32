//! The solver once more, with blocks and buckets so small that small inputs span many of them and
//! bounds are tight.
#![allow(clippy::duplicate_mod)]

use super::{lane, merit, scene};

mod sizes {
    pub const BLOCK: usize = 8;
    pub const CAPACITY: usize = 16;
}

#[path = "avx2.rs"]
mod avx2;
#[path = "backend.rs"]
mod backend;
#[path = "blocks.rs"]
mod blocks;
#[path = "bucket.rs"]
mod bucket;
#[path = "columns.rs"]
mod columns;
#[path = "gains.rs"]
mod gains;
#[path = "pairs.rs"]
mod pairs;
#[path = "ranks.rs"]
mod ranks;
#[path = "states.rs"]
mod states;
#[path = "sweep.rs"]
mod sweep;
#[path = "tests.rs"]
mod tests;
