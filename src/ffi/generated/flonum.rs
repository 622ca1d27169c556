//! Flonums, as bare doubles.

// Generated from catalogue/flonum.toml by `make generated`. Do not edit.

use crate::error::Status;
use crate::ffi::abi::OutF64;
use crate::ffi::call;
use crate::kinds::flonum::Bits;
use crate::kinds::{Rounding, flonum as fl};
use crate::tower::compare::Relation;
use crate::tower::flonum;
use crate::tower::unboxed::Unboxed;
use std::ffi::c_int;

/// The gap between 1 and the next double: 2^-52.
/// The `knum_fl_` functions work on bare doubles, as IEEE 754 says: an infinity or a NaN is a
/// result, not an error.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_epsilon() -> f64 {
    call::double(|| f64::EPSILON)
}

/// The greatest finite double.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_greatest() -> f64 {
    call::double(|| f64::MAX)
}

/// The least positive double: the subnormal 2^-1074.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_least() -> f64 {
    call::double(|| 0f64.next_up())
}

/// The double nearest `n`, ties to even.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_from_fixnum(n: i64) -> f64 {
    call::double(|| fl::from_i64(n).value)
}

/// Whether `x = y`. Every comparison with a NaN gives 0, and the two zeros are equal.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_eq(x: f64, y: f64) -> c_int {
    call::truth(|| Unboxed::stands_in(x, Relation::Equal, y))
}

/// Whether `x < y`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_lt(x: f64, y: f64) -> c_int {
    call::truth(|| Unboxed::stands_in(x, Relation::Less, y))
}

/// Whether `x <= y`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_le(x: f64, y: f64) -> c_int {
    call::truth(|| Unboxed::stands_in(x, Relation::LessOrEqual, y))
}

/// Whether `x > y`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_gt(x: f64, y: f64) -> c_int {
    call::truth(|| Unboxed::stands_in(x, Relation::Greater, y))
}

/// Whether `x >= y`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_ge(x: f64, y: f64) -> c_int {
    call::truth(|| Unboxed::stands_in(x, Relation::GreaterOrEqual, y))
}

/// Whether `x` is a zero of either sign.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_is_zero(x: f64) -> c_int {
    call::truth(|| Bits::of(x).is_zero())
}

/// Whether `x > 0`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_is_positive(x: f64) -> c_int {
    call::truth(|| Unboxed::stands_in(x, Relation::Greater, 0.0))
}

/// Whether `x < 0`, which -0.0 is not.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_is_negative(x: f64) -> c_int {
    call::truth(|| Unboxed::stands_in(x, Relation::Less, 0.0))
}

/// Whether `x` is finite and has no fraction.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_is_integer(x: f64) -> c_int {
    call::truth(|| Bits::of(x).is_integer())
}

/// Whether `x` is odd. `KNUM_ERR_TYPE` unless it is an integer.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_is_odd(x: f64) -> c_int {
    call::int(|| flonum::is_odd(x))
}

/// Whether `x` is even. `KNUM_ERR_TYPE` unless it is an integer.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_is_even(x: f64) -> c_int {
    call::int(|| flonum::is_even(x))
}

/// Whether `x` is neither an infinity nor a NaN.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_is_finite(x: f64) -> c_int {
    call::truth(|| Bits::of(x).is_finite())
}

/// Whether `x` is an infinity.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_is_infinite(x: f64) -> c_int {
    call::truth(|| Bits::of(x).is_infinite())
}

/// Whether `x` is a NaN.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_is_nan(x: f64) -> c_int {
    call::truth(|| Bits::of(x).is_nan())
}

/// The lesser of `x` and `y`, with -0.0 under 0.0. A NaN if either is one.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_min(x: f64, y: f64) -> f64 {
    call::double(|| fl::min(x, y))
}

/// The greater of `x` and `y`, with 0.0 over -0.0. A NaN if either is one.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_max(x: f64, y: f64) -> f64 {
    call::double(|| fl::max(x, y))
}

/// `x + y`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_add(x: f64, y: f64) -> f64 {
    call::double(|| x + y)
}

