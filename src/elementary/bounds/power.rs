//! Powers.

use super::hull::{INFINITY, clip, including};
use crate::elementary::nearest::Nearest;
use crate::elementary::real;
use crate::error::Result;
use crate::kinds::Rounding;
use crate::kinds::bounds::{Bounds, Interval};
use crate::kinds::real::Real;
use crate::meter::Meter;
use crate::value::Integer;

/// `zero_absorbs` says that zero to a negative power is zero, and not a pole.
pub fn power(
    base: Interval,
    exponent: Interval,
    zero_absorbs: bool,
    meter: &Meter,
) -> Result<Bounds> {
    let reaches_negative = exponent.lower.sign_like() < 0.0;
    let one_integer = exponent.is_point() && exponent.lower.is_integer();
    let at_pole = base.contains_zero() && reaches_negative;
    let negative = base.lower.sign_like() < 0.0;
    let mut bounds = Bounds::EMPTY.defined_if((one_integer || !negative) && !at_pole);
    // A pole at an end is only approached, so neither its own value nor its far side counts.
    let approached = at_pole && base.one_sided().is_some();
    if at_pole && zero_absorbs && !approached {
        bounds = including(bounds, Nearest::exactly(0.0));
        if base.is_point() {
            return Ok(Bounds::new(0.0, f64::from(exponent.contains_zero())));
        }
    }
    let least_exponent = if approached && negative { 0.0 } else { -INFINITY };
    if let (Some((base, _)), Some((exponent, _))) =
        (clip(base, [0.0, INFINITY], meter)?, clip(exponent, [least_exponent, INFINITY], meter)?)
    {
        bounds = including_powers(bounds, base, exponent, [true, false], meter)?;
    }
    if let Some((base, _)) = clip(base, [-INFINITY, 0.0], meter)?.filter(|_| negative) {
        bounds = including_negative_bases(bounds, base, exponent, meter)?;
    }
    Ok(bounds)
}

/// Takes in the powers of `|base|`, which are monotonic in each operand, with the signs asked for.
fn including_powers(
    mut bounds: Bounds,
    base: Interval,
    exponent: Interval,
    [positive, negative]: [bool; 2],
    meter: &Meter,
) -> Result<Bounds> {
    let corners = if base.is_point() && exponent.is_point() { 1 } else { 4 };
    for (x, y) in base.corners(exponent).take(corners) {
        let size = real::tight_power(x, y, meter)?;
        for (wanted, negate) in [(positive, false), (negative, true)] {
            if wanted {
                bounds = including(bounds, size.negate_if(negate));
            }
        }
    }
    Ok(bounds)
}

/// A negative base has real powers only at integers, and the extremes are at the first two and the
/// last two of them.
fn including_negative_bases(
    mut bounds: Bounds,
    base: Interval,
    exponent: Interval,
    meter: &Meter,
) -> Result<Bounds> {
    if !exponent.is_finite() {
        return including_powers(bounds, base, exponent, [true, true], meter);
    }
    let first = exponent.lower.to_rational(meter)?.round(Rounding::Ceiling, meter)?;
    let last = exponent.upper.to_rational(meter)?.round(Rounding::Floor, meter)?;
    for count in
        [&first, &first.add(&Integer::ONE, meter)?, &last.sub(&Integer::ONE, meter)?, &last]
    {
        if (&first..=&last).contains(&count) {
            let (count, odd) = (Interval::point(Real::Exact(count)), count.is_odd());
            bounds = including_powers(bounds, base, count, [!odd, odd], meter)?;
        }
    }
    Ok(bounds)
}
