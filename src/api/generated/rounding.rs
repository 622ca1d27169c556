//! Rounding, exactness and fractions.

// Generated from catalogue/rounding.toml by `make generated`. Do not edit.

use crate::api::enter::Typed;
use crate::api::{Number, enter};
use crate::context::Context;
use crate::error::Result;
use crate::tower::{exactness, rationalize, rounding};

/// Rounding, exactness and fractions.
impl Context {
    /// `x` rounded toward minus infinity, to an integer of the same exactness.  For example, `-7/2`
    /// gives `-4`.
    #[inline]
    pub fn floor(&self, x: &Number) -> Result<Number> {
        enter::unary(self, x, || rounding::FLOOR).map(Typed::typed)
    }

    /// `x` rounded toward plus infinity, to an integer of the same exactness.  For example, `-7/2`
    /// gives `-3`.
    #[doc(alias("ceil"))]
    #[inline]
    pub fn ceiling(&self, x: &Number) -> Result<Number> {
        enter::unary(self, x, || rounding::CEILING).map(Typed::typed)
    }

    /// `x` rounded toward zero, to an integer of the same exactness.  For example, `-7/2` gives
    /// `-3`.
    #[doc(alias("trunc"))]
    #[inline]
    pub fn truncate(&self, x: &Number) -> Result<Number> {
        enter::unary(self, x, || rounding::TRUNCATE).map(Typed::typed)
    }

    /// `x` rounded to the nearest integer of the same exactness, ties to even.  For example, `7/2`
    /// gives `4`.
    #[inline]
    pub fn round(&self, x: &Number) -> Result<Number> {
        enter::unary(self, x, || rounding::ROUND).map(Typed::typed)
    }

    /// The exact number equal to `z`. A NaN has none; nor has an infinity, outside Kernel. For
    /// example, `0.125` gives `1/8`.
    #[doc(alias("inexact_>exact"))]
    #[inline]
    pub fn exact(&self, z: &Number) -> Result<Number> {
        enter::unary(self, z, || exactness::EXACT).map(Typed::typed)
    }

    /// The inexact number nearest `z`, ties to even.  For example, `1/8` gives `0.125`.
    #[doc(alias("exact_>inexact"))]
    #[inline]
    pub fn inexact(&self, z: &Number) -> Result<Number> {
        enter::unary(self, z, || exactness::INEXACT).map(Typed::typed)
    }

    /// The numerator of a rational in lowest terms, with its exactness.  For example, `6/4` gives
    /// `3`.
    #[inline]
    pub fn numerator(&self, q: &Number) -> Result<Number> {
        enter::unary(self, q, || rounding::NUMERATOR).map(Typed::typed)
    }

    /// The denominator of a rational in lowest terms, with its exactness. It is positive. For
    /// example, `6/4` gives `2`.
    #[inline]
    pub fn denominator(&self, q: &Number) -> Result<Number> {
        enter::unary(self, q, || rounding::DENOMINATOR).map(Typed::typed)
    }

    /// The simplest rational within `tolerance` of `x`; inexact if either is.  For example, `3/10
    /// 1/10` gives `1/3`.
    #[inline]
    pub fn rationalize(&self, x: &Number, tolerance: &Number) -> Result<Number> {
        enter::binary(self, x, tolerance, || rationalize::RATIONALIZE).map(Typed::typed)
    }
}
