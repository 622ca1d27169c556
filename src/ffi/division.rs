//! Division with a remainder, on any reals.

use super::abi::{Ctx, Handle, OutHandle};
use super::call;
use crate::error::Status;
use crate::kinds::Rounding::{self, Centered, Euclidean, Floor, Truncate};
use crate::tower::{division, immediate};

#[inline(always)]
fn quotient(ctx: Ctx, a: Handle, b: Handle, rounding: Rounding) -> Handle {
    let shortcut = immediate::division(rounding, a.word(), b.word()).map(|[quotient, _]| quotient);
    call::binary_unless(shortcut, ctx, a, b, move |ctx, a, b| {
        division::quotient(ctx, rounding, a, b)
    })
}

#[inline(always)]
fn remainder(ctx: Ctx, a: Handle, b: Handle, rounding: Rounding) -> Handle {
    let shortcut = immediate::division(rounding, a.word(), b.word()).map(|[_, rest]| rest);
    call::binary_unless(shortcut, ctx, a, b, move |ctx, a, b| {
        division::remainder(ctx, rounding, a, b)
    })
}

#[inline(always)]
fn both(ctx: Ctx, [a, b]: [Handle; 2], results: [OutHandle; 2], rounding: Rounding) -> Status {
    let shortcut = immediate::division(rounding, a.word(), b.word());
    call::pair_unless(shortcut, ctx, [a, b], results, move |ctx, a, b| {
        division::both(ctx, rounding, a, b)
    })
}

/// `a / b` rounded toward minus infinity.
#[unsafe(no_mangle)]
pub extern "C" fn knum_floor_quotient(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    quotient(ctx, a, b, Floor)
}

/// What `knum_floor_quotient` leaves, with the sign of `b`: `modulo`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_floor_remainder(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    remainder(ctx, a, b, Floor)
}

/// `knum_floor_quotient` and `knum_floor_remainder` at once.
#[unsafe(no_mangle)]
pub extern "C" fn knum_floor_divide(
    ctx: Ctx,
    a: Handle,
    b: Handle,
    quotient: OutHandle,
    remainder: OutHandle,
) -> Status {
    both(ctx, [a, b], [quotient, remainder], Floor)
}

/// `a / b` rounded toward zero: `quotient`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_truncate_quotient(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    quotient(ctx, a, b, Truncate)
}

/// What `knum_truncate_quotient` leaves, with the sign of `a`: `remainder`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_truncate_remainder(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    remainder(ctx, a, b, Truncate)
}

/// `knum_truncate_quotient` and `knum_truncate_remainder` at once.
#[unsafe(no_mangle)]
pub extern "C" fn knum_truncate_divide(
    ctx: Ctx,
    a: Handle,
    b: Handle,
    quotient: OutHandle,
    remainder: OutHandle,
) -> Status {
    both(ctx, [a, b], [quotient, remainder], Truncate)
}

/// R6RS's `div`: the quotient that leaves `0 <= r < |b|`. For `/`, see `knum_divide`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_div(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    quotient(ctx, a, b, Euclidean)
}

/// What `knum_div` leaves.
#[unsafe(no_mangle)]
pub extern "C" fn knum_mod(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    remainder(ctx, a, b, Euclidean)
}

/// `knum_div` and `knum_mod` at once.
#[unsafe(no_mangle)]
pub extern "C" fn knum_div_and_mod(
    ctx: Ctx,
    a: Handle,
    b: Handle,
    quotient: OutHandle,
    remainder: OutHandle,
) -> Status {
    both(ctx, [a, b], [quotient, remainder], Euclidean)
}

/// R6RS's `div0`: the quotient that leaves `-|b|/2 <= r < |b|/2`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_div0(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    quotient(ctx, a, b, Centered)
}

/// What `knum_div0` leaves.
#[unsafe(no_mangle)]
pub extern "C" fn knum_mod0(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    remainder(ctx, a, b, Centered)
}

/// `knum_div0` and `knum_mod0` at once.
#[unsafe(no_mangle)]
pub extern "C" fn knum_div0_and_mod0(
    ctx: Ctx,
    a: Handle,
    b: Handle,
    quotient: OutHandle,
    remainder: OutHandle,
) -> Status {
    both(ctx, [a, b], [quotient, remainder], Centered)
}

/// `a / b` rounded toward zero, as an exact integer even for inexact reals: T's `DIV`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_integer_quotient(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    call::binary(ctx, a, b, |ctx, a, b| division::exact_quotient(ctx, Truncate, a, b))
}
