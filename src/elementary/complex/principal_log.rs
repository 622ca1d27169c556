//! What powers and logarithms in a base both need of the principal logarithm.

use super::unary::{self, Ways};
use crate::elementary::function::Function::{self};
use crate::error::Result;
use crate::kinds::complex::Complex;
use crate::kinds::flonum::is_moderate;
use crate::kinds::real::Real;
use crate::meter::Meter;
use crate::value::Rational;

pub fn is_finite(z: Complex) -> bool {
    z.re.is_finite() && z.im.is_finite()
}

/// Whether plain pairs are sure to fail on it. A small build finds that out by trying them.
#[cfg_attr(not(small), inline(never))]
pub fn has_far_part(z: Complex) -> bool {
    !cfg!(small)
        && [z.re, z.im].iter().any(|part| matches!(*part, Real::Flonum(x) if !is_moderate(x)))
}

pub fn is_below_cut(z: Complex) -> bool {
    z.im.sign_like().is_sign_negative()
}

/// The exact parts, conjugated or not.
#[cfg_attr(not(small), inline(never))]
pub fn parts(z: Complex, conjugate: bool, meter: &Meter) -> Result<[Rational; 2]> {
    let (re, im) = (z.re.to_rational(meter)?.into_owned(), z.im.to_rational(meter)?);
    Ok([re, if conjugate { im.negate(meter)? } else { im.into_owned() }])
}

/// The logarithm in doubles, which is enough beside an infinity or a NaN.
pub fn rough_log(z: Complex, meter: &Meter) -> Result<Complex<'static>> {
    let [re, im] = unary::apply(const { &Ways::of(Function::Log) }, z, meter)?;
    let stays_real = z.is_real() && im == 0.0;
    Ok(if stays_real { Complex::from_real(Real::Flonum(re)) } else { Complex::inexact(re, im) })
}
