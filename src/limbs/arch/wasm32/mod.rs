//! The loops for WebAssembly, which has neither a carry flag nor a wide product.
//!
//! # Safety
//!
//! Each function has the contract of its namesake in `portable`.

#[cfg(target_feature = "simd128")]
mod carry;
pub mod division;
mod lanes;
#[cfg(target_feature = "simd128")]
mod radix28;
#[cfg(target_feature = "simd128")]
mod shift;
mod word;

pub use super::portable::level;
#[cfg(not(target_feature = "simd128"))]
pub use super::portable::{add_or_sub, partial_product, product, shift_left, shift_right, square};
pub use word::{accumulate, mul_word};
#[cfg(target_feature = "simd128")]
pub use {
    carry::add_or_sub,
    radix28::{partial_product, product, square},
    shift::{shift_left, shift_right},
};

use super::{LaneWork, Modulus};

/// Does `work` with the lanes that need no wide product.
pub fn with_lanes<W: LaneWork>(modulus: &Modulus, work: W) -> W::Output {
    work.run(lanes::Estimated::new(modulus))
}
