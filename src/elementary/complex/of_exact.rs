//! The shapes at points that are not moderate doubles: in double-double, and else in balls.

use super::shape::Shape;
use crate::elementary::approximate::Approximate;
use crate::elementary::balls::{Attempt, Ball, Patch, Precision, near_parts};
use crate::elementary::double_double::{Point, Wide};
use crate::error::Result;
use crate::kinds::complex::{self, Complex, ExactParts};
use crate::kinds::real::Real;
use crate::meter::Meter;
use crate::value::{Integer, Rational};

/// Two to minus this power stands for a zero whose sign must carry through a product.
const INFINITESIMAL: i64 = 1 << 58;

/// For `y >= 0`, and `x >= 0` if the shape mirrors it.
pub fn at(shape: Shape, z: ExactParts, meter: &Meter) -> Result<[f64; 2]> {
    match quickly(shape, z, meter)?.settle() {
        Some(parts) => Ok(parts),
        None => near_parts(meter, |at| surely(shape, z, at)),
    }
}

fn quickly(shape: Shape, z: ExactParts, meter: &Meter) -> Result<Point> {
    let point @ Point(x, y) = Point(Wide::of_rational(z[0]), Wide::of_rational(z[1]));
    Ok(match shape {
        Shape::Log => {
            Point::log_of(Complex { re: Real::Exact(z[0]), im: Real::Exact(z[1]) }, meter)?
        }
        Shape::Sqrt => point.sqrt(),
        Shape::Exp => {
            let [sin, cos] = Wide::sin_cos_of_rational(z[1], meter)?;
            Point(cos, sin).stretch(x.exp())
        }
        Shape::Sinh | Shape::Cosh | Shape::Tanh if x.is_zero() => {
            Point(Wide::UNKNOWN, Wide::UNKNOWN)
        }
        Shape::Sinh | Shape::Cosh | Shape::Tanh => {
            let ([sinh, cosh], [sin, cos]) =
                (x.sinh_cosh(), Wide::sin_cos_of_rational(z[1], meter)?);
            match shape {
                Shape::Sinh => Point(sinh * cos, cosh * sin),
                Shape::Cosh => Point(cosh * cos, sinh * sin),
                _ => Point(sinh * cosh, sin * cos).stretch(Wide::ONE / Point(sinh, cos).norm()),
            }
        }
        Shape::Asin | Shape::Acos => {
            let Point(a, b) = Point(Wide::distance_below_one(z[0], x, meter)?, y).sqrt();
            let Point(c, d) = Point(x.abs() + Wide::ONE, y).sqrt();
            let re = match (shape, z[0].is_below_zero()) {
                (Shape::Asin, _) => Wide::atan2(x, Wide::dot(&a, &c, &b, &d)),
                (_, false) => Wide::atan2(a, c).times(2.0),
                (_, true) => Wide::atan2(c, a).times(2.0),
            };
            Point(re, Wide::dot(&a, &d, &b, &c).asinh())
        }
        Shape::Atanh => {
            let ratio = x / Point(Wide::distance_below_one(z[0], x, meter)?, y).norm();
            let angle = Wide::atan2(y.times(2.0), Wide::ONE - point.norm());
            Point(ratio.times(4.0).log1p().times(0.25), angle.times(0.5))
        }
    })
}

fn surely(shape: Shape, z: ExactParts, at: Precision) -> Attempt<Patch> {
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
