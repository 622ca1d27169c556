//! Doubles: their parts, their division families, and the way to and from exact numbers.

mod bits;
mod convert;
mod division;
mod dot;
pub mod ieee;
mod pair;
mod rounded;
mod scientific;

pub use bits::Bits;
pub use convert::from_i64;
pub use division::{Short, divide};
pub use dot::{Dot, Factor};
pub use pair::Pair;
pub use rounded::Rounded;
pub use scientific::{exponent, significand};

use super::{Operation, Rounding};
use crate::limbs::fused_mul_add;

/// Bits in a double's significand.
pub const PRECISION: u32 = f64::MANTISSA_DIGITS;
/// The weight of a subnormal's lowest bit is two to this power.
pub const LEAST_EXPONENT: i64 = -1074;

#[inline]
pub fn apply(operation: Operation, x: f64, y: f64) -> f64 {
    match operation {
        Operation::Add => x + y,
        Operation::Sub => x - y,
        Operation::Mul => x * y,
        Operation::Divide => x / y,
    }
}

/// A finite double's magnitude as `mantissa * 2^exponent`, the exponent being its lowest bit's.
#[inline]
pub fn decompose(x: f64) -> (u64, i64) {
    let magnitude = Bits::of(x).magnitude();
    let fraction = magnitude & ((1 << (PRECISION - 1)) - 1);
    match magnitude >> (PRECISION - 1) {
        0 => (fraction, LEAST_EXPONENT),
        biased => (fraction | 1 << (PRECISION - 1), biased as i64 + LEAST_EXPONENT - 1),
    }
}

/// `x * 2^exponent`, rounded once.
pub fn scale(x: f64, exponent: i64) -> f64 {
    if !Bits::of(x).is_finite() {
        return x;
    }
    let ((mantissa, own), negative) = (decompose(x), x.is_sign_negative());
    Rounded::from_word(negative, mantissa, own.saturating_add(exponent), false).value
}

// As `Bits::round`.
#[cfg_attr(not(small), inline(always))]
pub fn round(x: f64, rounding: Rounding) -> f64 {
    Bits::of(x).round(rounding)
}

/// The numerator and denominator in lowest terms. An infinity is over 1, and a denominator past
/// the double range is infinite.
pub fn fraction(x: f64) -> (f64, f64) {
    let bits = Bits::of(x);
    if bits.is_nan() {
        return (x, x);
    }
    if bits.is_integer() || bits.is_infinite() {
        return (x, 1.0);
    }
    let (mantissa, exponent) = decompose(x);
    let twos = -exponent - i64::from(mantissa.trailing_zeros());
    (scale(x, twos), scale(1.0, twos))
}

/// The lesser, with -0.0 under 0.0; a NaN if either is one.
#[inline]
pub fn min(x: f64, y: f64) -> f64 {
    if Bits::of(x).is_nan() || !Bits::of(y).is_nan() && x.total_cmp(&y).is_le() { x } else { y }
}

/// The greater, with 0.0 over -0.0; a NaN if either is one.
#[inline]
pub fn max(x: f64, y: f64) -> f64 {
    -min(-x, -y)
}

/// `x < y`, for choosing between the two. On AArch64, LLVM turns a choice by the operator into
/// `fminnm`, which has its own preference between zeros.
#[inline]
fn is_below(x: f64, y: f64) -> bool {
    if cfg!(target_arch = "aarch64") {
        return Bits::of(x).compare(Bits::of(y)).is_some_and(|order| order.is_lt());
    }
    x < y
}

/// The lesser, ignoring a NaN, and `x` on a tie. `f64::min` lets the processor pick between zeros.
#[inline]
pub fn lesser(x: f64, y: f64) -> f64 {
    if is_below(y, x) || x.is_nan() { y } else { x }
}

/// The greater, in the manner of [`lesser`].
#[inline]
pub fn greater(x: f64, y: f64) -> f64 {
    if is_below(x, y) || x.is_nan() { y } else { x }
}

/// Processors give the NaNs that they make different signs, so no answer may depend on one.
#[inline]
pub fn without_nan_sign(x: f64) -> f64 {
    if Bits::of(x).is_nan() { f64::NAN } else { x }
}

/// `f64::clamp` without its panic, whose message would link all of `std`'s printing of doubles.
#[inline]
pub fn clamp(x: f64, least: f64, most: f64) -> f64 {
    let x = if is_below(x, least) { least } else { x };
    if is_below(most, x) { most } else { x }
}

/// `x + y` as the rounded sum and its exact error (Knuth's TwoSum), barring overflow.
#[inline]
pub fn two_sum(x: f64, y: f64) -> (f64, f64) {
    let sum = x + y;
    let y_part = sum - x;
    (sum, (x - (sum - y_part)) + (y - y_part))
}

/// `x * y` as the rounded product and its exact error, barring overflow and underflow.
#[inline]
pub fn two_product(x: f64, y: f64) -> (f64, f64) {
    let product = x * y;
    (product, fused_mul_add(x, y, -product))
}

/// Whether `x` is zero or so far from both ends of the range that products and quotients of four
/// such numbers, and their rounding errors, stay normal.
#[inline]
pub fn is_moderate(x: f64) -> bool {
    x == 0.0 || (1e-60..1e60).contains(&x.abs())
}