/// `x - y`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_sub(x: f64, y: f64) -> f64 {
    call::double(|| x - y)
}

/// `x * y`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_mul(x: f64, y: f64) -> f64 {
    call::double(|| x * y)
}

/// `x / y`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_divide(x: f64, y: f64) -> f64 {
    call::double(|| x / y)
}

/// `x` with the other sign, also if it is a zero.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_negate(x: f64) -> f64 {
    call::double(|| -x)
}

/// `x` without its sign.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_abs(x: f64) -> f64 {
    call::double(|| x.abs())
}

/// The double nearest the true `x div y`. A zero `y` or an infinite `x` gives `x / y`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_div(x: f64, y: f64) -> f64 {
    call::double(|| fl::divide(x, y, Rounding::Euclidean).0)
}

/// The double nearest the true `x mod y`. A zero `y` or an infinite `x` gives a NaN.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_mod(x: f64, y: f64) -> f64 {
    call::double(|| fl::divide(x, y, Rounding::Euclidean).1)
}

/// The doubles nearest the true `x div y` and `x mod y`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_div_and_mod(
    x: f64,
    y: f64,
    quotient: OutF64,
    remainder: OutF64,
) -> Status {
    call::store_pair(quotient, remainder, || Ok(fl::divide(x, y, Rounding::Euclidean)))
}

/// The double nearest the true `x div0 y`. A zero `y` or an infinite `x` gives `x / y`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_div0(x: f64, y: f64) -> f64 {
    call::double(|| fl::divide(x, y, Rounding::Centered).0)
}

/// The double nearest the true `x mod0 y`. A zero `y` or an infinite `x` gives a NaN.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_mod0(x: f64, y: f64) -> f64 {
    call::double(|| fl::divide(x, y, Rounding::Centered).1)
}

/// The doubles nearest the true `x div0 y` and `x mod0 y`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_div0_and_mod0(
    x: f64,
    y: f64,
    quotient: OutF64,
    remainder: OutF64,
) -> Status {
    call::store_pair(quotient, remainder, || Ok(fl::divide(x, y, Rounding::Centered)))
}

/// The numerator in lowest terms. A zero, an infinity or a NaN gives itself.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_numerator(x: f64) -> f64 {
    call::double(|| fl::fraction(x).0)
}

/// The denominator in lowest terms, or infinity if that is past the doubles. A zero or an infinity
/// gives 1.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_denominator(x: f64) -> f64 {
    call::double(|| fl::fraction(x).1)
}

/// `x` rounded toward minus infinity, to an integer.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_floor(x: f64) -> f64 {
    call::double(|| fl::round(x, Rounding::Floor))
}

/// `x` rounded toward plus infinity, to an integer.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_ceiling(x: f64) -> f64 {
    call::double(|| fl::round(x, Rounding::Ceiling))
}

/// `x` rounded toward zero, to an integer.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_truncate(x: f64) -> f64 {
    call::double(|| fl::round(x, Rounding::Truncate))
}

/// `x` rounded to the nearest integer, ties to even.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_round(x: f64) -> f64 {
    call::double(|| fl::round(x, Rounding::Nearest))
}

/// `x * 2^exponent`, rounded once.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_scale(x: f64, exponent: i64) -> f64 {
    call::double(|| fl::scale(x, exponent))
}

/// The `e` with `2^e <= |x| < 2^(e + 1)`, for subnormals too. `INT64_MIN` for a zero, and
/// `INT64_MAX` for an infinity or a NaN.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_exponent(x: f64) -> i64 {
    call::word(|| fl::exponent(x))
}

/// `|x|` scaled by a power of 2, to at least 1 and under 2. A zero, an infinity or a NaN gives
/// `|x|`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_significand(x: f64) -> f64 {
    call::double(|| fl::significand(x))
}

/// The least double above `x`. Plus infinity and a NaN give themselves.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_next(x: f64) -> f64 {
    call::double(|| x.next_up())
}

/// The greatest double below `x`. Minus infinity and a NaN give themselves.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_prev(x: f64) -> f64 {
    call::double(|| x.next_down())
}
