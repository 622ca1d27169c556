//! Rounding, exactness and fractions.

// Generated from catalogue/rounding.toml by `make generated`. Do not edit.

use crate::ffi::abi::{Ctx, Handle, OwnedHandle};
use crate::ffi::enter;
use crate::tower::{division, exactness, rationalize, rounding};

/// `x` rounded toward minus infinity, to an integer of the same exactness.
#[cfg(chapter = "ratios")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_floor(ctx: Ctx, x: Handle) -> OwnedHandle {
    enter::unary(ctx, x, || rounding::FLOOR)
}

/// `x` rounded toward plus infinity, to an integer of the same exactness.
#[cfg(chapter = "ratios")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_ceiling(ctx: Ctx, x: Handle) -> OwnedHandle {
    enter::unary(ctx, x, || rounding::CEILING)
}

/// `x` rounded toward zero, to an integer of the same exactness.
#[cfg(chapter = "ratios")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_truncate(ctx: Ctx, x: Handle) -> OwnedHandle {
    enter::unary(ctx, x, || rounding::TRUNCATE)
}

/// `x` rounded to the nearest integer of the same exactness, ties to even.
#[cfg(chapter = "ratios")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_round(ctx: Ctx, x: Handle) -> OwnedHandle {
    enter::unary(ctx, x, || rounding::ROUND)
}

/// `x` rounded toward minus infinity, to a multiple of `step`. Exact if `step` is.
#[cfg(chapter = "ratios")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_floor_to_multiple(ctx: Ctx, x: Handle, step: Handle) -> OwnedHandle {
    enter::binary(ctx, x, step, || division::FLOOR_TO_MULTIPLE)
}

/// `x` rounded toward plus infinity, to a multiple of `step`. Exact if `step` is.
#[cfg(chapter = "ratios")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_ceiling_to_multiple(ctx: Ctx, x: Handle, step: Handle) -> OwnedHandle {
    enter::binary(ctx, x, step, || division::CEILING_TO_MULTIPLE)
}

/// `x` rounded toward zero, to a multiple of `step`. Exact if `step` is.
#[cfg(chapter = "ratios")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_truncate_to_multiple(ctx: Ctx, x: Handle, step: Handle) -> OwnedHandle {
    enter::binary(ctx, x, step, || division::TRUNCATE_TO_MULTIPLE)
}

/// `x` rounded to the nearest multiple of `step`, ties to an even multiple. Exact if `step` is.
#[cfg(chapter = "ratios")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_round_to_multiple(ctx: Ctx, x: Handle, step: Handle) -> OwnedHandle {
    enter::binary(ctx, x, step, || division::ROUND_TO_MULTIPLE)
}

/// `x` rounded toward zero, as an exact integer.
#[cfg(chapter = "ratios")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_truncate_to_integer(ctx: Ctx, x: Handle) -> OwnedHandle {
    enter::unary(ctx, x, || rounding::TO_INTEGER)
}

/// The exact number equal to `z`. A NaN has none; nor has an infinity, outside Kernel.
#[cfg(chapter = "flonums")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_exact(ctx: Ctx, z: Handle) -> OwnedHandle {
    enter::unary(ctx, z, || exactness::EXACT)
}

/// The inexact number nearest `z`, ties to even.
#[cfg(chapter = "flonums")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_inexact(ctx: Ctx, z: Handle) -> OwnedHandle {
    enter::unary(ctx, z, || exactness::INEXACT)
}

/// The plain double nearest a real.
#[cfg(chapter = "flonums")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_real_to_flonum(ctx: Ctx, x: Handle) -> OwnedHandle {
    enter::unary(ctx, x, || exactness::TO_FLONUM)
}

/// The numerator of a rational in lowest terms, with its exactness.
#[cfg(chapter = "ratios")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_numerator(ctx: Ctx, q: Handle) -> OwnedHandle {
    enter::unary(ctx, q, || rounding::NUMERATOR)
}

/// The denominator of a rational in lowest terms, with its exactness. It is positive.
#[cfg(chapter = "ratios")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_denominator(ctx: Ctx, q: Handle) -> OwnedHandle {
    enter::unary(ctx, q, || rounding::DENOMINATOR)
}

/// The simplest rational within `tolerance` of `x`; inexact if either is.
#[cfg(chapter = "ratios")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_rationalize(ctx: Ctx, x: Handle, tolerance: Handle) -> OwnedHandle {
    enter::binary(ctx, x, tolerance, || rationalize::RATIONALIZE)
}

/// The simplest rational from `low` to `high`; inexact if either is.
#[cfg(chapter = "ratios")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_simplest_rational(ctx: Ctx, low: Handle, high: Handle) -> OwnedHandle {
    enter::binary(ctx, low, high, || rationalize::SIMPLEST_RATIONAL)
}

/// The simplest rational within `delta` of `x`, always exact.
#[cfg(chapter = "ratios")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_approximate(ctx: Ctx, x: Handle, delta: Handle) -> OwnedHandle {
    enter::binary(ctx, x, delta, || rationalize::APPROXIMATE)
}

/// The simplest exact rational whose nearest double is `x`. An integer keeps its value.
#[cfg(chapter = "ratios")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_approximate_closely(ctx: Ctx, x: Handle) -> OwnedHandle {
    enter::unary(ctx, x, || rationalize::APPROXIMATE_CLOSELY)
}
