//! Predicates.

use super::abi::{Ctx, Handle};
use super::call;
use crate::tower::predicates;
use std::ffi::c_int;

/// Whether the object is a number; the same as `complex?`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_number(ctx: Ctx, object: Handle) -> c_int {
    call::predicate(ctx, object, predicates::is_number)
}

/// Whether the object is a real number.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_real(ctx: Ctx, object: Handle) -> c_int {
    call::predicate(ctx, object, predicates::is_real)
}

/// Whether the object is a finite real.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_rational(ctx: Ctx, object: Handle) -> c_int {
    call::predicate(ctx, object, predicates::is_rational)
}

/// Whether the object is an integer. In every dialect but T, 2.0 is one.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_integer(ctx: Ctx, object: Handle) -> c_int {
    call::predicate(ctx, object, predicates::is_integer)
}

/// Whether the object is a number whose imaginary part is zero, exact or not.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_real_valued(ctx: Ctx, object: Handle) -> c_int {
    call::predicate(ctx, object, predicates::is_real_valued)
}

/// Whether the object is `=` to a rational.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_rational_valued(ctx: Ctx, object: Handle) -> c_int {
    call::predicate(ctx, object, predicates::is_rational_valued)
}

/// Whether the object is `=` to an integer.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_integer_valued(ctx: Ctx, object: Handle) -> c_int {
    call::predicate(ctx, object, predicates::is_integer_valued)
}

/// Whether the object is an exact integer.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_exact_integer(ctx: Ctx, object: Handle) -> c_int {
    call::predicate(ctx, object, predicates::is_exact_integer)
}

/// Whether the object is an exact integer from 0 to 255.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_u8(ctx: Ctx, object: Handle) -> c_int {
    call::predicate(ctx, object, predicates::is_u8)
}

/// Whether the object is an exact integer that fits `int64_t`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_fixnum(ctx: Ctx, object: Handle) -> c_int {
    call::predicate(ctx, object, predicates::is_fixnum)
}

/// Whether the object is an exact integer that does not fit `int64_t`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_bignum(ctx: Ctx, object: Handle) -> c_int {
    call::predicate(ctx, object, predicates::is_bignum)
}

/// Whether the object is an exact rational that is not an integer.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_ratio(ctx: Ctx, object: Handle) -> c_int {
    call::predicate(ctx, object, predicates::is_ratio)
}

/// Whether the object is a double, with or without bounds.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_flonum(ctx: Ctx, object: Handle) -> c_int {
    call::predicate(ctx, object, predicates::is_flonum)
}

/// Whether the object is an inexact complex number.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_cflonum(ctx: Ctx, object: Handle) -> c_int {
    call::predicate(ctx, object, predicates::is_cflonum)
}

/// Whether a number is exact.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_exact(ctx: Ctx, z: Handle) -> c_int {
    call::predicate(ctx, z, predicates::is_exact)
}

/// Whether a number is inexact.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_inexact(ctx: Ctx, z: Handle) -> c_int {
    call::predicate(ctx, z, predicates::is_inexact)
}

/// Whether a number is exact, or has bounds and came from operations defined all over them.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_robust(ctx: Ctx, z: Handle) -> c_int {
    call::predicate(ctx, z, predicates::is_robust)
}

/// Whether a number is Kernel's `#undefined`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_undefined(ctx: Ctx, z: Handle) -> c_int {
    call::predicate(ctx, z, predicates::is_undefined)
}

/// Whether no part of a number is infinite or a NaN.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_finite(ctx: Ctx, z: Handle) -> c_int {
    call::predicate(ctx, z, predicates::is_finite)
}

/// Whether a part of a number is infinite.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_infinite(ctx: Ctx, z: Handle) -> c_int {
    call::predicate(ctx, z, predicates::is_infinite)
}

/// Whether a part of a number is a NaN, or has no primary value.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_nan(ctx: Ctx, z: Handle) -> c_int {
    call::predicate(ctx, z, predicates::is_nan)
}

/// Whether `z = 0`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_zero(ctx: Ctx, z: Handle) -> c_int {
    call::predicate(ctx, z, predicates::is_zero)
}

/// Whether `z = 0` is false.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_nonzero(ctx: Ctx, z: Handle) -> c_int {
    call::predicate(ctx, z, predicates::is_nonzero)
}

/// Whether `x > 0`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_positive(ctx: Ctx, x: Handle) -> c_int {
    call::predicate(ctx, x, predicates::is_positive)
}

/// Whether `x < 0`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_negative(ctx: Ctx, x: Handle) -> c_int {
    call::predicate(ctx, x, predicates::is_negative)
}

/// Whether `x <= 0`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_nonpositive(ctx: Ctx, x: Handle) -> c_int {
    call::predicate(ctx, x, predicates::is_nonpositive)
}

/// Whether `x >= 0`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_nonnegative(ctx: Ctx, x: Handle) -> c_int {
    call::predicate(ctx, x, predicates::is_nonnegative)
}

/// Whether an integer is odd.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_odd(ctx: Ctx, n: Handle) -> c_int {
    call::predicate(ctx, n, predicates::is_odd)
}

/// Whether an integer is even.
#[unsafe(no_mangle)]
pub extern "C" fn knum_is_even(ctx: Ctx, n: Handle) -> c_int {
    call::predicate(ctx, n, predicates::is_even)
}
