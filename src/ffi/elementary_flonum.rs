//! The elementary and special functions, on raw doubles.

use crate::elementary::Function::*;
use crate::elementary::RealFunction::*;
use crate::elementary::double::{atan2, erf, erfc, gamma, hypot, lgamma, log_base, pow};
use crate::limbs::fused_mul_add;

/// `e` to the power `x`.
/// The elementary functions of raw doubles are correctly rounded and follow IEEE 754: an argument
/// with no real result gives a NaN.
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_exp(x: f64) -> f64 {
    Exp.of_double(x)
}

/// The natural logarithm of `x`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_log(x: f64) -> f64 {
    Log.of_double(x)
}

/// The square root of `x`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_sqrt(x: f64) -> f64 {
    Sqrt.of_double(x)
}

/// The sine of `x`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_sin(x: f64) -> f64 {
    Sin.of_double(x)
}

/// The cosine of `x`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_cos(x: f64) -> f64 {
    Cos.of_double(x)
}

/// The tangent of `x`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_tan(x: f64) -> f64 {
    Tan.of_double(x)
}

/// The inverse sine of `x`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_asin(x: f64) -> f64 {
    Asin.of_double(x)
}

/// The inverse cosine of `x`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_acos(x: f64) -> f64 {
    Acos.of_double(x)
}

/// The inverse tangent of `x`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_atan(x: f64) -> f64 {
    Atan.of_double(x)
}

/// The logarithm of `x` in base `base`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_log_base(x: f64, base: f64) -> f64 {
    log_base(x, base)
}

/// The angle of the point `(x, y)`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_atan2(y: f64, x: f64) -> f64 {
    atan2(y, x)
}

/// `base` to the power `exponent`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_expt(base: f64, exponent: f64) -> f64 {
    pow(base, exponent)
}

/// `e` to the power `x`, less 1.
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_expm1(x: f64) -> f64 {
    Expm1.of_double(x)
}

/// The natural logarithm of `1 + x`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_log1p(x: f64) -> f64 {
    Log1p.of_double(x)
}

/// The logarithm of `x` in base 2.
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_log2(x: f64) -> f64 {
    Log2.of_double(x)
}

/// The logarithm of `x` in base 10.
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_log10(x: f64) -> f64 {
    Log10.of_double(x)
}

/// The real cube root of `x`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_cbrt(x: f64) -> f64 {
    Cbrt.of_double(x)
}

/// The distance of the point `(x, y)` from the origin.
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_hypot(x: f64, y: f64) -> f64 {
    hypot(x, y)
}

/// `x * y + z` with one rounding, on every processor.
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_fma(x: f64, y: f64, z: f64) -> f64 {
    fused_mul_add(x, y, z)
}

/// The hyperbolic sine of `x`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_sinh(x: f64) -> f64 {
    Sinh.of_double(x)
}

/// The hyperbolic cosine of `x`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_cosh(x: f64) -> f64 {
    Cosh.of_double(x)
}

/// The hyperbolic tangent of `x`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_tanh(x: f64) -> f64 {
    Tanh.of_double(x)
}

/// The inverse hyperbolic sine of `x`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_asinh(x: f64) -> f64 {
    Asinh.of_double(x)
}

/// The inverse hyperbolic cosine of `x`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_acosh(x: f64) -> f64 {
    Acosh.of_double(x)
}

/// The inverse hyperbolic tangent of `x`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_atanh(x: f64) -> f64 {
    Atanh.of_double(x)
}

/// The error function of `x`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_erf(x: f64) -> f64 {
    erf(x)
}

/// 1 less the error function of `x`. No digits are lost for a large `x`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_erfc(x: f64) -> f64 {
    erfc(x)
}

/// The gamma function of `x`, as C's `tgamma`: an infinity at a zero, with its sign, and a NaN at a
/// negative integer.
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_gamma(x: f64) -> f64 {
    gamma(x)
}

/// The natural logarithm of the gamma function's magnitude at `x`: plus infinity at zero and at a
/// negative integer. Unlike C's `lgamma`, it stores no sign.
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_lgamma(x: f64) -> f64 {
    lgamma(x)
}
