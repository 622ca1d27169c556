//! Division with a remainder, on any reals.

use super::abi::{Ctx, Handle, OutHandle};
use super::enter;
use crate::error::Status;
use crate::tower::division;

/// `a / b` rounded toward minus infinity.
#[unsafe(no_mangle)]
pub extern "C" fn knum_floor_quotient(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || division::FLOOR_QUOTIENT)
}

/// What `knum_floor_quotient` leaves, with the sign of `b`: `modulo`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_floor_remainder(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || division::FLOOR_REMAINDER)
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
    enter::pair(ctx, [a, b], [quotient, remainder], || division::FLOOR_DIVIDE)
}

/// `a / b` rounded toward zero: `quotient`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_truncate_quotient(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || division::TRUNCATE_QUOTIENT)
}

/// What `knum_truncate_quotient` leaves, with the sign of `a`: `remainder`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_truncate_remainder(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || division::TRUNCATE_REMAINDER)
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
    enter::pair(ctx, [a, b], [quotient, remainder], || division::TRUNCATE_DIVIDE)
}

/// `a / b` rounded toward plus infinity.
#[unsafe(no_mangle)]
pub extern "C" fn knum_ceiling_quotient(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || division::CEILING_QUOTIENT)
}

/// What `knum_ceiling_quotient` leaves, with the sign opposite to that of `b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_ceiling_remainder(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || division::CEILING_REMAINDER)
}

/// `knum_ceiling_quotient` and `knum_ceiling_remainder` at once.
#[unsafe(no_mangle)]
pub extern "C" fn knum_ceiling_divide(
    ctx: Ctx,
    a: Handle,
    b: Handle,
    quotient: OutHandle,
    remainder: OutHandle,
) -> Status {
    enter::pair(ctx, [a, b], [quotient, remainder], || division::CEILING_DIVIDE)
}

/// `a / b` rounded to the nearest integer, and in a tie to the even one.
#[unsafe(no_mangle)]
pub extern "C" fn knum_round_quotient(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || division::ROUND_QUOTIENT)
}

/// What `knum_round_quotient` leaves: `|r| <= |b|/2`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_round_remainder(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || division::ROUND_REMAINDER)
}

/// `knum_round_quotient` and `knum_round_remainder` at once.
#[unsafe(no_mangle)]
pub extern "C" fn knum_round_divide(
    ctx: Ctx,
    a: Handle,
    b: Handle,
    quotient: OutHandle,
    remainder: OutHandle,
) -> Status {
    enter::pair(ctx, [a, b], [quotient, remainder], || division::ROUND_DIVIDE)
}

/// R6RS's `div`: the quotient that leaves `0 <= r < |b|`. For `/`, see `knum_divide`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_div(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || division::DIV)
}

/// What `knum_div` leaves.
#[unsafe(no_mangle)]
pub extern "C" fn knum_mod(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || division::MOD)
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
    enter::pair(ctx, [a, b], [quotient, remainder], || division::DIV_AND_MOD)
}

/// R6RS's `div0`: the quotient that leaves `-|b|/2 <= r < |b|/2`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_div0(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || division::DIV0)
}

/// What `knum_div0` leaves.
#[unsafe(no_mangle)]
pub extern "C" fn knum_mod0(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || division::MOD0)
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
    enter::pair(ctx, [a, b], [quotient, remainder], || division::DIV0_AND_MOD0)
}

/// `a / b` rounded toward zero, as an exact integer even for inexact reals: T's `DIV`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_integer_quotient(ctx: Ctx, a: Handle, b: Handle) -> Handle {
    enter::binary(ctx, a, b, || division::INTEGER_QUOTIENT)
}
