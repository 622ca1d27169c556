//! Loops that depend on the CPU, and the writes to uninitialised memory that they need.
//!
//! `portable` and `x86_64` offer the same loops on raw pointers; `checked` makes them safe.

mod checked;
mod cpu;
pub mod division;
mod fused;
mod lanes;
// On x86-64 some of these loops are replaced outright.
#[cfg_attr(all(target_arch = "x86_64", not(feature = "portable")), allow(dead_code))]
mod portable;
#[cfg(all(target_arch = "x86_64", not(feature = "portable")))]
mod x86_64;

#[cfg(any(not(target_arch = "x86_64"), feature = "portable"))]
use portable as native;
#[cfg(all(target_arch = "x86_64", not(feature = "portable")))]
use x86_64 as native;

pub use checked::*;
pub use cpu::*;
pub use fused::*;
pub use lanes::*;
pub use native::with_lanes;
