//! The functions of one argument.

use super::square_root::sqrt;
use crate::elementary::approximate::Approximate;
use crate::elementary::balls::{Attempt, Ball, Precision, nearest};
use crate::elementary::double_double::Wide;
use crate::elementary::exact;
use crate::elementary::function::Function::{self, *};
use crate::elementary::nearest::{Nearest, as_double};
use crate::error::{Error, Result};
use crate::kinds::Operation;
use crate::kinds::flonum::Rounded;
use crate::kinds::real::Real;
use crate::meter::Meter;
use crate::value::Rational;
use std::cmp::Ordering;

/// For an `x` in the function's domain, or a NaN.
pub fn apply(function: Function, x: Real, meter: &Meter) -> Result<Nearest> {
    match as_double(x, meter)? {
        Some(x) => at_double(function, x, meter),
        None if function == Sqrt => sqrt(&*x.to_rational(meter)?, meter).map(Nearest::from),
        None => {
            let x = x.to_rational(meter)?;
            match quickly(function, &x, meter)? {
                Some(value) => Ok(Nearest::new(value, false)),
                None => nearest(meter, |precision| surely(function, &x, precision)),
            }
        }
    }
}

/// The value at `q`, if it is soon seen to be real and irrational, and its rounding is settled.
#[inline]
pub fn irrational_value(
    function: Function,
    q: &Rational,
    meter: &Meter,
) -> Result<Option<Nearest>> {
    if function == Sqrt && (q.is_below_zero() || exact::may_be_square(q)) {
        return Ok(None);
    }
    let value = match q.to_equal_flonum() {
        Some(x) if is_rational_at(function, x) => None,
        Some(x) => Some(function.of_any_double(x)).filter(|value| !value.is_nan()),
        None if function == Sqrt => return Ok(Some(sqrt(q, meter)?.into())),
        None => quickly(function, q, meter)?,
    };
    Ok(value.map(|value| Nearest::new(value, false)))
}

/// Or infinite.
fn is_rational_at(function: Function, x: f64) -> bool {
    function.rational_point().is_some_and(|[point, _]| x == f64::from(point))
        || function.has_pole_at(x)
}

fn at_double(function: Function, x: f64, meter: &Meter) -> Result<Nearest> {
    let value = function.of_any_double(x);
    if function == Sqrt && x.is_finite() {
        let root = Real::Flonum(value);
        let square = root.apply(Operation::Mul, root, meter)?;
        let error = square.value.partial_cmp(&x).unwrap_or(Ordering::Equal);
        return Ok(Rounded { value, error: error.then(square.error.reverse()) }.into());
    }
    let exact = is_rational_at(function, x) || x.is_infinite() && function != Atan;
    Ok(Nearest::new(value, exact))
}

/// The double-double try, at a `q` that no double holds. Outside the domain it gives `None`.
#[inline(never)]
fn quickly(function: Function, q: &Rational, meter: &Meter) -> Result<Option<f64>> {
    let (order, negative) = (q.binary_order(), q.is_below_zero());
    let x = || Wide::of_rational(q);
    // `1 - |x|`, and `1 + |x|`.
    let gap_and_sum =
        |x: Wide| Ok::<_, Error>((Wide::distance_below_one(q, x, meter)?, x.abs() + Wide::ONE));
    let value = match function {
        // Each has long since reached the double of its limit.
        Exp | Sinh | Cosh | Tanh | Atan if order > if function == Atan { 80 } else { 11 } => {
            return Ok(Some(function.of_any_double(if negative { f64::MIN } else { f64::MAX })));
        }
        Log | Acosh | Sqrt if negative => Wide::UNKNOWN,
        Asinh | Acosh if order > 80 => {
            // What this leaves out is under 2^-160.
            let (scaled, twos) = Wide::scaled(q);
            scaled.abs().log_scaled(twos + 1).negate_if(negative)
        }
        Exp => return Ok(x().settle_exp()),
        Log => Wide::log_of_rational(q, meter)?,
        Sqrt => x().sqrt(),
        Sin => Wide::sin_cos_of_rational(q, meter)?[0],
        Cos => Wide::sin_cos_of_rational(q, meter)?[1],
        Tan => Wide::sin_cos_of_rational(q, meter).map(|[sin, cos]| sin / cos)?,
        Asin | Acos => {
            let x = x();
            let leg = gap_and_sum(x).map(|(gap, sum)| (gap * sum).sqrt())?;
            if function == Asin { Wide::atan2(x, leg) } else { Wide::atan2(leg, x) }
        }
        Atan => Wide::atan2(x(), Wide::ONE),
        Sinh => x().sinh_cosh()[0],
        Cosh => x().sinh_cosh()[1],
        Tanh if order > 7 => return Ok(Some(if negative { -1.0 } else { 1.0 })),
        Tanh => {
            let [sinh, cosh] = x().sinh_cosh();
            sinh / cosh
        }
        Asinh => x().abs().asinh().negate_if(negative),
        Acosh => gap_and_sum(x()).map(|(gap, sum)| ((-gap * sum).sqrt() - gap).log1p())?,
        Atanh => {
            let x = x();
            let ratio = x.abs() / Wide::distance_below_one(q, x, meter)?;
            ratio.times(2.0).log1p().times(0.5).negate_if(negative)
        }
    };
    Ok(value.settle())
}

fn surely(function: Function, q: &Rational, at: Precision) -> Attempt<Ball> {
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
        Asin => at.atan2(&x, &leg(&at.distance_below_one(q)?)?),
        Acos => at.atan2(&leg(&at.distance_below_one(q)?)?, &x),
        Atan => at.atan(&x),
        Sinh => at.sinh_cosh(&x).map(|[sinh, _]| sinh),
        Cosh => at.sinh_cosh(&x).map(|[_, cosh]| cosh),
        Tanh => at.sinh_cosh(&x).and_then(|[sinh, cosh]| at.div(&sinh, &cosh)),
        Asinh => odd(at.asinh(&size)?),
        Acosh => {
            let excess = at.distance_below_one(q)?.negate(at.meter)?;
            at.log1p(&at.add(&excess, &leg(&excess)?)?)
        }
        Atanh => {
            let ratio = at.div(&size, &at.distance_below_one(q)?)?;
            odd(at.log1p(&ratio.scaled(1))?.scaled(-1))
        }
    }
}
