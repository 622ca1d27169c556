//! The complex functions at doubles far from both ends of the range.
//!
//! The algebra runs in double-double, so a part's error is only that of the two or three correctly
//! rounded real functions in it: under 3.5 ulp.

use super::shape::Shape;
use crate::elementary::double::{self, acosh, asinh, atan2, cosh, log1p, sin_cos, sinh};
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

/// `None` where it could lose bits. No argument is one that `special_values` answers. On an axis it
/// takes a real function's value where there is one, and so agrees with that to the last bit.
pub type Formula = fn(Shape, f64, f64) -> Option<[f64; 2]>;

pub const fn formula(shape: Shape) -> Formula {
    match shape {
        Shape::Exp => |_, x, y| turned(x, y, |x| [double::exp(x); 2]),
        Shape::Sinh => |_, x, y| turned(x, y, |x| [sinh(x), cosh(x)]),
        Shape::Cosh => |_, x, y| turned(x, y, |x| [cosh(x), sinh(x)]),
        Shape::Tanh => |_, x, y| tanh(x, y),
        Shape::Sqrt => {
            |_, x, y| are_moderate(x, y).then(|| sqrt(Pair(x, 0.0), y).map(|part| part.0))
        }
        Shape::Log => |_, x, y| log(x, y),
        Shape::Asin | Shape::Acos => asin_or_acos,
        Shape::Atanh => |_, x, y| atanh(x, y),
    }
}

fn are_moderate(x: f64, y: f64) -> bool {
    is_moderate(x) && is_moderate(y)
}

/// Two sizes that `x` gives, times the cosine and the sine of `y`.
fn turned(x: f64, y: f64, sizes: fn(f64) -> [f64; 2]) -> Option<[f64; 2]> {
    (x.abs() <= EXP_LIMIT).then(|| {
        let ([re, im], (sin, cos)) = (sizes(x), sin_cos(y));
        [re * cos, im * sin]
    })
}

fn tanh(x: f64, y: f64) -> Option<[f64; 2]> {
    if y == 0.0 {
        return Some([double::tanh(x), y]);
    } else if x > TANH_LIMIT || !are_moderate(x, y) {
        return None;
    }
    let (sinh, tan) = (Pair(sinh(x), 0.0), Pair(double::tan(y), 0.0));
    let (square, secant_squared) = (sinh * sinh, ONE + tan * tan);
    let divisor = ONE + secant_squared * square;
    let re = secant_squared * (ONE + square).sqrt() * sinh / divisor;
    Some([re.0, (tan / divisor).0.copysign(tan.0)])
}

fn log(x: f64, y: f64) -> Option<[f64; 2]> {
    let re = if x == 0.0 || y == 0.0 {
        double::log(x.abs() + y)
    } else {
        let [norm, excess] = are_moderate(x, y).then(|| norm_and_excess(x, y))?;
        (if norm < 0.5 { double::log(norm) } else { log1p(excess) }) / 2.0
    };
    Some([re, atan2(y, x)])
}

fn asin_or_acos(shape: Shape, x: f64, y: f64) -> Option<[f64; 2]> {
    if y == 0.0 {
        return Some(match (shape, x.abs() <= 1.0) {
            (Shape::Asin, true) => [double::asin(x), y],
            (Shape::Asin, false) => [FRAC_PI_2, acosh(x)],
            (_, true) => [double::acos(x), y],
            (_, false) => [atan2(y, x), acosh(x.abs())],
        });
    } else if !are_moderate(x, y) {
        return None;
    }
    let ([a, b], [c, d]) = (sqrt(Pair::sum(1.0, -x), y), sqrt(Pair::sum(1.0, x), y));
    let re = match shape {
        Shape::Asin => atan2(x, (a * c + b * d).0),
        _ => 2.0 * atan2(a.0, c.0),
    };
    Some([re, asinh((a * d + b * c).0)])
}

fn atanh(x: f64, y: f64) -> Option<[f64; 2]> {
    if x == 0.0 {
        return Some([x, atan2(y, 1.0)]);
    } else if y == 0.0 && x < 1.0 {
        return Some([double::atanh(x), y]);
    } else if !are_moderate(x, y) {
        return None;
    }
    let [_, excess] = norm_and_excess(x, y);
    let gap = Pair::sum(1.0, -x);
    let ratio = Pair(4.0 * x, 0.0) / (gap * gap + Pair::product(y, y));
    Some([log1p(ratio.0) / 4.0, atan2(2.0 * y, -excess) / 2.0])
}
