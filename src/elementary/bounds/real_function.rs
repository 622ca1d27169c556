//! The functions that take only reals.

use super::hull::{INFINITY, clip, including};
use crate::elementary::function::RealFunction;
use crate::elementary::real;
use crate::error::Result;
use crate::kinds::bounds::{Bounds, Interval};
use crate::kinds::flonum::greater;
use crate::meter::Meter;

pub fn real_value(ways: &real::RealWays, x: Interval, meter: &Meter) -> Result<Bounds> {
    let function = ways.function;
    let least = function.pole().map_or(-INFINITY, f64::from);
    let Some((x, whole)) = clip(x, [least, INFINITY], meter)? else { return Ok(Bounds::UNKNOWN) };
    let mut bounds = including(Bounds::EMPTY, real::real_value(ways, x.lower, meter)?);
    if !x.is_point() {
        bounds = including(bounds, real::real_value(ways, x.upper, meter)?);
    }
    let at_pole = function.pole().is_some() && bounds.lower == -INFINITY;
    let floor = if function == RealFunction::Expm1 { -1.0 } else { -INFINITY };
    Ok(Bounds { lower: greater(bounds.lower, floor), ..bounds }.defined_if(whole && !at_pole))
}
