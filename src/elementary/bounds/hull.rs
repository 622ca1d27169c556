//! Cutting an interval to a domain, and widening bounds to take in a value.

use crate::elementary::nearest::Nearest;
use crate::error::Result;
use crate::kinds::bounds::{Bounds, Interval};
use crate::kinds::flonum::{greater, lesser};
use crate::kinds::real::Real;
use crate::meter::Meter;
use std::cmp::Ordering;

pub const INFINITY: f64 = f64::INFINITY;

#[inline(never)]
pub fn including(bounds: Bounds, point: Nearest) -> Bounds {
    let Bounds { lower, upper, .. } = point.bounds();
    Bounds::new(lesser(bounds.lower, lower), greater(bounds.upper, upper))
        .defined_if(bounds.defined && !point.value.is_nan())
}

/// The part of `x` from `least` to `greatest`, if any, and whether that is all of it.
pub fn clip<'a>(
    x: Interval<'a>,
    [least, greatest]: [f64; 2],
    meter: &Meter,
) -> Result<Option<(Interval<'a>, bool)>> {
    let (least, greatest) = (Real::Flonum(least), Real::Flonum(greatest));
    let under = |a: Real, b: Real| a.compare(b, meter).map(|order| order == Some(Ordering::Less));
    if under(x.upper, least)? || under(greatest, x.lower)? {
        return Ok(None);
    }
    let (low, high) = (under(x.lower, least)?, under(greatest, x.upper)?);
    let (lower, upper) = (if low { least } else { x.lower }, if high { greatest } else { x.upper });
    Ok(Some((without_signed_zeros(Interval { lower, upper }), !low && !high)))
}

/// A true value of zero has no sign to pick a side of a cut or a pole.
#[inline(never)]
pub fn without_signed_zeros(x: Interval) -> Interval {
    let [lower, upper] =
        [x.lower, x.upper].map(|end| if end.is_zero() { Real::Flonum(0.0) } else { end });
    Interval { lower, upper }
}
