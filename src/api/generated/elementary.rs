//! The elementary functions.

// Generated from catalogue/elementary.toml by `make generated`. Do not edit.

use crate::api::enter::Typed;
use crate::api::{Number, enter};
use crate::context::Context;
use crate::error::Result;
use crate::tower::elementary;

/// The elementary functions. Each elementary function is exact where exact arguments have a
/// rational result. Any other real result is correctly rounded. Each part of a complex one is
/// within 4 ulp, or 1 if it is no double. The dialect decides what a real argument with a complex
/// result gives.
impl Context {
    /// `e` to the power `z`.  For example, `1` gives `2.718281828459045`.
    #[inline]
    pub fn exp(&self, z: &Number) -> Result<Number> {
        enter::unary(self, z, || elementary::EXP).map(Typed::typed)
    }

    /// The natural logarithm of `z`. An exact zero is [`Status::Domain`](crate::Status::Domain).
    /// For example, `2` gives `0.6931471805599453`.
    #[inline]
    pub fn log(&self, z: &Number) -> Result<Number> {
        enter::unary(self, z, || elementary::LOG).map(Typed::typed)
    }

    /// The principal square root of `z`.  For example, `9/4` gives `3/2`.
    #[inline]
    pub fn sqrt(&self, z: &Number) -> Result<Number> {
        enter::unary(self, z, || elementary::SQRT).map(Typed::typed)
    }

    /// The sine of `z`.  For example, `1` gives `0.8414709848078965`.
    #[inline]
    pub fn sin(&self, z: &Number) -> Result<Number> {
        enter::unary(self, z, || elementary::SIN).map(Typed::typed)
    }

    /// The cosine of `z`.  For example, `1` gives `0.5403023058681398`.
    #[inline]
    pub fn cos(&self, z: &Number) -> Result<Number> {
        enter::unary(self, z, || elementary::COS).map(Typed::typed)
    }

    /// The tangent of `z`.  For example, `1` gives `1.5574077246549023`.
    #[inline]
    pub fn tan(&self, z: &Number) -> Result<Number> {
        enter::unary(self, z, || elementary::TAN).map(Typed::typed)
    }

    /// The inverse sine of `z`.  For example, `1` gives `1.5707963267948966`.
    #[inline]
    pub fn asin(&self, z: &Number) -> Result<Number> {
        enter::unary(self, z, || elementary::ASIN).map(Typed::typed)
    }

    /// The inverse cosine of `z`.  For example, `-1` gives `3.141592653589793`.
    #[inline]
    pub fn acos(&self, z: &Number) -> Result<Number> {
        enter::unary(self, z, || elementary::ACOS).map(Typed::typed)
    }

    /// The inverse tangent of `z`. An exact `+i` or `-i` is
    /// [`Status::Domain`](crate::Status::Domain). For example, `1` gives `0.7853981633974483`.
    #[inline]
    pub fn atan(&self, z: &Number) -> Result<Number> {
        enter::unary(self, z, || elementary::ATAN).map(Typed::typed)
    }

    /// The hyperbolic sine of `z`.  For example, `1` gives `1.1752011936438014`.
    #[inline]
    pub fn sinh(&self, z: &Number) -> Result<Number> {
        enter::unary(self, z, || elementary::SINH).map(Typed::typed)
    }

    /// The hyperbolic cosine of `z`.  For example, `1` gives `1.5430806348152437`.
    #[inline]
    pub fn cosh(&self, z: &Number) -> Result<Number> {
        enter::unary(self, z, || elementary::COSH).map(Typed::typed)
    }

    /// The hyperbolic tangent of `z`.  For example, `1` gives `0.7615941559557649`.
    #[inline]
    pub fn tanh(&self, z: &Number) -> Result<Number> {
        enter::unary(self, z, || elementary::TANH).map(Typed::typed)
    }

    /// The inverse hyperbolic sine of `z`.  For example, `1` gives `0.881373587019543`.
    #[inline]
    pub fn asinh(&self, z: &Number) -> Result<Number> {
        enter::unary(self, z, || elementary::ASINH).map(Typed::typed)
    }

    /// The inverse hyperbolic cosine of `z`.  For example, `2` gives `1.3169578969248168`.
    #[inline]
    pub fn acosh(&self, z: &Number) -> Result<Number> {
        enter::unary(self, z, || elementary::ACOSH).map(Typed::typed)
    }

