//! Angles and distances.

use super::square_root::sqrt;
use crate::elementary::balls::nearest_after;
use crate::elementary::double;
use crate::elementary::double_double::{Point, Wide};
use crate::elementary::nearest::{Nearest, as_double, is_ordinary};
use crate::error::Result;
use crate::kinds::complex::{self, Complex};
use crate::kinds::flonum::Rounded;
use crate::kinds::real::Real;
use crate::meter::Meter;
use crate::value::Rational;

/// The angle of the point `(x, y)`.
pub fn atan2(y: Real, x: Real, meter: &Meter) -> Result<Nearest> {
    if !is_ordinary(y) || !is_ordinary(x) {
        let value = double::atan2(y.sign_like(), x.sign_like());
        return Ok(Nearest::new(value, value == 0.0));
    }
    if let (Some(y), Some(x)) = (as_double(y), as_double(x)) {
        return Ok(Nearest::new(double::atan2(y, x), false));
    }
    let (y, x) = (y.to_rational(meter)?, x.to_rational(meter)?);
    let quickly = || Ok(angle_quickly(&y, &x));
    nearest_after(quickly, meter, |at| at.atan2(&at.rational(&y), &at.rational(&x)))
}

/// From here on, the smaller coordinate changes no bit that a pair holds, other than the lowest.
const FAR_TWOS: i64 = 150;

/// For coordinates of any size, neither of them zero.
fn angle_quickly(y: &Rational, x: &Rational) -> Option<f64> {
    let ((rise, y_twos), (run, x_twos)) = (Wide::scaled(y), Wide::scaled(x));
    let twos = y_twos - x_twos;
    if twos < -FAR_TWOS && !x.is_below_zero() {
        // The angle is its own tangent, to 2^-300 of it.
        return (rise / run).settle_scaled(twos).map(|angle| angle.value);
    }
    Wide::atan2(rise.unscaled(twos.clamp(-FAR_TWOS, FAR_TWOS)), run).settle()
}

/// As `angle_quickly`.
fn magnitude_quickly(x: &Rational, y: &Rational) -> Option<Rounded> {
    let (scaled, twos) = scaled_magnitude(x, y);
    scaled.settle_scaled(twos)
}

/// A number near 1, and the power of two that scales it back.
#[inline(never)]
fn scaled_magnitude(x: &Rational, y: &Rational) -> (Wide, i64) {
    let parts = [x, y].map(Wide::scaled);
    let most = parts[0].1.max(parts[1].1);
    let [x, y] = parts.map(|(part, twos)| part.unscaled((twos - most).max(-FAR_TWOS)));
    (Point(x, y).norm().sqrt(), most)
}

/// The distance from zero.
pub fn magnitude(z: Complex, meter: &Meter) -> Result<Nearest> {
    if let (Some(x), Some(y)) = (as_double(z.re), as_double(z.im)) {
        let exact = !is_ordinary(z.re) || !is_ordinary(z.im);
        return Ok(Nearest::new(double::hypot(x, y), exact));
    }
    let (x, y) = (z.re.to_rational(meter)?, z.im.to_rational(meter)?);
    let suits_pairs = !cfg!(small) && !x.is_zero() && !y.is_zero();
    match suits_pairs.then(|| magnitude_quickly(&x, &y)).flatten() {
        Some(magnitude) => Ok(magnitude.into()),
        None => sqrt(&complex::norm([&x, &y], meter)?, meter).map(Nearest::from),
    }
}

/// `magnitude` of any two reals. An infinity outweighs a NaN, as in IEEE 754.
pub fn hypot(x: Real, y: Real, meter: &Meter) -> Result<Nearest> {
    if !x.is_finite() || !y.is_finite() {
        let infinite = x.is_infinite() || y.is_infinite();
        return Ok(Nearest::exactly(if infinite { f64::INFINITY } else { f64::NAN }));
    } else if x.is_zero() || y.is_zero() {
        let leg = if x.is_zero() { y } else { x }.to_flonum(meter)?;
        return Ok(Nearest::from(leg).negate_if(leg.value.is_sign_negative()));
    } else if let (Real::Flonum(x), Real::Flonum(y)) = (x, y) {
        return Ok(Nearest::new(double::hypot(x, y), false));
    }
    let (scaled, twos) = scaled_magnitude(&*x.to_rational(meter)?, &*y.to_rational(meter)?);
    scaled.nearest_scaled(twos).map_or_else(|| magnitude(Complex { re: x, im: y }, meter), Ok)
}
