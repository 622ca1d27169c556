//! The elementary and special functions, on bare doubles.

// Generated from catalogue/flonum_functions.toml by `make generated`. Do not edit.

use crate::elementary::{Function, RealFunction, double};
use crate::error::Status;
use crate::ffi::abi::{Ctx, OutF64};
use crate::ffi::call;
use crate::limbs::fused_mul_add;
use crate::tower::bessel;

/// `e` to the power `x`.
/// The elementary functions of bare doubles are correctly rounded and follow IEEE 754: an argument
/// with no real result gives a NaN.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_exp(x: f64) -> f64 {
    call::double(|| Function::Exp.of_double(x))
}

/// 2 to the power `x`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_exp2(x: f64) -> f64 {
    call::double(|| double::exp2(x))
}

/// The natural logarithm of `x`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_log(x: f64) -> f64 {
    call::double(|| Function::Log.of_double(x))
}

/// The square root of `x`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_sqrt(x: f64) -> f64 {
    call::double(|| Function::Sqrt.of_double(x))
}

/// The sine of `x`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_sin(x: f64) -> f64 {
    call::double(|| Function::Sin.of_double(x))
}

/// The cosine of `x`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_cos(x: f64) -> f64 {
    call::double(|| Function::Cos.of_double(x))
}

/// The tangent of `x`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_tan(x: f64) -> f64 {
    call::double(|| Function::Tan.of_double(x))
}

/// The inverse sine of `x`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_asin(x: f64) -> f64 {
    call::double(|| Function::Asin.of_double(x))
}

/// The inverse cosine of `x`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_acos(x: f64) -> f64 {
    call::double(|| Function::Acos.of_double(x))
}

/// The inverse tangent of `x`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_atan(x: f64) -> f64 {
    call::double(|| Function::Atan.of_double(x))
}

/// The logarithm of `x` in base `base`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_log_base(x: f64, base: f64) -> f64 {
    call::double(|| double::log_base(x, base))
}

/// The angle of the point `(x, y)`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_atan2(y: f64, x: f64) -> f64 {
    call::double(|| double::atan2(y, x))
}

/// `base` to the power `exponent`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_expt(base: f64, exponent: f64) -> f64 {
    call::double(|| double::pow(base, exponent))
}

/// `e` to the power `x`, less 1.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_expm1(x: f64) -> f64 {
    call::double(|| RealFunction::Expm1.of_double(x))
}

/// The natural logarithm of `1 + x`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_log1p(x: f64) -> f64 {
    call::double(|| RealFunction::Log1p.of_double(x))
}

/// The logarithm of `x` in base 2.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_log2(x: f64) -> f64 {
    call::double(|| RealFunction::Log2.of_double(x))
}

/// The logarithm of `x` in base 10.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_log10(x: f64) -> f64 {
    call::double(|| RealFunction::Log10.of_double(x))
}

/// The real cube root of `x`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_cbrt(x: f64) -> f64 {
    call::double(|| RealFunction::Cbrt.of_double(x))
}

/// The distance of the point `(x, y)` from the origin.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_hypot(x: f64, y: f64) -> f64 {
    call::double(|| double::hypot(x, y))
}

/// `x * y + z` with one rounding, on every processor.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_fma(x: f64, y: f64, z: f64) -> f64 {
    call::double(|| fused_mul_add(x, y, z))
}

/// The hyperbolic sine of `x`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_sinh(x: f64) -> f64 {
    call::double(|| Function::Sinh.of_double(x))
}

/// The hyperbolic cosine of `x`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_cosh(x: f64) -> f64 {
    call::double(|| Function::Cosh.of_double(x))
}

/// The hyperbolic tangent of `x`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_tanh(x: f64) -> f64 {
    call::double(|| Function::Tanh.of_double(x))
}

/// The inverse hyperbolic sine of `x`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_asinh(x: f64) -> f64 {
    call::double(|| Function::Asinh.of_double(x))
}

/// The inverse hyperbolic cosine of `x`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_acosh(x: f64) -> f64 {
    call::double(|| Function::Acosh.of_double(x))
}

/// The inverse hyperbolic tangent of `x`.
#[cfg(chapter = "fl")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_atanh(x: f64) -> f64 {
    call::double(|| Function::Atanh.of_double(x))
}

/// The error function of `x`.
#[cfg(chapter = "special")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_erf(x: f64) -> f64 {
    call::double(|| double::erf(x))
}

/// 1 less the error function of `x`. No digits are lost for a large `x`.
#[cfg(chapter = "special")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_erfc(x: f64) -> f64 {
    call::double(|| double::erfc(x))
}

/// The gamma function of `x`. As in C's `tgamma`, a zero gives an infinity with its sign, and a
/// negative integer a NaN.
#[cfg(chapter = "special")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_gamma(x: f64) -> f64 {
    call::double(|| double::gamma(x))
}

/// The natural logarithm of the gamma function's magnitude at `x`. Zero and the negative integers
/// give plus infinity. Unlike C's `lgamma`, it stores no sign.
#[cfg(chapter = "special")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_lgamma(x: f64) -> f64 {
    call::double(|| double::lgamma(x))
}

/// The Bessel function of the first kind and of order `n`, at `x`. `KNUM_ERR_TOO_LARGE` where `n`
/// and `x` are both huge: docs/accuracy.md gives the limit.
#[cfg(chapter = "special")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_first_bessel(ctx: Ctx, n: i64, x: f64, out: OutF64) -> Status {
    call::store_in(ctx, out, || bessel::first(ctx.get(), n, x))
}

/// The Bessel function of the second kind and of order `n`, at `x`. A negative `x` gives a NaN.
/// `KNUM_ERR_TOO_LARGE` where `n` and `x` are both huge: docs/accuracy.md gives the limit.
#[cfg(chapter = "special")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_second_bessel(ctx: Ctx, n: i64, x: f64, out: OutF64) -> Status {
    call::store_in(ctx, out, || bessel::second(ctx.get(), n, x))
}
