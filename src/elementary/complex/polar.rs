//! A point from its distance and angle.

use crate::elementary::balls::near_parts;
use crate::elementary::double::sin_cos;
use crate::elementary::double_double::Wide;
use crate::elementary::nearest::{as_double, is_ordinary};
use crate::error::Result;
use crate::has;
use crate::kinds::real::Real;
use crate::meter::Meter;
use crate::value::{Integer, Rational};

/// `from_polar`, for a finite angle that is not zero.
#[inline]
pub fn from_polar_doubles(distance: f64, angle: f64) -> [f64; 2] {
    let (sin, cos) = sin_cos(angle);
    [distance * cos, distance * sin]
}

/// The point at that distance and angle.
pub fn from_polar(distance: Real, angle: Real, meter: &Meter) -> Result<[f64; 2]> {
    has::need(has::COMPLEX)?;
    if angle.is_zero() {
        let zero = angle.sign_like() * 1f64.copysign(distance.sign_like());
        return Ok([
            distance.to_flonum(meter)?.value,
            if distance.is_nan() { f64::NAN } else { zero },
        ]);
    } else if !angle.is_finite() {
        return Ok([if distance.is_zero() { 0.0 } else { f64::NAN }; 2]);
    }
    if let (Some(r), Some(angle)) = (as_double(distance), as_double(angle)) {
        return Ok(from_polar_doubles(r, angle));
    }
    let angle = angle.to_rational(meter)?;
    let at_distance = |r: &Rational| {
        let ([sin, cos], (size, twos)) =
            (Wide::sin_cos_of_rational(&angle, meter)?, Wide::scaled(r));
        if let [Some(re), Some(im)] = [cos, sin].map(|part| (part * size).settle_scaled(twos)) {
            return Ok([re.value, im.value]);
        }
        near_parts(meter, |at| {
            let [sin, cos] = at.sin_cos_of(Real::Exact(&angle));
            at.stretch(&[cos, sin], &at.rational(r))
        })
    };
    if is_ordinary(distance) {
        return at_distance(&*distance.to_rational(meter)?);
    }
    Ok(at_distance(&Integer::ONE)?.map(|part| distance.sign_like() * part.signum()))
}
