//! The functions of one argument.

use super::square_root::sqrt;
use crate::elementary::balls::{Attempt, Ball, Precision, nearest};
use crate::elementary::function::Function::{self, *};
use crate::elementary::nearest::{Nearest, as_double};
use crate::error::Result;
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
