//! Powers.

use super::size_class::size_class;
use crate::elementary::balls::nearest;
use crate::elementary::double::pow;
use crate::elementary::double_double::Wide;
use crate::elementary::exact;
use crate::elementary::nearest::{Nearest, as_double, is_ordinary};
use crate::error::Result;
use crate::kinds::real::Real;
use crate::meter::Meter;
use crate::value::Rational;

/// A power that is a double, or halfway between two, has well under half this many bits.
const BOUNDARY_BITS: u64 = 4096;

/// Whether the power is not real.
pub fn power_leaves_reals(base: Real, exponent: Real) -> bool {
    base.sign_like() < 0.0 && exponent.is_finite() && !exponent.is_integer()
}

/// A real power, with IEEE 754's special cases.
pub fn power(base: Real, exponent: Real, meter: &Meter) -> Result<Nearest> {
    if exponent.is_nan() && base.sign_like() < 0.0 {
        return Ok(Nearest::exactly(f64::NAN));
    }
    let negative = exponent.is_odd_integer() && base.sign_like().is_sign_negative();
    Ok(power_of_magnitude(base, exponent, meter)?.negate_if(negative))
}

/// `power_of_magnitude`, at the cost of finding which way a short rational power was rounded.
pub fn tight_power(base: Real, exponent: Real, meter: &Meter) -> Result<Nearest> {
    if is_ordinary(base)
        && is_ordinary(exponent)
        && let Some(power) = short_power(
            &base.to_rational(meter)?.abs(meter)?,
            &*exponent.to_rational(meter)?,
            meter,
        )?
    {
        return Ok(power.to_flonum(meter)?.into());
    }
    power_of_magnitude(base, exponent, meter)
}

fn power_of_magnitude(base: Real, exponent: Real, meter: &Meter) -> Result<Nearest> {
    if !is_ordinary(base) || !is_ordinary(exponent) || size_class(base) == 1.0 {
        return Ok(Nearest::exactly(pow(size_class(base), exponent.sign_like())));
    }
    if let (Some(x), Some(y)) = (as_double(base), as_double(exponent)) {
        return Ok(Nearest::new(pow(x.abs(), y), y == 1.0));
    }
    let (x, y) = (base.to_rational(meter)?, exponent.to_rational(meter)?);
    if let Some(value) = quickly(&x, &y, meter)? {
        return Ok(Nearest::new(value, false));
    }
    let x = x.abs(meter)?;
    if let Some(power) = short_power(&x, &y, meter)? {
        return Ok(power.to_flonum(meter)?.into());
    }
    nearest(meter, |at| at.exp(&at.saturated(at.mul(&at.log(&x), &at.rational(&y)))))
}

/// The double-double try at `|x|^y`.
fn quickly(x: &Rational, y: &Rational, meter: &Meter) -> Result<Option<f64>> {
    Ok((Wide::log_of_rational(x, meter)? * Wide::of_rational(y)).settle_exp())
}

/// The power if it is rational and short, as one that no precision could round would be.
fn short_power(x: &Rational, y: &Rational, meter: &Meter) -> Result<Option<Rational>> {
    let (Some(count), Some(degree)) = (y.numerator().to_i64(), y.denominator().to_u64()) else {
        return Ok(None);
    };
    if x.size().saturating_mul(count.unsigned_abs()) / degree > BOUNDARY_BITS {
        return Ok(None);
    }
    let Some(root) = exact::root(x, degree, meter)? else { return Ok(None) };
    let root = if count < 0 { root.reciprocal(meter)? } else { root };
    root.pow(count.unsigned_abs(), meter).map(Some)
}
