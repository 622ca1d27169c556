//! Predicates.

// Generated from catalogue/predicates.toml by `make generated`. Do not edit.

use crate::ffi::abi::{Ctx, Handle};
use crate::ffi::enter;
use crate::tower::predicates;
use std::ffi::c_int;

/// Whether the object is a number.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_number(ctx: Ctx, object: Handle) -> c_int {
    enter::unary(ctx, object, || predicates::IS_NUMBER)
}

/// Whether the object is a real number.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_real(ctx: Ctx, object: Handle) -> c_int {
    enter::unary(ctx, object, || predicates::IS_REAL)
}

/// Whether the object is a finite real.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_rational(ctx: Ctx, object: Handle) -> c_int {
    enter::unary(ctx, object, || predicates::IS_RATIONAL)
}

/// Whether the object is an integer. In every dialect but T, 2.0 is one.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_integer(ctx: Ctx, object: Handle) -> c_int {
    enter::unary(ctx, object, || predicates::IS_INTEGER)
}

/// Whether the object is a number whose imaginary part is zero, exact or not.
#[cfg(chapter = "flonums")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_real_valued(ctx: Ctx, object: Handle) -> c_int {
    enter::unary(ctx, object, || predicates::IS_REAL_VALUED)
}

/// Whether the object is `=` to a rational.
#[cfg(chapter = "flonums")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_rational_valued(ctx: Ctx, object: Handle) -> c_int {
    enter::unary(ctx, object, || predicates::IS_RATIONAL_VALUED)
}

/// Whether the object is `=` to an integer.
#[cfg(chapter = "flonums")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_integer_valued(ctx: Ctx, object: Handle) -> c_int {
    enter::unary(ctx, object, || predicates::IS_INTEGER_VALUED)
}

/// Whether the object is an exact integer.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_exact_integer(ctx: Ctx, object: Handle) -> c_int {
    enter::unary(ctx, object, || predicates::IS_EXACT_INTEGER)
}

/// Whether the object is an exact integer from 0 to 255.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_u8(ctx: Ctx, object: Handle) -> c_int {
    enter::unary(ctx, object, || predicates::IS_U8)
}

/// Whether the object is an exact integer that fits a signed word of 64 bits.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_fixnum(ctx: Ctx, object: Handle) -> c_int {
    enter::unary(ctx, object, || predicates::IS_FIXNUM)
}

/// Whether the object is an exact integer that does not fit a signed word of 64 bits.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_bignum(ctx: Ctx, object: Handle) -> c_int {
    enter::unary(ctx, object, || predicates::IS_BIGNUM)
}

/// Whether the object is an exact rational that is not an integer.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_ratio(ctx: Ctx, object: Handle) -> c_int {
    enter::unary(ctx, object, || predicates::IS_RATIO)
}

/// Whether the object is a double, with or without bounds.
#[cfg(chapter = "flonums")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_flonum(ctx: Ctx, object: Handle) -> c_int {
    enter::unary(ctx, object, || predicates::IS_FLONUM)
}

/// Whether the object is an inexact complex number.
#[cfg(chapter = "flonums")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_cflonum(ctx: Ctx, object: Handle) -> c_int {
    enter::unary(ctx, object, || predicates::IS_CFLONUM)
}

/// Whether a number is exact.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_exact(ctx: Ctx, z: Handle) -> c_int {
    enter::unary(ctx, z, || predicates::IS_EXACT)
}

/// Whether a number is inexact.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_inexact(ctx: Ctx, z: Handle) -> c_int {
    enter::unary(ctx, z, || predicates::IS_INEXACT)
}

/// Whether a number is exact, or has bounds and came from operations defined all over them.
#[cfg(chapter = "flonums")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_robust(ctx: Ctx, z: Handle) -> c_int {
    enter::unary(ctx, z, || predicates::IS_ROBUST)
}

/// Whether a number is Kernel's `#undefined`.
#[cfg(chapter = "flonums")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_undefined(ctx: Ctx, z: Handle) -> c_int {
    enter::unary(ctx, z, || predicates::IS_UNDEFINED)
}

/// Whether no part of a number is infinite or a NaN.
#[cfg(chapter = "flonums")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_finite(ctx: Ctx, z: Handle) -> c_int {
    enter::unary(ctx, z, || predicates::IS_FINITE)
}

/// Whether a part of a number is infinite.
#[cfg(chapter = "flonums")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_infinite(ctx: Ctx, z: Handle) -> c_int {
    enter::unary(ctx, z, || predicates::IS_INFINITE)
}

/// Whether a part of a number is a NaN, or has no primary value.
#[cfg(chapter = "flonums")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_nan(ctx: Ctx, z: Handle) -> c_int {
    enter::unary(ctx, z, || predicates::IS_NAN)
}

/// Whether `z = 0`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_zero(ctx: Ctx, z: Handle) -> c_int {
    enter::unary(ctx, z, || predicates::IS_ZERO)
}

/// Whether `z = 0` is false.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_nonzero(ctx: Ctx, z: Handle) -> c_int {
    enter::unary(ctx, z, || predicates::IS_NONZERO)
}

/// Whether `x > 0`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_positive(ctx: Ctx, x: Handle) -> c_int {
    enter::unary(ctx, x, || predicates::IS_POSITIVE)
}

/// Whether `x < 0`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_negative(ctx: Ctx, x: Handle) -> c_int {
    enter::unary(ctx, x, || predicates::IS_NEGATIVE)
}

/// Whether `x <= 0`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_nonpositive(ctx: Ctx, x: Handle) -> c_int {
    enter::unary(ctx, x, || predicates::IS_NONPOSITIVE)
}

/// Whether `x >= 0`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_nonnegative(ctx: Ctx, x: Handle) -> c_int {
    enter::unary(ctx, x, || predicates::IS_NONNEGATIVE)
}

/// Whether an integer is odd.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_odd(ctx: Ctx, n: Handle) -> c_int {
    enter::unary(ctx, n, || predicates::IS_ODD)
}

/// Whether an integer is even.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_even(ctx: Ctx, n: Handle) -> c_int {
    enter::unary(ctx, n, || predicates::IS_EVEN)
}
