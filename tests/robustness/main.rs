//! "knum always returns", for every function in the header and every table entry.
//!
//! The tests call the exports as C does, under an allocator that counts and fails on demand, on a
//! 256 KB stack. They measure work in allocated bytes and in calls of the interrupt callback.
//! `KNUM_LARGE_SAMPLES=1` widens their samples, and the feature `slow-tests` replaces them with
//! every combination.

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
