//! Singles and long floats.

// Generated from catalogue/floats.toml by `make generated`. Do not edit.

use crate::api::enter::Typed;
use crate::api::{Number, enter};
use crate::context::Context;
use crate::error::Result;
use crate::tower::floats;

/// Singles and long floats.
impl Context {
    /// The bits in the significand of an inexact number: 24 for a single and 53 for a double.  For
    /// example, `0.1` gives `53`.
    #[doc(alias("precision"))]
    #[inline]
    pub fn precision_of(&self, z: &Number) -> Result<Number> {
        enter::unary(self, z, || floats::PRECISION).map(Typed::typed)
    }

    /// `z` rounded to an IEEE single, in one step.  For example, `1/3` gives `0.33333334`.
    #[inline]
    pub fn single(&self, z: &Number) -> Result<Number> {
        enter::unary(self, z, || floats::SINGLE).map(Typed::typed)
    }

    /// The exact integers for which a finite float is `mantissa * 2^exponent`. The mantissa is odd,
    /// or both are 0.  For example, `0.75` gives `3 -2`.
    #[inline]
    pub fn decode_float(&self, x: &Number) -> Result<(Number, Number)> {
        enter::unary(self, x, || floats::DECODE).map(Typed::typed)
    }

    /// `x * 2^n`, rounded once to the format of `x`, or to the context's if `x` is exact.  For
    /// example, `3 -2` gives `0.75`.
    #[inline]
    pub fn scale_float(&self, x: &Number, n: &Number) -> Result<Number> {
        enter::binary(self, x, n, || floats::SCALE).map(Typed::typed)
    }
}
