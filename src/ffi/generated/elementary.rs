//! The elementary functions.

// Generated from catalogue/elementary.toml by `make generated`. Do not edit.

use crate::context::DEFAULT;
use crate::ffi::abi::{Ctx, Handle, OwnedHandle};
use crate::ffi::{call, enter};
use crate::tower::elementary;
use crate::value::Value;
use std::f64::consts;

/// The double nearest pi.
/// Each elementary function is exact where exact arguments have a rational result. Any other real
/// result is correctly rounded. Each part of a complex one is within 4 ulp, or 1 if it is no
/// double. The dialect decides what a real argument with a complex result gives.
#[cfg(chapter = "elementary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_pi() -> OwnedHandle {
    call::handle(Ctx::NULL, || Value::flonum(consts::PI, &DEFAULT.meter))
}

/// The double nearest `e`.
#[cfg(chapter = "elementary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_e() -> OwnedHandle {
    call::handle(Ctx::NULL, || Value::flonum(consts::E, &DEFAULT.meter))
}

/// `e` to the power `z`.
#[cfg(chapter = "elementary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_exp(ctx: Ctx, z: Handle) -> OwnedHandle {
    enter::unary(ctx, z, || elementary::EXP)
}

/// The natural logarithm of `z`. An exact zero is `KNUM_ERR_DOMAIN`.
#[cfg(chapter = "elementary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_log(ctx: Ctx, z: Handle) -> OwnedHandle {
    enter::unary(ctx, z, || elementary::LOG)
}

/// The principal square root of `z`.
#[cfg(chapter = "elementary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_sqrt(ctx: Ctx, z: Handle) -> OwnedHandle {
    enter::unary(ctx, z, || elementary::SQRT)
}

/// The sine of `z`.
#[cfg(chapter = "elementary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_sin(ctx: Ctx, z: Handle) -> OwnedHandle {
    enter::unary(ctx, z, || elementary::SIN)
}

/// The cosine of `z`.
#[cfg(chapter = "elementary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_cos(ctx: Ctx, z: Handle) -> OwnedHandle {
    enter::unary(ctx, z, || elementary::COS)
}

/// The tangent of `z`.
#[cfg(chapter = "elementary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_tan(ctx: Ctx, z: Handle) -> OwnedHandle {
    enter::unary(ctx, z, || elementary::TAN)
}

/// The inverse sine of `z`.
#[cfg(chapter = "elementary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_asin(ctx: Ctx, z: Handle) -> OwnedHandle {
    enter::unary(ctx, z, || elementary::ASIN)
}

/// The inverse cosine of `z`.
#[cfg(chapter = "elementary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_acos(ctx: Ctx, z: Handle) -> OwnedHandle {
    enter::unary(ctx, z, || elementary::ACOS)
}

/// The inverse tangent of `z`. An exact `+i` or `-i` is `KNUM_ERR_DOMAIN`.
#[cfg(chapter = "elementary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_atan(ctx: Ctx, z: Handle) -> OwnedHandle {
    enter::unary(ctx, z, || elementary::ATAN)
}

/// The hyperbolic sine of `z`.
#[cfg(chapter = "elementary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_sinh(ctx: Ctx, z: Handle) -> OwnedHandle {
    enter::unary(ctx, z, || elementary::SINH)
}

/// The hyperbolic cosine of `z`.
#[cfg(chapter = "elementary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_cosh(ctx: Ctx, z: Handle) -> OwnedHandle {
    enter::unary(ctx, z, || elementary::COSH)
}

/// The hyperbolic tangent of `z`.
#[cfg(chapter = "elementary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_tanh(ctx: Ctx, z: Handle) -> OwnedHandle {
    enter::unary(ctx, z, || elementary::TANH)
}

/// The inverse hyperbolic sine of `z`.
#[cfg(chapter = "elementary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_asinh(ctx: Ctx, z: Handle) -> OwnedHandle {
    enter::unary(ctx, z, || elementary::ASINH)
}

