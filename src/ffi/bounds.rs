//! Kernel's infinities and bounded reals.

use super::abi::{Ctx, Handle, OutHandle};
use super::{call, enter};
use crate::error::Status;
use crate::tower::{bounded, outcome};
use crate::value::{Special, Value};
use std::ffi::c_int;

/// `#e-infinity` if `sign` is negative, else `#e+infinity`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_exact_infinity(sign: c_int) -> Handle {
    outcome::exact_infinity(sign.into()).into()
}

/// `#real`, the real with no primary value.
#[unsafe(no_mangle)]
pub extern "C" fn knum_no_primary_value() -> Handle {
    Value::from(Special::NoPrimary).into()
}

/// `#undefined`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_undefined() -> Handle {
    Value::from(Special::Undefined).into()
}

/// An inexact real with the primary value and robustness of `middle`, the lower bound of `low` and
/// the upper bound of `high`, widened if need be to contain `middle`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_make_inexact(ctx: Ctx, low: Handle, middle: Handle, high: Handle) -> Handle {
    call::handle(ctx, || {
        bounded::make_inexact(ctx.get(), low.get(0)?, middle.get(1)?, high.get(2)?)
    })
}

/// An exact real as a robust inexact one with the tightest bounds; an inexact one as it is.
#[unsafe(no_mangle)]
pub extern "C" fn knum_real_to_inexact(ctx: Ctx, x: Handle) -> Handle {
    enter::unary(ctx, x, || bounded::REAL_TO_INEXACT)
}

/// The primary value of an inexact real, robust and with bounds equal to it; an exact real as it
/// is.
#[unsafe(no_mangle)]
pub extern "C" fn knum_real_internal_primary(ctx: Ctx, x: Handle) -> Handle {
    enter::unary(ctx, x, || bounded::INTERNAL_PRIMARY)
}

/// The primary value of a real, as an exact number: `real->exact`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_real_exact_primary(ctx: Ctx, x: Handle) -> Handle {
    enter::unary(ctx, x, || bounded::EXACT_PRIMARY)
}

/// The bounds of a real, with its exactness. Those of a plain double are infinite.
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
#[unsafe(no_mangle)]
pub extern "C" fn knum_real_exact_bounds(
    ctx: Ctx,
    x: Handle,
    lower: OutHandle,
    upper: OutHandle,
) -> Status {
    call::pair(ctx, lower, upper, || bounded::exact_bounds(ctx.get(), x.get(0)?))
}
