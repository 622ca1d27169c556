//! The functions that take only reals.

use super::cube_root::cbrt;
use crate::elementary::balls::nearest;
use crate::elementary::double::log_fixed_base::{BINARY, DECIMAL};
use crate::elementary::double_double::Wide;
use crate::elementary::exact;
use crate::elementary::function::RealFunction::{self, *};
use crate::elementary::nearest::Nearest;
use crate::error::Result;
use crate::kinds::real::Real;
use crate::meter::Meter;
use crate::value::{Integer, Rational};

/// Of two terms this many doublings apart, the smaller is lost in a `Wide`'s margin.
const FAR_TWOS: i64 = 110;

/// For an `x` that is not below the pole, or a NaN.
pub fn real_value(function: RealFunction, x: Real, meter: &Meter) -> Result<Nearest> {
    let x = match x {
        Real::Flonum(x) => x,
        Real::Exact(q) => match q.to_equal_flonum() {
            Some(x) => x,
            None => return at_rational(function, q, meter),
        },
    };
    let value = function.of_any_double(x);
    Ok(Nearest::new(value, !x.is_finite() || exact::is_value_at(function, x, value)))
}

/// At a `q` that no double holds.
fn at_rational(function: RealFunction, q: &Rational, meter: &Meter) -> Result<Nearest> {
    let quick = match function {
        Cbrt => return cbrt(q, meter),
        Expm1 | Log1p if q.binary_order() < -FAR_TWOS => {
            tiny_multiple(&q.numerator(), &q.denominator(), Wide::ONE)
        }
        Expm1 => expm1_quickly(q),
        Log1p => log1p_widely(q, meter)?.settle(),
        Log2 => log_quickly(q, Wide::constant(BINARY), meter)?,
        Log10 => log_quickly(q, Wide::constant(DECIMAL), meter)?,
    };
    if let Some(value) = quick {
        return Ok(Nearest::new(value, false));
    }
    nearest(meter, |at| match function {
        Expm1 => at.expm1(&at.rational(q)?),
        Log1p => at.log(&q.add(&Integer::ONE, meter)?),
        _ => {
            let base = Integer::from_i32(if function == Log2 { 2 } else { 10 });
            at.div(&at.log(q)?, &at.log(&base)?)
        }
    })
}

/// `factor n / d`, where the fraction is so small that a series ends with that term.
fn tiny_multiple(n: &Integer, d: &Integer, factor: Wide) -> Option<f64> {
    let (scaled, twos) = Wide::scaled_fraction(n, d);
    (scaled * factor).nearest_scaled(twos).map(|product| product.value)
}

fn expm1_quickly(q: &Rational) -> Option<f64> {
    // Past 128 in size, the smaller of the exponential and 1 is under 2^-184 of the other.
    match q.binary_order() {
        ..=7 => Wide::of_rational(q).growth().settle(),
        _ if q.is_below_zero() => Some(-1.0),
        8..=11 => Wide::of_rational(q).settle_exp(),
        _ => Some(f64::INFINITY),
    }
}

fn log1p_widely(q: &Rational, meter: &Meter) -> Result<Wide> {
    let (x, (n, d)) = (Wide::of_rational(q), q.parts());
    let (scaled, twos) = match q.binary_order() {
        FAR_TWOS.. => Wide::scaled(q),
        _ if x.leading() > -0.999_999 => return Ok(x.log1p()),
        // The bits that cancel do so exactly.
        _ => Wide::scaled_fraction(&n.add(&d, meter)?, &d),
    };
    Ok(scaled.log_scaled(twos))
}

fn log_quickly(q: &Rational, log_of_e: Wide, meter: &Meter) -> Result<Option<f64>> {
    if let Some(value) = (Wide::log_of_rational(q, meter)? * log_of_e).settle() {
        return Ok(Some(value));
    }
    let (n, d) = q.parts();
    let excess = n.sub(&d, meter)?;
    let beside_one = excess.bit_length() + (FAR_TWOS as u64) < d.bit_length();
    Ok(beside_one.then(|| tiny_multiple(&excess, &d, log_of_e)).flatten())
}
