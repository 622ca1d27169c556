//! Singles and long floats.

// Generated from catalogue/floats.toml by `make generated`. Do not edit.

use crate::error::Status;
use crate::ffi::abi::{Ctx, Handle, OutHandle, OwnedHandle};
use crate::ffi::enter;
use crate::tower::floats;

/// The bits in the significand of an inexact number: 24 for a single and 53 for a double.
#[cfg(chapter = "long-floats")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_precision(ctx: Ctx, z: Handle) -> OwnedHandle {
    enter::unary(ctx, z, || floats::PRECISION)
}

/// `z` rounded to an IEEE single, in one step.
#[cfg(chapter = "singles")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_single(ctx: Ctx, z: Handle) -> OwnedHandle {
    enter::unary(ctx, z, || floats::SINGLE)
}

/// The exact integers for which a finite float is `mantissa * 2^exponent`. The mantissa is odd, or
/// both are 0.
#[cfg(chapter = "long-floats")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_decode_float(
    ctx: Ctx,
    x: Handle,
    mantissa: OutHandle,
    exponent: OutHandle,
) -> Status {
    enter::pair_of_one(ctx, x, [mantissa, exponent], || floats::DECODE)
}

/// `x * 2^n`, rounded once to the format of `x`, or to the context's if `x` is exact.
#[cfg(chapter = "long-floats")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_scale_float(ctx: Ctx, x: Handle, n: Handle) -> OwnedHandle {
    enter::binary(ctx, x, n, || floats::SCALE)
}
