//! The loops for 32-bit x86 with SSE2: each function here picks one by the length and the CPU.
//! A *digit* is half a limb.
//!
//! # Safety
//!
//! Each function has the contract of its namesake in `portable`.

mod carry;
pub mod cofactors;
mod columns;
pub mod division;
mod lanes_sse2;
mod shift;
#[cfg(test)]
mod tests;
mod vector;
mod word;

pub use shift::{shift_left, shift_right};
pub use word::{accumulate, mul_word};

use super::{LaneWork, Level, MAX_VECTOR_LIMBS, Modulus, cpu, x86_common};
use std::ops::Range;

/// From this length an addition uses AVX2.
const VECTOR_ADD_LIMBS: usize = 8;
/// Summing by columns has a start that costs as much as this many rows of a product.
const COLUMN_PRODUCT_ROWS: usize = 1;
/// It takes a product if the other rows hold this many pairs of limbs.
const COLUMN_PRODUCT_AREA: usize = 22;
/// From this length it pays to sum only half of a square's products.
const COLUMN_SQUARE_LIMBS: usize = 12;

/// No loop here uses more than AVX2.
#[inline]
pub fn level() -> Level {
    x86_common::level().min(Level::Avx2)
}

/// Does `work` with the widest lanes that this CPU has.
pub fn with_lanes<W: LaneWork>(modulus: &Modulus, work: W) -> W::Output {
    if cpu::level() >= Level::Avx2 {
        // SAFETY: the CPU has this level.
        unsafe { x86_common::with_fma_lanes(modulus, work) }
    } else {
        lanes_sse2::with_sse2_lanes(modulus, work)
    }
}

#[inline]
pub unsafe fn add_or_sub<const SUBTRACT: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> u64 {
    // SAFETY: the caller's contract is passed on, and AVX2 is used only if it is there.
    u64::from(unsafe {
        if len >= VECTOR_ADD_LIMBS && cpu::level() >= Level::Avx2 {
            carry::vector::<SUBTRACT>(out, a, b, len)
        } else {
            carry::chain::<SUBTRACT>(out, a, b, len)
        }
    })
}

#[inline]
fn suits_columns(a: &[u64], b: &[u64]) -> bool {
    (vector::MAX_LIMBS..=MAX_VECTOR_LIMBS).contains(&a.len())
        && a.len() * b.len().saturating_sub(COLUMN_PRODUCT_ROWS) >= COLUMN_PRODUCT_AREA
}

#[inline]
pub unsafe fn product(out: *mut u64, a: &[u64], b: &[u64]) {
    // SAFETY: the caller's contract is passed on, and the columns get operands that suit them.
    unsafe {
        if suits_columns(a, b) {
            by_columns::<false>(out, 0..a.len() + b.len(), a, b);
        } else {
            word::product(out, a, b);
        }
    }
}

#[inline]
pub unsafe fn partial_product(out: &mut [u64], a: &[u64], b: &[u64], skip: usize) -> bool {
    let suits = suits_columns(a, b) && !out.is_empty();
    if suits {
        // The carry into the limb below `skip` is far less than half of that limb's range.
        let limbs = skip.saturating_sub(1)..out.len();
        // SAFETY: the range is part of `out` and not empty, and the operands are short enough.
        unsafe { by_columns::<false>(out.as_mut_ptr(), limbs, a, b) };
    }
    suits
}

#[inline]
pub unsafe fn square(out: *mut u64, a: &[u64]) {
    // SAFETY: the caller's contract is passed on, and the columns get an operand that suits them.
    unsafe {
        if (COLUMN_SQUARE_LIMBS..=MAX_VECTOR_LIMBS).contains(&a.len()) {
            by_columns::<true>(out, 0..2 * a.len(), a, a);
        } else {
            product(out, a, a);
        }
    }
}

/// `columns::product` with the widest vectors that this CPU has.
#[inline]
unsafe fn by_columns<const SQUARE: bool>(out: *mut u64, limbs: Range<usize>, a: &[u64], b: &[u64]) {
    // SAFETY: the caller's contract is passed on, and AVX2 is used only if it is there.
    unsafe {
        if cpu::level() >= Level::Avx2 {
            columns::with_avx2::<SQUARE>(out, limbs, a, b);
        } else {
            columns::with_sse2::<SQUARE>(out, limbs, a, b);
        }
    }
}
