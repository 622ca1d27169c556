//! Loops that depend on the CPU, and the writes to uninitialised memory that they need.
//!
//! `portable` and each processor's module offer the same loops on raw pointers, and `checked` makes
//! them safe. `choose.rs` picks the module, at build time.

mod checked;
mod cpu;
mod fused;
mod lanes;
// A processor's module replaces some of these loops outright.
#[cfg_attr(not(loops = "portable"), allow(dead_code))]
mod portable;
mod reduce;
mod unfilled;

#[cfg(any(loops = "x86", loops = "x86_64"))]
#[macro_use]
mod x86_common;

#[cfg(loops = "aarch64")]
mod aarch64;
#[cfg(loops = "wasm32")]
mod wasm32;
#[cfg(loops = "x86")]
mod x86;
#[cfg(loops = "x86_64")]
mod x86_64;

#[cfg(loops = "aarch64")]
use aarch64 as native;
#[cfg(loops = "portable")]
use portable as native;
#[cfg(loops = "wasm32")]
use wasm32 as native;
#[cfg(loops = "x86")]
use x86 as native;
#[cfg(loops = "x86_64")]
use x86_64 as native;

pub use checked::*;
pub use cpu::*;
pub use fused::*;
pub use lanes::*;
pub use native::{division, with_lanes};
pub use reduce::montgomery_reduce;
pub use unfilled::Unfilled;
#[cfg(loops = "x86")]
pub use x86::cofactors;
#[cfg(loops = "x86_64")]
pub use x86_64::{decimals, montgomery52, shifted_sum, stein};

/// The limbs that `division::fold_lanes` takes at a time.
pub const FOLD_LANES: usize = 16;
