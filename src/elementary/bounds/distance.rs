//! The distances of a rectangle's points from the origin.

use super::hull::including;
use crate::elementary::real;
use crate::error::Result;
use crate::kinds::bounds::{Bounds, Interval};
use crate::kinds::real::Real;
use crate::meter::Meter;

pub fn hypot(x: Interval, y: Interval, meter: &Meter) -> Result<Bounds> {
    let ([x_near, x_far], [y_near, y_far]) = (nearest_and_farthest(x), nearest_and_farthest(y));
    let bounds = including(Bounds::EMPTY, real::hypot(x_near, y_near, meter)?);
    Ok(including(bounds, real::hypot(x_far, y_far, meter)?))
}

/// From zero.
fn nearest_and_farthest(x: Interval) -> [Real; 2] {
    let [near, far] = match (x.lower, x.upper) {
        (Real::Flonum(lower), Real::Flonum(upper)) if -lower > upper => [x.upper, x.lower],
        _ => [x.lower, x.upper],
    };
    [if x.contains_zero() { Real::Flonum(0.0) } else { near }, far]
}
