//! Rounding, exactness and fractions.

use super::abi::{Ctx, Handle};
use super::call;
use crate::kinds::Rounding::{Ceiling, Floor, Nearest, Truncate};
use crate::tower::{division, exactness, rationalize, rounding};

/// `x` rounded toward minus infinity, to an integer of the same exactness.
#[unsafe(no_mangle)]
pub extern "C" fn knum_floor(ctx: Ctx, x: Handle) -> Handle {
    call::unary(ctx, x, |ctx, x| rounding::round(ctx, Floor, x))
}

/// `x` rounded toward plus infinity, to an integer of the same exactness.
#[unsafe(no_mangle)]
pub extern "C" fn knum_ceiling(ctx: Ctx, x: Handle) -> Handle {
    call::unary(ctx, x, |ctx, x| rounding::round(ctx, Ceiling, x))
}

/// `x` rounded toward zero, to an integer of the same exactness.
#[unsafe(no_mangle)]
pub extern "C" fn knum_truncate(ctx: Ctx, x: Handle) -> Handle {
    call::unary(ctx, x, |ctx, x| rounding::round(ctx, Truncate, x))
}

/// `x` rounded to the nearest integer, ties to even.
#[unsafe(no_mangle)]
pub extern "C" fn knum_round(ctx: Ctx, x: Handle) -> Handle {
    call::unary(ctx, x, |ctx, x| rounding::round(ctx, Nearest, x))
}

/// `x` rounded toward minus infinity, to a multiple of `step`. Exact if `step` is.
#[unsafe(no_mangle)]
pub extern "C" fn knum_floor_to_multiple(ctx: Ctx, x: Handle, step: Handle) -> Handle {
    call::binary(ctx, x, step, |ctx, x, step| division::to_multiple(ctx, Floor, x, step))
}

/// `x` rounded toward plus infinity, to a multiple of `step`. Exact if `step` is.
#[unsafe(no_mangle)]
pub extern "C" fn knum_ceiling_to_multiple(ctx: Ctx, x: Handle, step: Handle) -> Handle {
    call::binary(ctx, x, step, |ctx, x, step| division::to_multiple(ctx, Ceiling, x, step))
}

/// `x` rounded toward zero, to a multiple of `step`. Exact if `step` is.
#[unsafe(no_mangle)]
pub extern "C" fn knum_truncate_to_multiple(ctx: Ctx, x: Handle, step: Handle) -> Handle {
    call::binary(ctx, x, step, |ctx, x, step| division::to_multiple(ctx, Truncate, x, step))
}

/// `x` rounded to the nearest multiple of `step`, ties to an even multiple. Exact if `step` is.
#[unsafe(no_mangle)]
pub extern "C" fn knum_round_to_multiple(ctx: Ctx, x: Handle, step: Handle) -> Handle {
    call::binary(ctx, x, step, |ctx, x, step| division::to_multiple(ctx, Nearest, x, step))
}

/// `x` rounded toward zero, as an exact integer: T's `->INTEGER`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_truncate_to_integer(ctx: Ctx, x: Handle) -> Handle {
    call::unary(ctx, x, rounding::to_integer)
}

/// The exact number equal to `z`. A NaN has none; nor has an infinity, outside Kernel.
#[unsafe(no_mangle)]
pub extern "C" fn knum_exact(ctx: Ctx, z: Handle) -> Handle {
    call::unary(ctx, z, exactness::exact)
}

/// The inexact number nearest `z`, ties to even.
#[unsafe(no_mangle)]
pub extern "C" fn knum_inexact(ctx: Ctx, z: Handle) -> Handle {
    call::unary(ctx, z, exactness::inexact)
}

/// The plain double nearest a real.
#[unsafe(no_mangle)]
pub extern "C" fn knum_real_to_flonum(ctx: Ctx, x: Handle) -> Handle {
    call::unary(ctx, x, exactness::to_flonum)
}

/// The numerator of a rational in lowest terms, with its exactness.
#[unsafe(no_mangle)]
pub extern "C" fn knum_numerator(ctx: Ctx, q: Handle) -> Handle {
    call::unary(ctx, q, rounding::numerator)
}

/// The denominator of a rational in lowest terms, with its exactness. It is positive.
#[unsafe(no_mangle)]
pub extern "C" fn knum_denominator(ctx: Ctx, q: Handle) -> Handle {
    call::unary(ctx, q, rounding::denominator)
}

/// The simplest rational within `tolerance` of `x`; inexact if either is.
#[unsafe(no_mangle)]
pub extern "C" fn knum_rationalize(ctx: Ctx, x: Handle, tolerance: Handle) -> Handle {
    call::binary(ctx, x, tolerance, rationalize::rationalize)
}

/// The simplest rational from `low` to `high`; inexact if either is.
#[unsafe(no_mangle)]
pub extern "C" fn knum_simplest_rational(ctx: Ctx, low: Handle, high: Handle) -> Handle {
    call::binary(ctx, low, high, rationalize::simplest_rational)
}

/// The simplest rational within `delta` of `x`, always exact.
#[unsafe(no_mangle)]
pub extern "C" fn knum_approximate(ctx: Ctx, x: Handle, delta: Handle) -> Handle {
    call::binary(ctx, x, delta, |ctx, x, delta| rationalize::approximate(ctx, x, Some(delta)))
}

/// The simplest exact rational that `knum_inexact` takes back to `x`: 1/10 for 0.1. An integer keeps its value.
#[unsafe(no_mangle)]
pub extern "C" fn knum_approximate_closely(ctx: Ctx, x: Handle) -> Handle {
    call::unary(ctx, x, |ctx, x| rationalize::approximate(ctx, x, None))
}
