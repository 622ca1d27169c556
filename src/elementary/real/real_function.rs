//! The functions that take only reals.

use super::cube_root::cbrt;
use super::of_floats;
use crate::elementary::balls::{Goal, nearest_after};
use crate::elementary::double::log_fixed_base::{BINARY, DECIMAL};
use crate::elementary::double_double::Wide;
use crate::elementary::exact;
use crate::elementary::function::RealFunction::{self, *};
use crate::elementary::nearest::{Nearest, as_double};
use crate::error::Result;
use crate::has;
use crate::kinds::float::Dyadic;
use crate::kinds::flonum::Pair;
use crate::kinds::real::Real;
use crate::meter::Meter;
use crate::value::{Integer, Rational};

/// Of two terms this many doublings apart, the smaller is lost in a `Wide`'s margin.
const FAR_TWOS: i64 = 110;

/// The code that is one function's own.
pub struct RealWays {
    pub function: RealFunction,
    pub of_double: fn(f64) -> f64,
    /// At a `q` that no double holds.
    of_rational: fn(&Rational, &Meter) -> Result<Nearest>,
    pub(super) of_float: fn(Real, Goal) -> Result<Dyadic>,
}

impl RealWays {
    pub const fn of(function: RealFunction) -> Self {
        let of_rational: fn(&Rational, &Meter) -> _ = match function {
            Cbrt => cbrt,
            Expm1 => |q, meter| {
                nearest_after(
                    || Ok(expm1_quickly(q)),
                    meter,
                    |at| at.expm1(&at.exponent(Real::Exact(q))),
                )
            },
            Log1p => |q, meter| {
                let quickly = || log1p_quickly(q, meter);
                nearest_after(quickly, meter, |at| {
                    at.step(|| Ok(at.log(&q.add(&Integer::ONE, meter)?)))
                })
            },
            Log2 => |q, meter| log_in_base(q, 2, BINARY, meter),
            Log10 => |q, meter| log_in_base(q, 10, DECIMAL, meter),
        };
        let of_float: fn(Real, Goal) -> _ =
            if has::FLOATS { of_floats::own_way(function) } else { |_, _| Ok(Dyadic::ZERO) };
        Self { function, of_double: function.for_doubles(), of_rational, of_float }
    }
}

/// For an `x` that is not below the pole, or a NaN.
pub fn real_value(ways: &RealWays, x: Real, meter: &Meter) -> Result<Nearest> {
    let Some(x) = as_double(x) else { return (ways.of_rational)(&*x.to_rational(meter)?, meter) };
    let value = (ways.of_double)(x);
    Ok(Nearest::new(value, !x.is_finite() || exact::is_value_at(ways.function, x, value)))
}

#[inline(never)]
fn log_in_base(q: &Rational, base: i32, log_of_e: Pair, meter: &Meter) -> Result<Nearest> {
    let quickly = || log_quickly(q, Wide::constant(log_of_e), meter);
    nearest_after(quickly, meter, |at| at.div(&at.log(q), &at.log(&Integer::from_i32(base))))
}

/// `factor n / d`, where the fraction is so small that a series ends with that term.
fn tiny_multiple(n: &Integer, d: &Integer, factor: Wide) -> Option<f64> {
    let (scaled, twos) = Wide::scaled_fraction(n, d);
    (scaled * factor).nearest_scaled(twos).map(|product| product.value)
}

fn expm1_quickly(q: &Rational) -> Option<f64> {
    // Past 128 in size, the smaller of the exponential and 1 is under 2^-184 of the other.
    match q.binary_order() {
        order if order < -FAR_TWOS => tiny_multiple(&q.numerator(), &q.denominator(), Wide::ONE),
        ..=7 => Wide::of_rational(q).growth().settle(),
        _ if q.is_below_zero() => Some(-1.0),
        8..=11 => Wide::of_rational(q).settle_exp(),
        _ => Some(f64::INFINITY),
    }
}

fn log1p_quickly(q: &Rational, meter: &Meter) -> Result<Option<f64>> {
    let (x, (n, d)) = (Wide::of_rational(q), q.parts());
    let (scaled, twos) = match q.binary_order() {
        order if order < -FAR_TWOS => return Ok(tiny_multiple(&n, &d, Wide::ONE)),
        FAR_TWOS.. => Wide::scaled(q),
        _ if x.leading() > -0.999_999 => return Ok(x.log1p().settle()),
        // The bits that cancel do so exactly.
        _ => Wide::scaled_fraction(&n.add(&d, meter)?, &d),
    };
    Ok(scaled.log_scaled(twos).settle())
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