    /// The inverse hyperbolic tangent of `z`. An exact 1 or -1 is
    /// [`Status::Domain`](crate::Status::Domain). For example, `0.5` gives `0.5493061443340549`.
    #[inline]
    pub fn atanh(&self, z: &Number) -> Result<Number> {
        enter::unary(self, z, || elementary::ATANH).map(Typed::typed)
    }

    /// The logarithm of `z` in base `base`.  For example, `8 2` gives `3`.
    #[inline]
    pub fn log_base(&self, z: &Number, base: &Number) -> Result<Number> {
        enter::binary(self, z, base, || elementary::LOG_BASE).map(Typed::typed)
    }

    /// The angle of the point `(x, y)`, from -pi to pi. Two exact zeros are
    /// [`Status::Domain`](crate::Status::Domain), except in Kawa and LispKit. This is `(atan y x)`.
    /// T's `(atan2 x y)` has its arguments in the other order. For example, `1 -1` gives
    /// `2.356194490192345`.
    #[inline]
    pub fn atan2(&self, y: &Number, x: &Number) -> Result<Number> {
        enter::binary(self, y, x, || elementary::ATAN2).map(Typed::typed)
    }

    /// The complex number with that `magnitude` and `angle`.  For example, `2 0` gives `2`.
    #[inline]
    pub fn make_polar(&self, magnitude: &Number, angle: &Number) -> Result<Number> {
        enter::binary(self, magnitude, angle, || elementary::MAKE_POLAR).map(Typed::typed)
    }

    /// The distance of `z` from zero.  For example, `3.0+4.0i` gives `5.0`.
    #[doc(alias("abs"))]
    #[inline]
    pub fn magnitude(&self, z: &Number) -> Result<Number> {
        enter::unary(self, z, || elementary::MAGNITUDE).map(Typed::typed)
    }

    /// The angle of `z`, from -pi to pi: exact 0 for an exact real that is not negative.  For
    /// example, `-1` gives `3.141592653589793`.
    #[inline]
    pub fn angle(&self, z: &Number) -> Result<Number> {
        enter::unary(self, z, || elementary::ANGLE).map(Typed::typed)
    }

    /// `e` to the power `x`, less 1, for a real `x`. No digits are lost near zero. For example,
    /// `1.0e-10` gives `1.00000000005e-10`.
    #[inline]
    pub fn expm1(&self, x: &Number) -> Result<Number> {
        enter::unary(self, x, || elementary::EXPM1).map(Typed::typed)
    }

    /// The natural logarithm of `1 + x`, for a real `x`. No digits are lost near zero. An exact -1
    /// is [`Status::Domain`](crate::Status::Domain), and below -1 the dialect decides, as it does
    /// for [`log`](Self::log) below zero. For example, `1.0e-10` gives `9.999999999500001e-11`.
    #[inline]
    pub fn log1p(&self, x: &Number) -> Result<Number> {
        enter::unary(self, x, || elementary::LOG1P).map(Typed::typed)
    }

    /// The logarithm in base 2 of a real `x`. An exact zero is
    /// [`Status::Domain`](crate::Status::Domain), and below zero the dialect decides, as it does
    /// for [`log`](Self::log). For example, `1/8` gives `-3`.
    #[inline]
    pub fn log2(&self, x: &Number) -> Result<Number> {
        enter::unary(self, x, || elementary::LOG2).map(Typed::typed)
    }

    /// The logarithm in base 10 of a real `x`. An exact zero is
    /// [`Status::Domain`](crate::Status::Domain), and below zero the dialect decides, as it does
    /// for [`log`](Self::log). For example, `1000` gives `3`.
    #[inline]
    pub fn log10(&self, x: &Number) -> Result<Number> {
        enter::unary(self, x, || elementary::LOG10).map(Typed::typed)
    }

    /// The real cube root of a real `x`, which has the sign of `x`.  For example, `-8/27` gives
    /// `-2/3`.
    #[inline]
    pub fn cbrt(&self, x: &Number) -> Result<Number> {
        enter::unary(self, x, || elementary::CBRT).map(Typed::typed)
    }

    /// The distance of the point `(x, y)` from the origin, for reals. An infinity outweighs a NaN.
    /// For example, `3 4` gives `5`.
    #[inline]
    pub fn hypot(&self, x: &Number, y: &Number) -> Result<Number> {
        enter::binary(self, x, y, || elementary::HYPOT).map(Typed::typed)
    }
}
