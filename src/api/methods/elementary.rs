//! The elementary functions.

use crate::api::Number;
use crate::tower::elementary;

methods! {
    //! The elementary functions. Each is exact where exact arguments have a rational result. Any
    //! other real result is the nearest double, and each part of a complex one is within 4 ulp. The
    //! dialect decides what a real argument with a complex result gives.

    /// `e` to the power `z`.
    exp(z) -> Number = elementary::EXP;
    /// The natural logarithm. An exact zero is a domain error.
    log(z) -> Number = elementary::LOG;
    /// The logarithm of `z` in base `base`.
    log_base(z, base) -> Number = elementary::LOG_BASE;
    /// The principal square root.
    ///
    /// ```
    /// use knum::{Context, Dialect};
    ///
    /// assert_eq!(Context::new(Dialect::R7rs).sqrt(&(-4).into())?.to_string(), "+2i");
    /// assert!(Context::new(Dialect::T).sqrt(&(-4).into()).is_err());
    /// # Ok::<(), knum::Error>(())
    /// ```
    sqrt(z) -> Number = elementary::SQRT;
    /// The sine.
    sin(z) -> Number = elementary::SIN;
    /// The cosine.
    cos(z) -> Number = elementary::COS;
    /// The tangent.
    tan(z) -> Number = elementary::TAN;
    /// The inverse sine.
    asin(z) -> Number = elementary::ASIN;
    /// The inverse cosine.
    acos(z) -> Number = elementary::ACOS;
    /// The inverse tangent. An exact `+i` or `-i` is a domain error.
    atan(z) -> Number = elementary::ATAN;
    /// The angle of the point `(x, y)`, from -pi to pi.
    atan2(y, x) -> Number = elementary::ATAN2;
    /// The hyperbolic sine.
    sinh(z) -> Number = elementary::SINH;
    /// The hyperbolic cosine.
    cosh(z) -> Number = elementary::COSH;
    /// The hyperbolic tangent.
    tanh(z) -> Number = elementary::TANH;
    /// The inverse hyperbolic sine.
    asinh(z) -> Number = elementary::ASINH;
    /// The inverse hyperbolic cosine.
    acosh(z) -> Number = elementary::ACOSH;
    /// The inverse hyperbolic tangent. An exact 1 or -1 is a domain error.
    atanh(z) -> Number = elementary::ATANH;
    /// The complex number with that magnitude and angle.
    make_polar(magnitude, angle) -> Number = elementary::MAKE_POLAR;
    /// The distance of `z` from zero.
    magnitude(z) -> Number = elementary::MAGNITUDE;
    /// The angle of `z`, from -pi to pi.
    angle(z) -> Number = elementary::ANGLE;
    /// `e` to the power `x`, less 1, for a real `x`. No digits are lost near zero.
    expm1(x) -> Number = elementary::EXPM1;
    /// The natural logarithm of `1 + x`, for a real `x`. No digits are lost near zero.
    log1p(x) -> Number = elementary::LOG1P;
    /// The logarithm in base 2 of a real.
    log2(x) -> Number = elementary::LOG2;
    /// The logarithm in base 10 of a real.
    log10(x) -> Number = elementary::LOG10;
    /// The real cube root of a real.
    cbrt(x) -> Number = elementary::CBRT;
    /// The distance of the point `(x, y)` from the origin, for reals.
    hypot(x, y) -> Number = elementary::HYPOT;
}
