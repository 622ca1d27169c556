//! The complex functions at infinities, NaNs and poles, as C's Annex G has them.

use super::shape::Shape;
use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, PI};

const INFINITY: f64 = f64::INFINITY;

const NAN: f64 = f64::NAN;

/// `None` where the shape's formula applies.
pub fn at(shape: Shape, x: f64, y: f64) -> Option<[f64; 2]> {
    if shape.is_periodic() {
        return (x.is_nan() || !y.is_finite()).then(|| without_period(shape, x, y));
    }
    if x.is_finite() && y.is_finite() {
        return match shape {
            Shape::Log if x == 0.0 && y == 0.0 => Some([-INFINITY, limiting_angle(y, x)]),
            Shape::Atanh if x == 1.0 && y == 0.0 => Some([INFINITY, 0.0]),
            _ => None,
        };
    }
    let infinite = x.is_infinite() || y.is_infinite();
    Some(match shape {
        Shape::Log => [if infinite { INFINITY } else { NAN }, limiting_angle(y, x)],
        Shape::Sqrt if y == INFINITY => [y, y],
        Shape::Sqrt if x == INFINITY => [x, y * 0.0],
        Shape::Sqrt if x == -INFINITY => [y * 0.0, -x],
        Shape::Asin if infinite => [limiting_angle(x, y), INFINITY],
        Shape::Acos if infinite => [limiting_angle(y, x), INFINITY],
        Shape::Atanh if infinite => [0.0, if y.is_nan() { y } else { FRAC_PI_2 }],
        Shape::Asin | Shape::Atanh if x == 0.0 => [x, NAN],
        Shape::Acos if x == 0.0 => [FRAC_PI_2, NAN],
        _ => [NAN; 2],
    })
}

/// `atan2` for `y >= 0`, at the origin or where a coordinate is not finite. That needs no table.
fn limiting_angle(y: f64, x: f64) -> f64 {
    match (y, x) {
        _ if y.is_nan() || x.is_nan() => y + x,
        (INFINITY, INFINITY) => FRAC_PI_4,
        (INFINITY, f64::NEG_INFINITY) => 3.0 * FRAC_PI_4,
        (INFINITY, _) => FRAC_PI_2,
        _ if x.is_sign_negative() => PI,
        _ => 0.0,
    }
}

/// For a NaN `x`, or a `y` that has no sine.
fn without_period(shape: Shape, x: f64, y: f64) -> [f64; 2] {
    match shape {
        _ if y == 0.0 => [NAN, y],
        Shape::Exp if x == -INFINITY => [0.0, 0.0],
        Shape::Tanh if x == INFINITY => [1.0, 0.0],
        _ if x == INFINITY => [x, NAN],
        Shape::Sinh | Shape::Tanh if x == 0.0 => [x, NAN],
        Shape::Cosh if x == 0.0 => [NAN, x],
        _ => [NAN; 2],
    }
}
