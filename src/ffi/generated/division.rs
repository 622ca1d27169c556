//! Division with a remainder, on any reals.

// Generated from catalogue/division.toml by `make generated`. Do not edit.

use crate::error::Status;
use crate::ffi::abi::{Ctx, Handle, OutHandle, OwnedHandle};
use crate::ffi::enter;
use crate::tower::division;

/// `a / b` rounded toward minus infinity.
#[unsafe(no_mangle)]
pub extern "C" fn knum_floor_quotient(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || division::FLOOR_QUOTIENT)
}

/// What is left when `a / b` is rounded toward minus infinity, with the sign of `b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_floor_remainder(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || division::FLOOR_REMAINDER)
}

/// `a / b` rounded toward minus infinity, and what is left.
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

/// `a / b` rounded toward zero.
#[unsafe(no_mangle)]
pub extern "C" fn knum_truncate_quotient(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || division::TRUNCATE_QUOTIENT)
}

/// What is left when `a / b` is rounded toward zero, with the sign of `a`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_truncate_remainder(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || division::TRUNCATE_REMAINDER)
}

/// `a / b` rounded toward zero, and what is left.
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
pub extern "C" fn knum_ceiling_quotient(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || division::CEILING_QUOTIENT)
}

/// What is left when `a / b` is rounded toward plus infinity, with the sign opposite to that of
/// `b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_ceiling_remainder(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || division::CEILING_REMAINDER)
}

/// `a / b` rounded toward plus infinity, and what is left.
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
pub extern "C" fn knum_round_quotient(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || division::ROUND_QUOTIENT)
}

/// What is left when `a / b` is rounded to the nearest integer, ties to even.
#[unsafe(no_mangle)]
pub extern "C" fn knum_round_remainder(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || division::ROUND_REMAINDER)
}

/// `a / b` rounded to the nearest integer, ties to even, and what is left.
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

/// The quotient of `a` by `b` that leaves `0 <= r < |b|`. For `/`, see `knum_divide`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_div(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || division::DIV)
}

/// The remainder of `a` by `b` with `0 <= r < |b|`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_mod(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || division::MOD)
}

/// The quotient and the remainder of `a` by `b`, with `0 <= r < |b|`.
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

/// The quotient of `a` by `b` that leaves `-|b|/2 <= r < |b|/2`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_div0(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || division::DIV0)
}

/// The remainder of `a` by `b` with `-|b|/2 <= r < |b|/2`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_mod0(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || division::MOD0)
}

/// The quotient and the remainder of `a` by `b`, with `-|b|/2 <= r < |b|/2`.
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

/// `a / b` rounded toward zero, as an exact integer even for inexact reals.
#[unsafe(no_mangle)]
pub extern "C" fn knum_integer_quotient(ctx: Ctx, a: Handle, b: Handle) -> OwnedHandle {
    enter::binary(ctx, a, b, || division::INTEGER_QUOTIENT)
}
