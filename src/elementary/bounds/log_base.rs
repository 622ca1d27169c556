//! The logarithm in a given base.

use super::hull::{clip, including};
use crate::elementary::function::Function::*;
use crate::elementary::nearest::Nearest;
use crate::elementary::real;
use crate::error::Result;
use crate::kinds::bounds::{Bounds, Interval};
use crate::kinds::real::Real;
use crate::meter::Meter;

pub fn log_base(x: Interval, base: Interval, meter: &Meter) -> Result<Bounds> {
    let (Some((x, all_x)), Some((base, all_base))) =
        (clip(x, Log.domain(), meter)?, clip(base, Log.domain(), meter)?)
    else {
        return Ok(Bounds::UNKNOWN);
    };
    let against_one = |end: Real| end.compare(Real::Flonum(1.0), meter);
    let sides = [against_one(base.lower)?, against_one(base.upper)?]
        .map(|side| side.map_or(0, |side| side as i8));
    let regular = all_x && all_base && !x.lower.is_zero() && !base.lower.is_zero();
    let mut bounds = Bounds::EMPTY.defined_if(regular && sides[0] * sides[1] > 0);
    if sides == [-1, 1] || sides == [0, 0] {
        let only_one = x.is_point() && against_one(x.lower)?.is_some_and(|side| side.is_eq());
        return Ok(if only_one {
            Bounds::new(0.0, 0.0).defined_if(false)
        } else {
            Bounds::UNKNOWN
        });
    }
    for (x, end) in x.corners(base) {
        // An upper end of 1 is approached from below, where the logarithm is negative.
        let from_below = sides[1] == 0 && against_one(end)?.is_some_and(|side| side.is_eq());
        let corner = real::log_base(x, end, meter)?;
        bounds = including(bounds, corner.negate_if(from_below));
        if corner.value.is_nan() {
            bounds = including(bounds, Nearest::exactly(0.0));
        }
    }
    Ok(bounds)
}
