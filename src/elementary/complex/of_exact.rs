//! The shapes at points that are not moderate doubles: in double-double, and else in balls.

use super::shape::Shape;
use crate::elementary::approximate::Approximate;
use crate::elementary::balls::{Ball, Patch, Precision, near_parts};
use crate::elementary::double_double::{Point, Wide};
use crate::error::Result;
use crate::kinds::complex::{Complex, ExactParts};
use crate::kinds::real::Real;
use crate::meter::Meter;

/// Two to minus this power stands for a zero whose sign must carry through a product.
const INFINITESIMAL: i64 = 1 << 58;

/// A shape's formula in each arithmetic, which gets the point both exactly and in its own numbers.
pub struct Formulas {
    quickly: fn(Shape, ExactParts, Point, &Meter) -> Result<Point>,
    /// Of the exact point, only the parts' magnitudes count.
    pub(super) surely: fn(Shape, Complex, &Patch, Precision) -> Patch,
}

impl Formulas {
    pub const fn of(shape: Shape) -> Self {
        match shape {
            Shape::Log => LOG,
            Shape::Sqrt => SQRT,
            Shape::Exp => EXP,
            Shape::Sinh | Shape::Cosh | Shape::Tanh => HYPERBOLIC,
            Shape::Asin | Shape::Acos => ASIN_OR_ACOS,
            Shape::Atanh => ATANH,
        }
    }

    /// For `y >= 0`, and `x >= 0` if the shape mirrors it. `second_try` comes before the balls.
    pub fn at(
        &self,
        shape: Shape,
        z: ExactParts,
        second_try: impl FnOnce() -> Option<[f64; 2]>,
        meter: &Meter,
    ) -> Result<[f64; 2]> {
        let point = Point(Wide::of_rational(z[0]), Wide::of_rational(z[1]));
        match (self.quickly)(shape, z, point, meter)?.settle().or_else(second_try) {
            Some(parts) => Ok(parts),
            None => {
                near_parts(meter, |at| (self.surely)(shape, Complex::exact(z), &at.patch(z), at))
            }
        }
    }
}

fn sin_cos_of_size(y: Real, at: Precision) -> [Ball; 2] {
    let [sin, cos] = at.sin_cos_of(y);
    [sin.negate_if(y.has_minus_sign()), cos]
}

const LOG: Formulas = Formulas {
    quickly: |_, [x, y], _, meter| {
        Point::log_of(Complex { re: Real::Exact(x), im: Real::Exact(y) }, meter)
    },
    surely: |_, z, _, at| at.upper_log(z),
};

const SQRT: Formulas = Formulas {
    quickly: |_, _, point, _| Ok(point.sqrt()),
    surely: |_, _, patch, at| at.complex_sqrt(patch),
};

const EXP: Formulas = Formulas {
    quickly: |_, z, Point(x, _), meter| {
        let [sin, cos] = Wide::sin_cos_of_rational(z[1], meter)?;
        Ok(Point(cos, sin).stretch(x.exp()))
    },
    surely: |_, z, [x, _], at| {
        let [sin, cos] = sin_cos_of_size(z.im, at);
        at.stretch(&[cos, sin], &at.exp(&at.saturated(x.clone())))
    },
};

const HYPERBOLIC: Formulas = Formulas {
    quickly: |shape, z, Point(x, _), meter| {
        if x.is_zero() {
            return Ok(Point(Wide::UNKNOWN, Wide::UNKNOWN));
        }
        let ([sinh, cosh], [sin, cos]) = (x.sinh_cosh(), Wide::sin_cos_of_rational(z[1], meter)?);
        Ok(match shape {
            Shape::Sinh => Point(sinh * cos, cosh * sin),
            Shape::Cosh => Point(cosh * cos, sinh * sin),
            _ => Point(sinh * cosh, sin * cos).stretch(Wide::ONE / Point(sinh, cos).norm()),
        })
    },
    surely: |shape, z, [x, _], at| {
        let x =
            if x.is_zero() { Ball::ONE.scaled(-INFINITESIMAL) } else { at.saturated(x.clone()) };
        let ([sinh, cosh], [sin, cos]) = (&at.sinh_cosh(&x), &sin_cos_of_size(z.im, at));
        let [a, b, c, d] = match shape {
            Shape::Sinh => [sinh, cos, cosh, sin],
            Shape::Cosh => [cosh, cos, sinh, sin],
            _ => [sinh, cosh, sin, cos],
        };
        let products = [at.mul(a, b), at.mul(c, d)];
        if shape != Shape::Tanh {
            return products;
        }
        at.stretch(&products, &at.div(Ball::one(), &at.dot(sinh, sinh, cos, cos)))
    },
};

const ASIN_OR_ACOS: Formulas = Formulas {
    quickly: |shape, z, Point(x, y), meter| {
        let Point(a, b) = Point(Wide::distance_below_one(z[0], x, meter)?, y).sqrt();
        let Point(c, d) = Point(x.abs() + Wide::ONE, y).sqrt();
        let re = match (shape, z[0].is_below_zero()) {
            (Shape::Asin, _) => Wide::atan2(x, Wide::dot(&a, &c, &b, &d)),
            (_, false) => Wide::atan2(a, c).times(2.0),
            (_, true) => Wide::atan2(c, a).times(2.0),
        };
        Ok(Point(re, Wide::dot(&a, &d, &b, &c).asinh()))
    },
    surely: |shape, z, [x, y], at| {
        let [a, b] = &at.complex_sqrt(&[at.distance_below_one(z.re), y.clone()]);
        let [c, d] = &at.complex_sqrt(&[at.add(&x.abs(), Ball::one()), y.clone()]);
        let (rise, run, twos) = match (shape, x.is_negative()) {
            (Shape::Asin, _) => (x, &at.dot(a, c, b, d), 0),
            (_, false) => (a, c, 1),
            (_, true) => (c, a, 1),
        };
        [at.atan2(rise, run).scaled(twos), at.asinh(&at.dot(a, d, b, c))]
    },
};

const ATANH: Formulas = Formulas {
    quickly: |_, z, point @ Point(x, y), meter| {
        let ratio = x / Point(Wide::distance_below_one(z[0], x, meter)?, y).norm();
        let angle = Wide::atan2(y.times(2.0), Wide::ONE - point.norm());
        Ok(Point(ratio.times(4.0).log1p().times(0.25), angle.times(0.5)))
    },
    surely: |_, z, [x, y], at| {
        let gap = at.distance_below_one(z.re);
        let ratio = at.div(x, &at.dot(&gap, &gap, y, y));
        let angle = at.atan2(&y.clone().scaled(1), &at.inside_circle(z));
        [at.log1p(&ratio.scaled(2)).scaled(-2), angle.scaled(-1)]
    },
};
