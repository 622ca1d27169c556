//! The functions of one argument.

use super::shape::{Shape, shape_of};
use super::{of_doubles, special_values};
use crate::elementary::balls::{Attempt, Ball, Patch, Precision, near_parts};
use crate::elementary::function::Function;
use crate::elementary::nearest::as_double;
use crate::error::Result;
use crate::kinds::complex::{self, Complex, ExactParts};
use crate::kinds::real::Real;
use crate::meter::Meter;
use crate::value::{Integer, Rational};

/// Two to minus this power stands for a zero whose sign must carry through a product.
const INFINITESIMAL: i64 = 1 << 58;

/// The principal value.
pub fn apply(function: Function, z: Complex, meter: &Meter) -> Result<[f64; 2]> {
    use Function::*;
    let (shape, swapped) = shape_of(function);
    let (x, y) = if swapped { (z.im, z.re) } else { (z.re, z.im) };
    let x_sign = 1f64.copysign(x.sign_like());
    // An exact zero has no sign: the reports' formulas close these cuts counterclockwise.
    let y_sign = match function {
        Asin | Acos | Atanh if y.is_exact_zero() => -x_sign,
        Asinh | Atan if y.is_exact_zero() => x_sign,
        _ => 1f64.copysign(y.sign_like()),
    };
    let [u, v] = upper_half(shape, x, y, meter)?;
    let [re, im] = match function {
        Exp | Log | Sqrt => [u, v * y_sign],
        Acos => [u, -v * y_sign],
        Acosh => [v, u * y_sign],
        Cosh => [u, v * x_sign * y_sign],
        Cos => [u, -v * x_sign * y_sign],
        Sinh | Tanh | Asin | Atanh => [u * x_sign, v * y_sign],
        Sin | Tan | Asinh | Atan => [v * y_sign, u * x_sign],
    };
    // Nor has a part that an exact zero makes zero.
    Ok(match function {
        _ if !z.re.is_exact_zero() => [re, im],
        Exp | Log | Sqrt | Acos | Acosh => [re, im],
        Cos | Cosh => [re, im + 0.0],
        _ => [re + 0.0, im],
    })
}

fn upper_half(shape: Shape, x: Real, y: Real, meter: &Meter) -> Result<[f64; 2]> {
    let mirror = |x: f64| if shape.mirrors_x() { x.abs() } else { x };
    let doubles = as_double(x, meter)?.zip(as_double(y, meter)?);
    if let Some((x, y)) = doubles.map(|(x, y)| (mirror(x), y.abs()))
        && let Some(parts) = special_values::at(shape, x, y).or_else(|| of_doubles::at(shape, x, y))
    {
        return Ok(parts);
    }
    // Only a periodic shape comes here with an infinite part, and it saturates long before.
    let x = if x.is_infinite() { Real::Flonum(f64::MAX.copysign(x.sign_like())) } else { x };
    let (x, y) = (x.to_rational(meter)?, y.to_rational(meter)?.abs(meter)?);
    let x = if shape.mirrors_x() { x.abs(meter)? } else { x.into_owned() };
    near_parts(meter, |at| enclose(shape, [&x, &y], at))
}

fn enclose(shape: Shape, z: ExactParts, at: Precision) -> Attempt<Patch> {
    let [x, y] = at.patch(z)?;
    match shape {
        Shape::Log => at.complex_log(z),
        Shape::Sqrt => at.complex_sqrt(&[x, y]),
        Shape::Exp => {
            let [sin, cos] = at.sin_cos_of_rational(z[1])?;
            Ok(at.stretch(&[cos, sin], &at.exp(&x)?)?)
        }
        Shape::Sinh | Shape::Cosh | Shape::Tanh => {
            let x = if x.is_zero() { Ball::ONE.scaled(-INFINITESIMAL) } else { x };
            let ([sinh, cosh], [sin, cos]) = (at.sinh_cosh(&x)?, at.sin_cos_of_rational(z[1])?);
            Ok(match shape {
                Shape::Sinh => [at.mul(&sinh, &cos)?, at.mul(&cosh, &sin)?],
                Shape::Cosh => [at.mul(&cosh, &cos)?, at.mul(&sinh, &sin)?],
                _ => {
                    let scale = at.div(&Ball::ONE, &at.dot(&sinh, &sinh, &cos, &cos)?)?;
                    at.stretch(&[at.mul(&sinh, &cosh)?, at.mul(&sin, &cos)?], &scale)?
                }
            })
        }
        Shape::Asin | Shape::Acos => {
            let size = x.abs(at.meter)?;
            let [a, b] = at.complex_sqrt(&[at.distance_below_one(z[0])?, y.clone()])?;
            let [c, d] = at.complex_sqrt(&[at.add(&size, &Ball::ONE)?, y])?;
            let re = match (shape, x.is_negative()) {
                (Shape::Asin, _) => at.atan2(&x, &at.dot(&a, &c, &b, &d)?)?,
                (_, false) => at.atan2(&a, &c)?.scaled(1),
                (_, true) => at.atan2(&c, &a)?.scaled(1),
            };
            Ok([re, at.asinh(&at.dot(&a, &d, &b, &c)?)?])
        }
        Shape::Atanh => {
            let gap = at.distance_below_one(z[0])?;
            let ratio = at.div(&x, &at.dot(&gap, &gap, &y, &y)?)?;
            let inside = Rational::sub(&Integer::ONE, &complex::norm(z, at.meter)?, at.meter)?;
            let angle = at.atan2(&y.scaled(1), &at.rational(&inside)?)?;
            Ok([at.log1p(&ratio.scaled(2))?.scaled(-2), angle.scaled(-1)])
        }
    }
}
