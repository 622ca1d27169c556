//! Correctly rounded values at real arguments, exact or not.

use super::Function::{self, *};
use super::{Nearest, as_double, exact, nearest, pow};
use crate::error::Result;
use crate::kinds::complex::{self, Complex};
use crate::kinds::flonum::{self, Rounded};
use crate::kinds::precise::{Attempt, Ball, Precision};
use crate::kinds::real::Real;
use crate::kinds::{Operation, Rounding};
use crate::meter::Meter;
use crate::value::Rational;
use std::cmp::Ordering;

/// A power that is a double, or halfway between two, has well under half this many bits.
const BOUNDARY_BITS: u64 = 4096;

/// For an `x` in the function's domain, or a NaN.
pub fn apply(function: Function, x: Real, meter: &Meter) -> Result<Nearest> {
    match as_double(x, meter)? {
        Some(x) => at_double(function, x, meter),
        None if function == Sqrt => sqrt(&*x.to_rational(meter)?, meter).map(Nearest::from),
        None => {
            let x = x.to_rational(meter)?;
            nearest(meter, |precision| enclose(function, &x, precision))
        }
    }
}

fn at_double(function: Function, x: f64, meter: &Meter) -> Result<Nearest> {
    let value = function.of_double(x);
    if function == Sqrt && x.is_finite() {
        let root = Real::Flonum(value);
        let square = root.apply(Operation::Mul, root, meter)?;
        let error = square.value.partial_cmp(&x).unwrap_or(Ordering::Equal);
        return Ok(Rounded { value, error: error.then(square.error.reverse()) }.into());
    }
    let exact = function.rational_point().is_some_and(|[point, _]| x == f64::from(point))
        || function.has_pole_at(x)
        || x.is_infinite() && function != Atan;
    Ok(Nearest::new(value, exact))
}

/// For a positive `q`.
fn sqrt(q: &Rational, meter: &Meter) -> Result<Rounded> {
    // Scaled by four to this power, the number has about 120 bits before the point.
    let twos = 60 - q.binary_order() / 2;
    let (n, d) = q.parts();
    let (n, d) = (n.shift(2 * twos.max(0), meter)?, d.shift(2 * (-twos).max(0), meter)?);
    let (scaled, fraction) = n.divide(&d, Rounding::Truncate, meter)?;
    let (root, rest) = scaled.sqrt_rem(meter)?;
    let sticky = !fraction.is_zero() || !rest.is_zero();
    Ok(Rounded::from_binary(false, root.low_limb().into(), -twos, sticky))
}

/// `1 - |x|`, with no bits lost to cancellation.
pub(super) fn distance_below_one(x: &Rational, at: Precision) -> Attempt<Ball> {
    let (n, d) = x.parts();
    at.fraction(&d.sub(&n.abs(at.meter)?, at.meter)?, &d)
}

fn enclose(function: Function, q: &Rational, at: Precision) -> Attempt<Ball> {
    let x = at.rational(q)?;
    let size = x.abs(at.meter)?;
    let odd = |value: Ball| Ok(value.negate_if(x.is_negative(), at.meter)?);
    // The root of |1 - x^2|.
    let leg = |gap: &Ball| at.sqrt(&at.mul(gap, &at.add(&size, &Ball::ONE)?)?);
    match function {
        Exp => at.exp(&x),
        Log => at.log(q),
        Sqrt => at.sqrt(&x),
        Sin => at.sin_cos_of_rational(q).map(|[sin, _]| sin),
        Cos => at.sin_cos_of_rational(q).map(|[_, cos]| cos),
        Tan => at.sin_cos_of_rational(q).and_then(|[sin, cos]| at.div(&sin, &cos)),
        Asin => at.atan2(&x, &leg(&distance_below_one(q, at)?)?),
        Acos => at.atan2(&leg(&distance_below_one(q, at)?)?, &x),
        Atan => at.atan(&x),
        Sinh => at.sinh_cosh(&x).map(|[sinh, _]| sinh),
        Cosh => at.sinh_cosh(&x).map(|[_, cosh]| cosh),
        Tanh => at.sinh_cosh(&x).and_then(|[sinh, cosh]| at.div(&sinh, &cosh)),
        Asinh => odd(at.asinh(&size)?),
        Acosh => {
            let excess = distance_below_one(q, at)?.negate(at.meter)?;
            at.log1p(&at.add(&excess, &leg(&excess)?)?)
        }
        Atanh => {
            let ratio = at.div(&size, &distance_below_one(q, at)?)?;
            odd(at.log1p(&ratio.scaled(1))?.scaled(-1))
        }
    }
}

/// Finite and not zero.
pub(super) fn is_ordinary(x: Real) -> bool {
    x.is_finite() && !x.is_zero()
}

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

/// A double on the same side of 0 and 1 as `|x|`: all that matters beside a zero or an infinity.
fn size_class(x: Real) -> f64 {
    match x {
        Real::Flonum(x) => x.abs(),
        Real::Exact(q) if q.is_zero() => 0.0,
        Real::Exact(q) => {
            flonum::scale(1.0, q.numerator().compare_magnitude(&q.denominator()) as i64)
        }
    }
}

/// The logarithm of `x` in base `base`, for arguments that are not negative.
pub fn log_base(x: Real, base: Real, meter: &Meter) -> Result<Nearest> {
    let classes = [x, base].map(size_class);
    if classes.iter().any(|&class| class == 1.0 || !is_ordinary(Real::Flonum(class))) {
        return Ok(Nearest::exactly(super::log_base(classes[0], classes[1])));
    }
    if let (Some(x), Some(base)) = (as_double(x, meter)?, as_double(base, meter)?) {
        return Ok(Nearest::new(super::log_base(x, base), false));
    }
    // A rational logarithm has parts too short to lie halfway between doubles.
    let (x, base) = (x.to_rational(meter)?, base.to_rational(meter)?);
    nearest(meter, |at| at.div(&at.log(&x)?, &at.log(&base)?))
}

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
pub(super) fn tight_power(base: Real, exponent: Real, meter: &Meter) -> Result<Nearest> {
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
    if let (Some(x), Some(y)) = (as_double(base, meter)?, as_double(exponent, meter)?) {
        return Ok(Nearest::new(pow(x.abs(), y), y == 1.0));
    }
    let (x, y) = (base.to_rational(meter)?.abs(meter)?, exponent.to_rational(meter)?);
    if let Some(power) = short_power(&x, &y, meter)? {
        return Ok(power.to_flonum(meter)?.into());
    }
    nearest(meter, |at| at.exp(&at.mul(&at.log(&x)?, &at.rational(&y)?)?))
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