/// The inverse hyperbolic cosine of `z`.
#[cfg(chapter = "elementary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_acosh(ctx: Ctx, z: Handle) -> OwnedHandle {
    enter::unary(ctx, z, || elementary::ACOSH)
}

/// The inverse hyperbolic tangent of `z`. An exact 1 or -1 is `KNUM_ERR_DOMAIN`.
#[cfg(chapter = "elementary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_atanh(ctx: Ctx, z: Handle) -> OwnedHandle {
    enter::unary(ctx, z, || elementary::ATANH)
}

/// The logarithm of `z` in base `base`.
#[cfg(chapter = "elementary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_log_base(ctx: Ctx, z: Handle, base: Handle) -> OwnedHandle {
    enter::binary(ctx, z, base, || elementary::LOG_BASE)
}

/// The angle of the point `(x, y)`, from -pi to pi. Two exact zeros are `KNUM_ERR_DOMAIN`, except
/// in Kawa and LispKit. This is `(atan y x)`. T's `(atan2 x y)` has its arguments in the other
/// order.
#[cfg(chapter = "elementary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_atan2(ctx: Ctx, y: Handle, x: Handle) -> OwnedHandle {
    enter::binary(ctx, y, x, || elementary::ATAN2)
}

/// The complex number with that `magnitude` and `angle`.
#[cfg(chapter = "elementary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_make_polar(ctx: Ctx, magnitude: Handle, angle: Handle) -> OwnedHandle {
    enter::binary(ctx, magnitude, angle, || elementary::MAKE_POLAR)
}

/// The distance of `z` from zero.
#[cfg(chapter = "elementary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_magnitude(ctx: Ctx, z: Handle) -> OwnedHandle {
    enter::unary(ctx, z, || elementary::MAGNITUDE)
}

/// The angle of `z`, from -pi to pi: exact 0 for an exact real that is not negative.
#[cfg(chapter = "elementary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_angle(ctx: Ctx, z: Handle) -> OwnedHandle {
    enter::unary(ctx, z, || elementary::ANGLE)
}

/// `e` to the power `x`, less 1, for a real `x`. No digits are lost near zero.
#[cfg(chapter = "elementary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_expm1(ctx: Ctx, x: Handle) -> OwnedHandle {
    enter::unary(ctx, x, || elementary::EXPM1)
}

/// The natural logarithm of `1 + x`, for a real `x`. No digits are lost near zero. An exact -1 is
/// `KNUM_ERR_DOMAIN`, and below -1 the dialect decides, as it does for `knum_log` below zero.
#[cfg(chapter = "elementary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_log1p(ctx: Ctx, x: Handle) -> OwnedHandle {
    enter::unary(ctx, x, || elementary::LOG1P)
}

/// The logarithm in base 2 of a real `x`. An exact zero is `KNUM_ERR_DOMAIN`, and below zero the
/// dialect decides, as it does for `knum_log`.
#[cfg(chapter = "elementary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_log2(ctx: Ctx, x: Handle) -> OwnedHandle {
    enter::unary(ctx, x, || elementary::LOG2)
}

/// The logarithm in base 10 of a real `x`. An exact zero is `KNUM_ERR_DOMAIN`, and below zero the
/// dialect decides, as it does for `knum_log`.
#[cfg(chapter = "elementary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_log10(ctx: Ctx, x: Handle) -> OwnedHandle {
    enter::unary(ctx, x, || elementary::LOG10)
}

/// The real cube root of a real `x`, which has the sign of `x`.
#[cfg(chapter = "elementary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_cbrt(ctx: Ctx, x: Handle) -> OwnedHandle {
    enter::unary(ctx, x, || elementary::CBRT)
}

/// The distance of the point `(x, y)` from the origin, for reals. An infinity outweighs a NaN.
#[cfg(chapter = "elementary")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_hypot(ctx: Ctx, x: Handle, y: Handle) -> OwnedHandle {
    enter::binary(ctx, x, y, || elementary::HYPOT)
}
