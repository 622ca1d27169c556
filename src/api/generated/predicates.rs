//! Predicates.

// Generated from catalogue/predicates.toml by `make generated`. Do not edit.

use crate::api::{Number, enter};
use crate::context::Context;
use crate::error::Result;
use crate::tower::predicates;

/// Predicates.
impl Context {
    /// Whether the object is a real number.  For example, `2.5` gives `#t`.
    #[inline]
    pub fn is_real(&self, object: &Number) -> Result<bool> {
        enter::unary(self, object, || predicates::IS_REAL)
    }

    /// Whether the object is a finite real.  For example, `6/10` gives `#t`.
    #[inline]
    pub fn is_rational(&self, object: &Number) -> Result<bool> {
        enter::unary(self, object, || predicates::IS_RATIONAL)
    }

    /// Whether the object is an integer. In every dialect but T, 2.0 is one. For example, `8/4`
    /// gives `#t`.
    #[inline]
    pub fn is_integer(&self, object: &Number) -> Result<bool> {
        enter::unary(self, object, || predicates::IS_INTEGER)
    }

    /// Whether a number is exact.  For example, `1/2` gives `#t`.
    #[inline]
    pub fn is_exact(&self, z: &Number) -> Result<bool> {
        enter::unary(self, z, || predicates::IS_EXACT)
    }

    /// Whether a number is inexact.  For example, `0.5` gives `#t`.
    #[inline]
    pub fn is_inexact(&self, z: &Number) -> Result<bool> {
        enter::unary(self, z, || predicates::IS_INEXACT)
    }

    /// Whether no part of a number is infinite or a NaN.  For example, `3` gives `#t`.
    #[inline]
    pub fn is_finite(&self, z: &Number) -> Result<bool> {
        enter::unary(self, z, || predicates::IS_FINITE)
    }

    /// Whether a part of a number is infinite.  For example, `-inf.0` gives `#t`.
    #[inline]
    pub fn is_infinite(&self, z: &Number) -> Result<bool> {
        enter::unary(self, z, || predicates::IS_INFINITE)
    }

    /// Whether a part of a number is a NaN, or has no primary value.  For example, `+nan.0` gives
    /// `#t`.
    #[inline]
    pub fn is_nan(&self, z: &Number) -> Result<bool> {
        enter::unary(self, z, || predicates::IS_NAN)
    }

    /// Whether `z = 0`.  For example, `-0.0` gives `#t`.
    #[inline]
    pub fn is_zero(&self, z: &Number) -> Result<bool> {
        enter::unary(self, z, || predicates::IS_ZERO)
    }

    /// Whether `x > 0`.  For example, `1/2` gives `#t`.
    #[inline]
    pub fn is_positive(&self, x: &Number) -> Result<bool> {
        enter::unary(self, x, || predicates::IS_POSITIVE)
    }

    /// Whether `x < 0`.  For example, `-1/2` gives `#t`.
    #[inline]
    pub fn is_negative(&self, x: &Number) -> Result<bool> {
        enter::unary(self, x, || predicates::IS_NEGATIVE)
    }

    /// Whether an integer is odd.  For example, `-3` gives `#t`.
    #[inline]
    pub fn is_odd(&self, n: &Number) -> Result<bool> {
        enter::unary(self, n, || predicates::IS_ODD)
    }

    /// Whether an integer is even.  For example, `4` gives `#t`.
    #[inline]
    pub fn is_even(&self, n: &Number) -> Result<bool> {
        enter::unary(self, n, || predicates::IS_EVEN)
    }
}
