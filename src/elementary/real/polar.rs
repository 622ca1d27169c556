//! Angles and distances.

use super::square_root::sqrt;
use crate::elementary::balls::nearest;
use crate::elementary::nearest::{Nearest, as_double, is_ordinary};
use crate::error::Result;
use crate::kinds::complex::{self, Complex};
use crate::kinds::real::Real;
use crate::meter::Meter;

/// The angle of the point `(x, y)`.
pub fn atan2(y: Real, x: Real, meter: &Meter) -> Result<Nearest> {
    if !is_ordinary(y) || !is_ordinary(x) {
        let value = pxfm::f_atan2(y.sign_like(), x.sign_like());
        return Ok(Nearest::new(value, value == 0.0));
    }
    if let (Some(y), Some(x)) = (as_double(y, meter)?, as_double(x, meter)?) {
        return Ok(Nearest::new(pxfm::f_atan2(y, x), false));
    }
    let (y, x) = (y.to_rational(meter)?, x.to_rational(meter)?);
    nearest(meter, |at| at.atan2(&at.rational(&y)?, &at.rational(&x)?))
}

/// The distance from zero.
pub fn magnitude(z: Complex, meter: &Meter) -> Result<Nearest> {
    if let (Some(x), Some(y)) = (as_double(z.re, meter)?, as_double(z.im, meter)?) {
        let exact = !is_ordinary(z.re) || !is_ordinary(z.im);
        return Ok(Nearest::new(pxfm::f_hypot(x, y), exact));
    }
    let norm = complex::norm([&*z.re.to_rational(meter)?, &*z.im.to_rational(meter)?], meter)?;
    sqrt(&norm, meter).map(Nearest::from)
}
