//! Division with a remainder, on any reals.

use super::abi::{Ctx, Handle, OutHandle};
use super::call;
use crate::error::Status;
use crate::kinds::Rounding::{Centered, Euclidean, Floor, Truncate};
use crate::tower::{division, immediate};

/// `a / b` rounded toward minus infinity.
#[unsafe(no_mangle)]
pub extern "C" fn knum_floor_quotient(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    let shortcut = immediate::division(Floor, a.word(), b.word()).map(|[q, _]| q);
    call::binary_unless(shortcut, ctx, a, b, |ctx, a, b| division::quotient(ctx, Floor, a, b))
}

/// What `knum_floor_quotient` leaves, with the sign of `b`: `modulo`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_floor_remainder(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    let shortcut = immediate::division(Floor, a.word(), b.word()).map(|[_, r]| r);
    call::binary_unless(shortcut, ctx, a, b, |ctx, a, b| division::remainder(ctx, Floor, a, b))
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
    let shortcut = immediate::division(Floor, a.word(), b.word());
    call::pair_unless(shortcut, ctx, [a, b], [quotient, remainder], |ctx, a, b| {
        division::both(ctx, Floor, a, b)
    })
}

/// `a / b` rounded toward zero: `quotient`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_truncate_quotient(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    let shortcut = immediate::division(Truncate, a.word(), b.word()).map(|[q, _]| q);
    call::binary_unless(shortcut, ctx, a, b, |ctx, a, b| division::quotient(ctx, Truncate, a, b))
}

/// What `knum_truncate_quotient` leaves, with the sign of `a`: `remainder`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_truncate_remainder(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    let shortcut = immediate::division(Truncate, a.word(), b.word()).map(|[_, r]| r);
    call::binary_unless(shortcut, ctx, a, b, |ctx, a, b| division::remainder(ctx, Truncate, a, b))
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
    let shortcut = immediate::division(Truncate, a.word(), b.word());
    call::pair_unless(shortcut, ctx, [a, b], [quotient, remainder], |ctx, a, b| {
        division::both(ctx, Truncate, a, b)
    })
}

/// R6RS's `div`: the quotient that leaves `0 <= r < |b|`. For `/`, see `knum_divide`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_div(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    let shortcut = immediate::division(Euclidean, a.word(), b.word()).map(|[q, _]| q);
    call::binary_unless(shortcut, ctx, a, b, |ctx, a, b| division::quotient(ctx, Euclidean, a, b))
}

/// What `knum_div` leaves.
#[unsafe(no_mangle)]
pub extern "C" fn knum_mod(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    let shortcut = immediate::division(Euclidean, a.word(), b.word()).map(|[_, r]| r);
    call::binary_unless(shortcut, ctx, a, b, |ctx, a, b| division::remainder(ctx, Euclidean, a, b))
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
    let shortcut = immediate::division(Euclidean, a.word(), b.word());
    call::pair_unless(shortcut, ctx, [a, b], [quotient, remainder], |ctx, a, b| {
        division::both(ctx, Euclidean, a, b)
    })
}

/// R6RS's `div0`: the quotient that leaves `-|b|/2 <= r < |b|/2`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_div0(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    let shortcut = immediate::division(Centered, a.word(), b.word()).map(|[q, _]| q);
    call::binary_unless(shortcut, ctx, a, b, |ctx, a, b| division::quotient(ctx, Centered, a, b))
}

/// What `knum_div0` leaves.
#[unsafe(no_mangle)]
pub extern "C" fn knum_mod0(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    let shortcut = immediate::division(Centered, a.word(), b.word()).map(|[_, r]| r);
    call::binary_unless(shortcut, ctx, a, b, |ctx, a, b| division::remainder(ctx, Centered, a, b))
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
    let shortcut = immediate::division(Centered, a.word(), b.word());
    call::pair_unless(shortcut, ctx, [a, b], [quotient, remainder], |ctx, a, b| {
        division::both(ctx, Centered, a, b)
    })
}

/// `a / b` rounded toward zero, as an exact integer even for inexact reals: T's `DIV`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_integer_quotient(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    call::binary(ctx, a, b, |ctx, a, b| division::exact_quotient(ctx, Truncate, a, b))
}
