//! The floor: the least that any Rust solution must do. It is linked and started as gohu is.
#![cfg_attr(all(target_os = "linux", target_env = "gnu", not(test)), no_main)]

#[path = "../../src/bin/gohu/startup.rs"]
mod startup;

use std::io::Read;

startup::entry_point!(run);

fn run() -> u8 {
    let mut input = Vec::with_capacity(100 << 10);
    std::io::stdin().read_to_end(&mut input).unwrap();
    println!("{}", input.len());
    0
}
