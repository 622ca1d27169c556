//! The functions in the complex plane, with the branch cuts and formulas of Kahan's "Branch Cuts
//! for Complex Elementary Functions".
//!
//! Symmetry brings each function to one of a few `Shape`s on the upper half plane, and the signs,
//! those of zeros too, are put back afterwards.

use super::real::distance_below_one;
use super::{Function, as_double, limits, moderate, near_parts};
use crate::error::Result;
use crate::kinds::complex::{self, Complex, ExactParts};
use crate::kinds::precise::{Attempt, Ball, Patch, Precision};
use crate::kinds::real::Real;
use crate::meter::Meter;
use crate::value::{Integer, Rational};

/// Two to minus this power stands for a zero whose sign must carry through a product.
const INFINITESIMAL: i64 = 1 << 58;

/// A function of `x + yi` with `y >= 0`. `Acos` gives the magnitude of its imaginary part.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shape {
    Exp,
    Log,
    Sqrt,
    Acos,
    // These take `x >= 0` too.
    Sinh,
    Cosh,
    Tanh,
    Asin,
    Atanh,
}

impl Shape {
    /// Whether it is made of `e^x`, `sin y` and `cos y`.
    pub(super) fn is_periodic(self) -> bool {
        matches!(self, Self::Exp | Self::Sinh | Self::Cosh | Self::Tanh)
    }

    fn mirrors_x(self) -> bool {
        !matches!(self, Self::Exp | Self::Log | Self::Sqrt | Self::Acos)
    }
}

/// The function's shape, and whether the two parts change places on the way in.
fn shape_of(function: Function) -> (Shape, bool) {
    match function {
        Function::Exp => (Shape::Exp, false),
        Function::Log => (Shape::Log, false),
        Function::Sqrt => (Shape::Sqrt, false),
        Function::Acos | Function::Acosh => (Shape::Acos, false),
        Function::Sinh | Function::Sin => (Shape::Sinh, function == Function::Sin),
        Function::Cosh | Function::Cos => (Shape::Cosh, function == Function::Cos),
        Function::Tanh | Function::Tan => (Shape::Tanh, function == Function::Tan),
        Function::Asin | Function::Asinh => (Shape::Asin, function == Function::Asinh),
        Function::Atanh | Function::Atan => (Shape::Atanh, function == Function::Atan),
    }
}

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
        && let Some(parts) = limits::at(shape, x, y).or_else(|| moderate::at(shape, x, y))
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
            let [a, b] = at.complex_sqrt(&[distance_below_one(z[0], at)?, y.clone()])?;
            let [c, d] = at.complex_sqrt(&[at.add(&size, &Ball::ONE)?, y])?;
            let re = match (shape, x.is_negative()) {
                (Shape::Asin, _) => at.atan2(&x, &at.dot(&a, &c, &b, &d)?)?,
                (_, false) => at.atan2(&a, &c)?.scaled(1),
                (_, true) => at.atan2(&c, &a)?.scaled(1),
            };
            Ok([re, at.asinh(&at.dot(&a, &d, &b, &c)?)?])
        }
        Shape::Atanh => {
            let gap = distance_below_one(z[0], at)?;
            let ratio = at.div(&x, &at.dot(&gap, &gap, &y, &y)?)?;
            let inside = Rational::sub(&Integer::ONE, &complex::norm(z, at.meter)?, at.meter)?;
            let angle = at.atan2(&y.scaled(1), &at.rational(&inside)?)?;
            Ok([at.log1p(&ratio.scaled(2))?.scaled(-2), angle.scaled(-1)])
        }
    }
}

/// The point at that distance and angle.
pub fn from_polar(distance: Real, angle: Real, meter: &Meter) -> Result<[f64; 2]> {
    if angle.is_zero() {
        let zero = angle.sign_like() * 1f64.copysign(distance.sign_like());
        return Ok([
            distance.to_flonum(meter)?.value,
            if distance.is_nan() { f64::NAN } else { zero },
        ]);
    } else if !angle.is_finite() {
        return Ok([if distance.is_zero() { 0.0 } else { f64::NAN }; 2]);
    }
    if let (Some(r), Some(angle)) = (as_double(distance, meter)?, as_double(angle, meter)?) {
        let (sin, cos) = pxfm::f_sincos(angle);
        return Ok([r * cos, r * sin]);
    }
    let angle = angle.to_rational(meter)?;
    let at_distance = |r: &Rational| {
        near_parts(meter, |at| {
            let [sin, cos] = at.sin_cos_of_rational(&angle)?;
            Ok(at.stretch(&[cos, sin], &at.rational(r)?)?)
        })
    };
    if super::real::is_ordinary(distance) {
        return at_distance(&*distance.to_rational(meter)?);
    }
    Ok(at_distance(&Integer::ONE)?.map(|part| distance.sign_like() * part.signum()))
}
