//! The loops in plain Rust, for any target.
//!
//! # Safety
//!
//! Each pointer must be valid for `len` limbs. An output may be the very same limbs as an input
//! that is passed by pointer, but may not overlap it otherwise. Every output limb is written.

pub mod division;

use super::{LaneWork, Level, Modulus, Scalar};
use crate::limbs::wide;

#[inline]
pub fn level() -> Level {
    Level::Baseline
}

/// Does `work` with the widest lanes that this CPU has.
pub fn with_lanes<W: LaneWork>(modulus: &Modulus, work: W) -> W::Output {
    work.run(Scalar(*modulus))
}

/// `out = a + b`, or `a - b` if `SUBTRACT`. Returns the carry or borrow.
#[inline]
pub unsafe fn add_or_sub<const SUBTRACT: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> u64 {
    let step = if SUBTRACT { u64::overflowing_sub } else { u64::overflowing_add };
    let mut carry = false;
    for i in 0..len {
        // SAFETY: `i < len`.
        unsafe {
            let (partial, first) = step(*a.add(i), *b.add(i));
            let (limb, second) = step(partial, u64::from(carry));
            out.add(i).write(limb);
            carry = first | second;
        }
    }
    u64::from(carry)
}

/// `x * y + c + d`, which always fits two limbs, as (low, high).
#[inline]
fn mul_add(x: u64, y: u64, c: u64, d: u64) -> (u64, u64) {
    let wide = wide::product(x, y) + u128::from(c) + u128::from(d);
    (wide as u64, (wide >> 64) as u64)
}

/// `out = a * word + carry`. Returns the high limb.
#[inline]
pub unsafe fn mul_word(out: *mut u64, a: *const u64, len: usize, word: u64, mut carry: u64) -> u64 {
    for i in 0..len {
        // SAFETY: `i < len`.
        unsafe { (*out.add(i), carry) = mul_add(*a.add(i), word, carry, 0) };
    }
    carry
}

/// `acc += a * word`, or `acc -= a * word` if `SUBTRACT`. Returns the limb that is left over.
#[inline]
pub unsafe fn accumulate<const SUBTRACT: bool>(acc: *mut u64, a: &[u64], word: u64) -> u64 {
    // acc - x = !(!acc + x)
    let flip = if SUBTRACT { u64::MAX } else { 0 };
    let mut carry = 0;
    for (i, &x) in a.iter().enumerate() {
        // SAFETY: `acc` is as long as `a`.
        let limb = unsafe { &mut *acc.add(i) };
        let low;
        (low, carry) = mul_add(x, word, *limb ^ flip, carry);
        *limb = low ^ flip;
    }
    carry
}

/// `out = a << bits`, for `0 < bits < 64` and `len >= 1`.
#[inline]
pub unsafe fn shift_left(out: *mut u64, a: *const u64, len: usize, bits: u32) {
    // SAFETY: all indices are below `len`, and no limb is read after it is written.
    unsafe {
        for i in (1..len).rev() {
            out.add(i).write(*a.add(i) << bits | *a.add(i - 1) >> (64 - bits));
        }
        out.write(*a << bits);
    }
}

/// `out = a >> bits`, for `0 < bits < 64` and `len >= 1`.
#[inline]
pub unsafe fn shift_right(out: *mut u64, a: *const u64, len: usize, bits: u32) {
    // SAFETY: all indices are below `len`, and no limb is read after it is written.
    unsafe {
        for i in 0..len - 1 {
            out.add(i).write(*a.add(i) >> bits | *a.add(i + 1) << (64 - bits));
        }
        out.add(len - 1).write(*a.add(len - 1) >> bits);
    }
}

/// Writes the `a.len() + b.len()` limbs of `a * b`, for `a.len() >= b.len() >= 1`.
#[inline]
pub unsafe fn product(out: *mut u64, a: &[u64], b: &[u64]) {
    // SAFETY: the caller's contract is passed on.
    unsafe { product_by_rows(out, a, b, mul_word, accumulate::<false>) }
}

/// [`product`] with a processor's own [`mul_word`], and its [`accumulate`] that adds.
// At a few limbs, a call costs as much as a row.
#[inline(always)]
pub unsafe fn product_by_rows(
    out: *mut u64,
    a: &[u64],
    b: &[u64],
    mul_word: unsafe fn(*mut u64, *const u64, usize, u64, u64) -> u64,
    accumulate: unsafe fn(*mut u64, &[u64], u64) -> u64,
) {
    // SAFETY: row `i` adds to limbs that earlier rows wrote, and writes limb `a.len() + i`.
    unsafe {
        out.add(a.len()).write(mul_word(out, a.as_ptr(), a.len(), b[0], 0));
        for (i, &word) in b.iter().enumerate().skip(1) {
            out.add(a.len() + i).write(accumulate(out.add(i), a, word));
        }
    }
}

/// `checked::partial_product` for `a.len() >= b.len()`, which plain Rust leaves to a whole one.
#[inline]
pub unsafe fn partial_product(_out: &mut [u64], _a: &[u64], _b: &[u64], _skip: usize) -> bool {
    false
}

/// Writes the `2 * a.len()` limbs of `a * a`, for `a.len() >= 1`.
#[inline]
pub unsafe fn square(out: *mut u64, a: &[u64]) {
    let len = a.len();
    // SAFETY: row `i` adds to limbs that earlier rows wrote, and writes limb `len + i`.
    unsafe {
        out.add(len).write(mul_word(out.add(1), a.as_ptr().add(1), len - 1, a[0], 0));
        for i in 1..len {
            out.add(len + i).write(accumulate::<false>(out.add(2 * i + 1), &a[i + 1..], a[i]));
        }
        out.write(0);
    }
    // Each product of two different limbs is there once: double them, and add the limbs' squares.
    let (mut top_bit, mut carry) = (0, 0);
    for (i, &x) in a.iter().enumerate() {
        // SAFETY: all `2 * len` limbs were written above.
        let [low, high] = unsafe { &mut *out.add(2 * i).cast::<[u64; 2]>() };
        let doubled = (*low << 1 | top_bit, *high << 1 | *low >> 63);
        top_bit = *high >> 63;
        let (square_high, overflow);
        (*low, square_high) = mul_add(x, x, doubled.0, carry);
        (*high, overflow) = doubled.1.overflowing_add(square_high);
        carry = u64::from(overflow);
    }
}
