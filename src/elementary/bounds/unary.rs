//! The functions of one argument.

use super::hull::{INFINITY, clip, including};
use crate::elementary::function::Function::*;
use crate::elementary::real;
use crate::error::Result;
use crate::kinds::bounds::{Bounds, Interval};
use crate::kinds::flonum::{greater, lesser};
use crate::kinds::real::Real;
use crate::meter::Meter;
use std::f64::consts::FRAC_PI_2;

pub fn apply(ways: &real::Ways, x: Interval, meter: &Meter) -> Result<Bounds> {
    let function = ways.function;
    let Some((x, whole)) = clip(x, function.domain(), meter)? else { return Ok(Bounds::UNKNOWN) };
    let mut bounds = Bounds::EMPTY.defined_if(whole);
    for end in [x.lower, x.upper].into_iter().take(if x.is_point() { 1 } else { 2 }) {
        let value = real::apply(ways, end, meter)?;
        let pole = end.is_finite() && value.is_exact() && value.value.is_infinite();
        bounds = including(bounds, value).defined_if(!pole);
    }
    let passed = match (ways.sin_cos, x.lower, x.upper) {
        (Some(sin_cos), Real::Flonum(lower), Real::Flonum(upper)) => {
            axes_between(lower, upper, sin_cos)
        }
        _ => [false; 4],
    };
    let (least, greatest) = match function {
        Sin => (passed[3], passed[1]),
        Cos => (passed[2], passed[0]),
        Tan if passed[1] || passed[3] => return Ok(Bounds::UNKNOWN),
        Cosh => (x.contains_zero(), false),
        _ => (false, false),
    };
    let [floor, ceiling] = match function {
        Sin | Cos | Tanh => [-1.0, 1.0],
        Cosh => [1.0, INFINITY],
        _ => [-INFINITY, INFINITY],
    };
    Ok(Bounds {
        lower: if least { floor } else { greater(bounds.lower, floor) },
        upper: if greatest { ceiling } else { lesser(bounds.upper, ceiling) },
        ..bounds
    })
}

/// For each `k`, whether an angle of `k` right angles, modulo a turn, lies in `(lower, upper]`.
fn axes_between(lower: f64, upper: f64, sin_cos: fn(f64) -> (f64, f64)) -> [bool; 4] {
    // No double but zero has a sine or cosine that rounds to zero, so the signs are true.
    let quadrant = |x: f64| match sin_cos(x) {
        (0.0.., 0.0..) => 0,
        (0.0.., _) => 1,
        (_, 0.0..) => 3,
        _ => 2,
    };
    let first = quadrant(lower);
    let steps = (quadrant(upper) + 4 - first) % 4;
    // The width is under `steps + 1` right angles, or with a further turn over `steps + 3`.
    let within_a_turn = upper - lower < f64::from(steps + 2) * FRAC_PI_2;
    [0, 1, 2, 3].map(|axis| !within_a_turn || (axis + 3 - first) % 4 < steps)
}
