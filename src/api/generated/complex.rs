//! Complex numbers.

// Generated from catalogue/complex.toml by `make generated`. Do not edit.

use crate::api::enter::Typed;
use crate::api::{Number, enter};
use crate::context::Context;
use crate::error::Result;
use crate::tower::complex;

/// Complex numbers.
impl Context {
    /// The number with the real part `re` and the imaginary part `im`. Both parts are inexact if
    /// either is; an exact zero `im` gives a real. For example, `1.5 2.0` gives `1.5+2.0i`.
    #[inline]
    pub fn make_rectangular(&self, re: &Number, im: &Number) -> Result<Number> {
        enter::binary(self, re, im, || complex::MAKE_RECTANGULAR).map(Typed::typed)
    }

    /// The real part of `z`.  For example, `1.5+2.0i` gives `1.5`.
    #[doc(alias("real"))]
    #[inline]
    pub fn real_part(&self, z: &Number) -> Result<Number> {
        enter::unary(self, z, || complex::REAL_PART).map(Typed::typed)
    }

    /// The imaginary part of `z`: exact 0 for a real.  For example, `1.5+2.0i` gives `2.0`.
    #[doc(alias("imag"))]
    #[inline]
    pub fn imag_part(&self, z: &Number) -> Result<Number> {
        enter::unary(self, z, || complex::IMAG_PART).map(Typed::typed)
    }
}
