//! "knum always returns", for every function in the header and every table entry.
//!
//! The tests call the exports as C does, under an allocator that counts and fails on demand, on a
//! 256 KB stack. They measure work in allocated bytes and in calls of the interrupt callback. The
//! feature `slow-tests` replaces their samples with every combination.

#![allow(unsafe_code, clashing_extern_declarations)]

extern crate knum;

#[allow(dead_code)]
#[path = "../support/c.rs"]
mod c;
#[allow(dead_code)]
#[path = "../support/interface.rs"]
mod interface;

mod harness;

mod awkward;
mod growth;
#[cfg(target_os = "linux")]
mod imports;
mod misuse;
mod reuse;
mod shortage;
mod size;
mod views;
