//! Arithmetic on fixnums, as bare 64-bit words.

// Generated from catalogue/fixnum.toml by `make generated`. Do not edit.

use crate::error::Status;
use crate::ffi::abi::{Ctx, Handle, OutI64, OwnedHandle};
use crate::ffi::{call, enter};
use crate::kinds::{Rounding, fixnum as fx};
use crate::tower::fixnum;
use std::ffi::c_int;

/// The fixnum with the lowest 64 bits of an exact integer, in two's complement.
/// The `knum_fx_` functions work on bare words. A result that does not fit wraps around, unless the
/// function says that it overflows: that is `KNUM_ERR_FIXNUM_OVERFLOW`. A zero divisor is
/// `KNUM_ERR_DIVIDE_BY_ZERO`. A failed call writes no output.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_integer_to_fixnum(ctx: Ctx, n: Handle) -> OwnedHandle {
    enter::unary(ctx, n, || fixnum::FROM_INTEGER)
}

/// The number of bits in a fixnum: 64.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_width() -> i64 {
    call::word(|| fx::WIDTH)
}

/// The least fixnum: -2^63.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_least() -> i64 {
    call::word(|| i64::MIN)
}

/// The greatest fixnum: 2^63 - 1.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_greatest() -> i64 {
    call::word(|| i64::MAX)
}

/// Whether `a = b`.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_eq(a: i64, b: i64) -> c_int {
    call::truth(|| a == b)
}

/// Whether `a < b`.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_lt(a: i64, b: i64) -> c_int {
    call::truth(|| a < b)
}

/// Whether `a <= b`.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_le(a: i64, b: i64) -> c_int {
    call::truth(|| a <= b)
}

/// Whether `a > b`.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_gt(a: i64, b: i64) -> c_int {
    call::truth(|| a > b)
}

/// Whether `a >= b`.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_ge(a: i64, b: i64) -> c_int {
    call::truth(|| a >= b)
}

/// Whether `n = 0`.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_is_zero(n: i64) -> c_int {
    call::truth(|| n == 0)
}

/// Whether `n > 0`.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_is_positive(n: i64) -> c_int {
    call::truth(|| n > 0)
}

/// Whether `n < 0`.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_is_negative(n: i64) -> c_int {
    call::truth(|| n < 0)
}

/// Whether `n` is odd.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_is_odd(n: i64) -> c_int {
    call::truth(|| n % 2 != 0)
}

/// Whether `n` is even.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_is_even(n: i64) -> c_int {
    call::truth(|| n % 2 == 0)
}

/// The lesser of `a` and `b`.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_min(a: i64, b: i64) -> i64 {
    call::word(|| a.min(b))
}

/// The greater of `a` and `b`.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_max(a: i64, b: i64) -> i64 {
    call::word(|| a.max(b))
}

/// `a + b`, wrapping.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_add(a: i64, b: i64) -> i64 {
    call::word(|| a.wrapping_add(b))
}

/// `a - b`, wrapping.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_sub(a: i64, b: i64) -> i64 {
    call::word(|| a.wrapping_sub(b))
}

/// `a * b`, wrapping.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_mul(a: i64, b: i64) -> i64 {
    call::word(|| a.wrapping_mul(b))
}

/// `n + 1`, wrapping.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_add1(n: i64) -> i64 {
    call::word(|| n.wrapping_add(1))
}

/// `n - 1`, wrapping.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_sub1(n: i64) -> i64 {
    call::word(|| n.wrapping_sub(1))
}

/// The absolute value, wrapping: the least fixnum gives itself.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_abs(n: i64) -> i64 {
    call::word(|| n.wrapping_abs())
}

/// `a + b`, which may overflow.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_add_checked(a: i64, b: i64, out: OutI64) -> Status {
    call::store(out, || fx::add(a, b))
}

/// `a - b`, which may overflow.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_sub_checked(a: i64, b: i64, out: OutI64) -> Status {
    call::store(out, || fx::sub(a, b))
}

/// `a * b`, which may overflow.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_mul_checked(a: i64, b: i64, out: OutI64) -> Status {
    call::store(out, || fx::mul(a, b))
}

/// `a + b + c` as `low + high * 2^64`, where both are signed.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_add_carry(a: i64, b: i64, c: i64, low: OutI64, high: OutI64) -> Status {
    call::store_pair(low, high, || Ok(fx::add_carry(a, b, c)))
}

/// `a - b - c` as `low + high * 2^64`, where both are signed.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_sub_carry(a: i64, b: i64, c: i64, low: OutI64, high: OutI64) -> Status {
    call::store_pair(low, high, || Ok(fx::sub_carry(a, b, c)))
}

/// `a * b + c` as `low + high * 2^64`, where both are signed.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_mul_carry(a: i64, b: i64, c: i64, low: OutI64, high: OutI64) -> Status {
    call::store_pair(low, high, || Ok(fx::mul_carry(a, b, c)))
}

/// `n / d` rounded toward zero, wrapping. `INT64_MIN` by -1 gives `INT64_MIN`.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_quotient(n: i64, d: i64, out: OutI64) -> Status {
    call::store(out, || fx::wrapping_quotient(n, d))
}

/// The remainder of `n` by `d`, with the sign of `n`.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_remainder(n: i64, d: i64, out: OutI64) -> Status {
    call::store(out, || fx::remainder(Rounding::Truncate, n, d))
}

/// The remainder of `n` by `d`, with the sign of `d`.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_modulo(n: i64, d: i64, out: OutI64) -> Status {
    call::store(out, || fx::remainder(Rounding::Floor, n, d))
}

/// The quotient of `n` by `d` that leaves `0 <= r < |d|`. `INT64_MIN` by -1 overflows.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_div(n: i64, d: i64, out: OutI64) -> Status {
    call::store(out, || fx::quotient(Rounding::Euclidean, n, d))
}

/// The remainder of `n` by `d` with `0 <= r < |d|`. `INT64_MIN` by -1 leaves 0.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_mod(n: i64, d: i64, out: OutI64) -> Status {
    call::store(out, || fx::remainder(Rounding::Euclidean, n, d))
}

/// The quotient and the remainder of `n` by `d`, with `0 <= r < |d|`. `INT64_MIN` by -1 overflows.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_div_and_mod(
    n: i64,
    d: i64,
    quotient: OutI64,
    remainder: OutI64,
) -> Status {
    call::store_pair(quotient, remainder, || fx::divide(Rounding::Euclidean, n, d))
}

/// The quotient of `n` by `d` that leaves `-|d|/2 <= r < |d|/2`. `INT64_MIN` by -1 overflows.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_div0(n: i64, d: i64, out: OutI64) -> Status {
    call::store(out, || fx::quotient(Rounding::Centered, n, d))
}

/// The remainder of `n` by `d` with `-|d|/2 <= r < |d|/2`. `INT64_MIN` by -1 leaves 0.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_mod0(n: i64, d: i64, out: OutI64) -> Status {
    call::store(out, || fx::remainder(Rounding::Centered, n, d))
}

/// The quotient and the remainder of `n` by `d`, with `-|d|/2 <= r < |d|/2`. `INT64_MIN` by -1
/// overflows.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_div0_and_mod0(
    n: i64,
    d: i64,
    quotient: OutI64,
    remainder: OutI64,
) -> Status {
    call::store_pair(quotient, remainder, || fx::divide(Rounding::Centered, n, d))
}

/// The square root, rounded down. A negative `n` is `KNUM_ERR_DOMAIN`.
#[cfg(chapter = "fx")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_sqrt(n: i64, out: OutI64) -> Status {
    call::store(out, || fx::sqrt(n))
}
