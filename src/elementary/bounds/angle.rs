//! The angles of a rectangle's points.

use super::hull::{including, without_signed_zeros};
use crate::elementary::real;
use crate::error::Result;
use crate::kinds::bounds::{Bounds, Interval};
use crate::meter::Meter;
use std::f64::consts::PI;

pub fn atan2(y: Interval, x: Interval, meter: &Meter) -> Result<Bounds> {
    let (y, x) = (without_signed_zeros(y), without_signed_zeros(x));
    let mut bounds = Bounds::EMPTY.defined_if(!(x.contains_zero() && y.contains_zero()));
    if x.lower.sign_like() < 0.0 && y.lower.sign_like() < 0.0 && y.contains_zero() {
        return Ok(Bounds { lower: -PI.next_up(), upper: PI.next_up(), ..bounds });
    }
    for (y, x) in y.corners(x).filter(|(y, x)| !y.is_zero() || !x.is_zero()) {
        bounds = including(bounds, real::atan2(y, x, meter)?);
    }
    Ok(bounds)
}
