//! The complex functions at doubles far from both ends of the range.
//!
//! The algebra runs in double-double, so a part's error is only that of the two or three correctly
//! rounded real functions in it: under 3.5 ulp.

use super::shape::Shape;
use crate::elementary::double::{atan2, sine::sin_cos};
use crate::elementary::function::Function::*;
use crate::elementary::function::RealFunction::Log1p;
use crate::kinds::flonum::{Pair, is_moderate};
use std::f64::consts::FRAC_PI_2;

/// Up to here `e^x` and its reciprocal are normal.
const EXP_LIMIT: f64 = 700.0;

/// Up to here the tangent's formula stays in range.
const TANH_LIMIT: f64 = 100.0;

/// Any closer to 1, a squared magnitude in double-double leaves too few bits of the difference.
const LEAST_GAP: f64 = 1e-13;

const ONE: Pair = Pair(1.0, 0.0);

/// The principal root, for `y >= 0`.
fn sqrt(x: Pair, y: f64) -> [Pair; 2] {
    if x.0 == 0.0 && y == 0.0 {
        return [Pair(0.0, 0.0); 2];
    }
    let magnitude = (x * x + Pair::product(y, y)).sqrt();
    let large = (magnitude + x.times(x.0.signum())).times(0.5).sqrt();
    let small = Pair(y / 2.0, 0.0) / large;
    if x.0 < 0.0 { [small, large] } else { [large, small] }
}

/// `x^2 + y^2`, and that less 1.
fn norm_and_excess(x: f64, y: f64) -> [f64; 2] {
    let norm = Pair::product(x, x) + Pair::product(y, y);
    let excess = (norm + Pair(-1.0, 0.0)).0;
    [norm.0, if excess.abs() >= LEAST_GAP { excess } else { Pair::norm_less_one(x, y).0 }]
}

/// The values on an axis that are a real function's, and so can agree with it to the last bit.
fn on_axis(shape: Shape, x: f64, y: f64) -> Option<[f64; 2]> {
    Some(match shape {
        Shape::Log if x == 0.0 || y == 0.0 => [Log.of_any_double(x.abs() + y), atan2(y, x)],
        Shape::Atanh if x == 0.0 => [x, atan2(y, 1.0)],
        _ if y != 0.0 => return None,
        Shape::Tanh => [Tanh.of_any_double(x), y],
        Shape::Asin if x <= 1.0 => [Asin.of_any_double(x), y],
        Shape::Asin => [FRAC_PI_2, Acosh.of_any_double(x)],
        Shape::Acos if x.abs() <= 1.0 => [Acos.of_any_double(x), y],
        Shape::Acos => [atan2(y, x), Acosh.of_any_double(x.abs())],
        Shape::Atanh if x < 1.0 => [Atanh.of_any_double(x), y],
        _ => return None,
    })
}

/// `None` where these formulas could lose bits. No argument is one that `special_values` answers.
pub fn at(shape: Shape, x: f64, y: f64) -> Option<[f64; 2]> {
    if let Some(parts) = on_axis(shape, x, y) {
        return Some(parts);
    }
    let in_range = match shape {
        Shape::Exp | Shape::Sinh | Shape::Cosh => x.abs() <= EXP_LIMIT,
        Shape::Tanh => x <= TANH_LIMIT && is_moderate(x) && is_moderate(y),
        _ => is_moderate(x) && is_moderate(y),
    };
    if !in_range {
        return None;
    }
    let turned = |re: f64, im: f64| {
        let (sin, cos) = sin_cos(y);
        [re * cos, im * sin]
    };
    Some(match shape {
        Shape::Exp => {
            let growth = Exp.of_any_double(x);
            turned(growth, growth)
        }
        Shape::Sinh => turned(Sinh.of_any_double(x), Cosh.of_any_double(x)),
        Shape::Cosh => turned(Cosh.of_any_double(x), Sinh.of_any_double(x)),
        Shape::Tanh => {
            let (sinh, tan) = (Pair(Sinh.of_any_double(x), 0.0), Pair(Tan.of_any_double(y), 0.0));
            let (square, secant_squared) = (sinh * sinh, ONE + tan * tan);
            let divisor = ONE + secant_squared * square;
            let re = secant_squared * (ONE + square).sqrt() * sinh / divisor;
            [re.0, (tan / divisor).0.copysign(tan.0)]
        }
        Shape::Sqrt => sqrt(Pair(x, 0.0), y).map(|part| part.0),
        Shape::Log => {
            let [norm, excess] = norm_and_excess(x, y);
            let log =
                if norm < 0.5 { Log.of_any_double(norm) } else { Log1p.of_any_double(excess) };
            [log / 2.0, atan2(y, x)]
        }
        Shape::Asin | Shape::Acos => {
            let ([a, b], [c, d]) = (sqrt(Pair::sum(1.0, -x), y), sqrt(Pair::sum(1.0, x), y));
            let re = match shape {
                Shape::Asin => atan2(x, (a * c + b * d).0),
                _ => 2.0 * atan2(a.0, c.0),
            };
            [re, Asinh.of_any_double((a * d + b * c).0)]
        }
        Shape::Atanh => {
            let [_, excess] = norm_and_excess(x, y);
            let gap = Pair::sum(1.0, -x);
            let ratio = Pair(4.0 * x, 0.0) / (gap * gap + Pair::product(y, y));
            [Log1p.of_any_double(ratio.0) / 4.0, atan2(2.0 * y, -excess) / 2.0]
        }
    })
}
