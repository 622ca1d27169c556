//! Kernel's infinities and bounded reals.

// Generated from catalogue/kernel.toml by `make generated`. Do not edit.

use crate::error::Status;
use crate::ffi::abi::{Ctx, Handle, OutHandle, OwnedHandle};
use crate::ffi::{call, enter};
use crate::tower::bounded;

/// An inexact real with the value of `middle`, bounded by `low` and `high`. It has the primary
/// value and robustness of `middle`, the lower bound of `low` and the upper bound of `high`,
/// widened if need be to contain `middle`.
#[cfg(chapter = "bounds")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_make_inexact(
    ctx: Ctx,
    low: Handle,
    middle: Handle,
    high: Handle,
) -> OwnedHandle {
    call::handle(ctx, || {
        bounded::make_inexact(ctx.get(), low.get(0)?, middle.get(1)?, high.get(2)?)
    })
}

/// An exact real as a robust inexact one with the tightest bounds; an inexact one as it is.
#[cfg(chapter = "bounds")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_real_to_inexact(ctx: Ctx, x: Handle) -> OwnedHandle {
    enter::unary(ctx, x, || bounded::REAL_TO_INEXACT)
}

/// The primary value of an inexact real, robust and with bounds equal to it; an exact real as it
/// is.
#[cfg(chapter = "bounds")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_real_internal_primary(ctx: Ctx, x: Handle) -> OwnedHandle {
    enter::unary(ctx, x, || bounded::INTERNAL_PRIMARY)
}

/// The primary value of a real, as an exact number.
#[cfg(chapter = "bounds")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_real_exact_primary(ctx: Ctx, x: Handle) -> OwnedHandle {
    enter::unary(ctx, x, || bounded::EXACT_PRIMARY)
}

/// The bounds of a real, with its exactness. Those of a plain double are infinite.
#[cfg(chapter = "bounds")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_real_internal_bounds(
    ctx: Ctx,
    x: Handle,
    lower: OutHandle,
    upper: OutHandle,
) -> Status {
    call::pair(ctx, lower, upper, || bounded::internal_bounds(ctx.get(), x.get(0)?))
}

/// The bounds of a real, as exact numbers.
#[cfg(chapter = "bounds")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_real_exact_bounds(
    ctx: Ctx,
    x: Handle,
    lower: OutHandle,
    upper: OutHandle,
) -> Status {
    call::pair(ctx, lower, upper, || bounded::exact_bounds(ctx.get(), x.get(0)?))
}
