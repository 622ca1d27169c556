//! Arithmetic.

// Generated from catalogue/arithmetic.toml by `make generated`. Do not edit.

use crate::api::enter::Typed;
use crate::api::{Number, enter};
use crate::context::Context;
use crate::error::Result;
use crate::tower::{arithmetic, divisors, extremes, power, roots};

/// Arithmetic.
impl Context {
    /// `a + b`.  For example, `1/2 1/3` gives `5/6`.
    #[inline]
    pub fn add(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || arithmetic::ADD).map(Typed::typed)
    }

    /// `a - b`.  For example, `1/2 1/3` gives `1/6`.
    #[doc(alias("subtract"))]
    #[inline]
    pub fn sub(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || arithmetic::SUB).map(Typed::typed)
    }

    /// `a * b`.  For example, `2/3 6` gives `4`.
    #[inline]
    pub fn mul(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || arithmetic::MUL).map(Typed::typed)
    }

    /// `a / b`. The dialect decides whether a zero divisor is an error when an operand is inexact.
    /// For example, `6 4` gives `3/2`.
    #[inline]
    pub fn divide(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || arithmetic::DIVIDE).map(Typed::typed)
    }

    /// `-z`.  For example, `2/3` gives `-2/3`.
    #[inline]
    pub fn negate(&self, z: &Number) -> Result<Number> {
        enter::unary(self, z, || arithmetic::NEGATE).map(Typed::typed)
    }

    /// The absolute value of a real.  For example, `-7` gives `7`.
    #[inline]
    pub fn abs(&self, x: &Number) -> Result<Number> {
        enter::unary(self, x, || arithmetic::ABS).map(Typed::typed)
    }

    /// `z * z`.  For example, `-2/3` gives `4/9`.
    #[inline]
    pub fn square(&self, z: &Number) -> Result<Number> {
        enter::unary(self, z, || arithmetic::SQUARE).map(Typed::typed)
    }

    /// The lesser of two reals; a NaN if either is one. It is inexact if either is, except that
    /// Kernel and T give the argument itself where neither has bounds. For example, `3 4` gives
    /// `3`.
    #[inline]
    pub fn min(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || extremes::MIN).map(Typed::typed)
    }

    /// The greater of two reals; a NaN if either is one. Its exactness follows the rules of
    /// [`min`](Self::min). For example, `3 4` gives `4`.
    #[inline]
    pub fn max(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || extremes::MAX).map(Typed::typed)
    }

    /// The greatest common divisor of two integers, never negative.  For example, `32 -36` gives
    /// `4`.
    #[inline]
    pub fn gcd(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || divisors::GCD).map(Typed::typed)
    }

    /// The least common multiple of two integers, never negative.  For example, `32 -36` gives
    /// `288`.
    #[inline]
    pub fn lcm(&self, a: &Number, b: &Number) -> Result<Number> {
        enter::binary(self, a, b, || divisors::LCM).map(Typed::typed)
    }

    /// `base` to the power `exponent`: exact when both are and the result is rational.  For
    /// example, `2/3 3` gives `8/27`.
    #[inline]
    pub fn expt(&self, base: &Number, exponent: &Number) -> Result<Number> {
        enter::binary(self, base, exponent, || power::EXPT).map(Typed::typed)
    }

    /// The integer square root of an exact `k >= 0`, and what is left: `k = root * root + rest`.
    /// For example, `17` gives `4 1`.
    #[doc(alias("isqrt"))]
    #[inline]
    pub fn exact_integer_sqrt(&self, k: &Number) -> Result<(Number, Number)> {
        enter::unary(self, k, || roots::EXACT_INTEGER_SQRT).map(Typed::typed)
    }
}
