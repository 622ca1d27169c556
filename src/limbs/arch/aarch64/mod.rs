//! The loops for AArch64. They need nothing beyond ARMv8.0 with NEON, so there is one level.
//!
//! # Safety
//!
//! Each function has the contract of its namesake in `portable`.

/// Wraps NEON intrinsics that touch no memory.
macro_rules! neon {
    ($intrinsics:expr) => {
        // SAFETY: `choose.rs` picks this module only for a target that has NEON.
        unsafe { $intrinsics }
    };
}

mod carry;
mod chain;
pub mod division;
mod lanes_neon;
mod strips;
#[cfg(test)]
mod tests;
mod word;

// The compiler gives the portable shifts NEON loops by itself.
pub use super::portable::{level, partial_product, shift_left, shift_right};
pub use carry::add_or_sub;
pub use word::{accumulate, mul_word};

use super::{LaneWork, Modulus, portable};
use crate::system::fpu;

/// Does `work` with NEON's lanes.
pub fn with_lanes<W: LaneWork>(modulus: &Modulus, work: W) -> W::Output {
    // Their estimates are inexact, which a host may trap.
    fpu::in_default_state(|| work.run(lanes_neon::Neon::new(modulus)))
}

#[inline]
pub unsafe fn product(out: *mut u64, a: &[u64], b: &[u64]) {
    // SAFETY: the caller's contract is passed on.
    unsafe {
        match (a, b) {
            (&[a0, a1], &[b0, b1]) => portable::product(out, &[a0, a1], &[b0, b1]),
            (_, &[word]) => out.add(a.len()).write(mul_word(out, a.as_ptr(), a.len(), word, 0)),
            _ => strips::product(out, a, b),
        }
    }
}

#[inline]
pub unsafe fn square(out: *mut u64, a: &[u64]) {
    // SAFETY: the caller's contract is passed on.
    unsafe {
        match *a {
            [a0] => portable::square(out, &[a0]),
            [a0, a1] => portable::square(out, &[a0, a1]),
            _ => strips::square(out, a),
        }
    }
}
