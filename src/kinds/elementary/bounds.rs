//! Bounds on the functions over intervals: the hull of the values at the ends, and at any extremum
//! between them. The part of an interval outside the domain adds nothing, but spoils `defined`.

use super::Function::{self, *};
use super::{Nearest, real};
use crate::error::Result;
use crate::kinds::Rounding;
use crate::kinds::bounds::{Bounds, Interval};
use crate::kinds::flonum::{greater, lesser};
use crate::kinds::real::Real;
use crate::meter::Meter;
use crate::value::Integer;
use std::cmp::Ordering;
use std::f64::consts::{FRAC_PI_2, PI};

const INFINITY: f64 = f64::INFINITY;

fn including(bounds: Bounds, point: Nearest) -> Bounds {
    let Bounds { lower, upper, .. } = point.bounds();
    Bounds::new(lesser(bounds.lower, lower), greater(bounds.upper, upper))
        .defined_if(bounds.defined && !point.value.is_nan())
}

/// The part of `x` from `least` to `greatest`, if any, and whether that is all of it.
fn clip<'a>(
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
fn without_signed_zeros(x: Interval) -> Interval {
    let [lower, upper] =
        [x.lower, x.upper].map(|end| if end.is_zero() { Real::Flonum(0.0) } else { end });
    Interval { lower, upper }
}

pub fn apply(function: Function, x: Interval, meter: &Meter) -> Result<Bounds> {
    let Some((x, whole)) = clip(x, function.domain(), meter)? else { return Ok(Bounds::UNKNOWN) };
    let mut bounds = Bounds::EMPTY.defined_if(whole);
    for end in [x.lower, x.upper].into_iter().take(if x.is_point() { 1 } else { 2 }) {
        let value = real::apply(function, end, meter)?;
        let pole = end.is_finite() && value.is_exact() && value.value.is_infinite();
        bounds = including(bounds, value).defined_if(!pole);
    }
    let passed = match (function, x.lower, x.upper) {
        (Sin | Cos | Tan, Real::Flonum(lower), Real::Flonum(upper)) => axes_between(lower, upper),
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
fn axes_between(lower: f64, upper: f64) -> [bool; 4] {
    // No double but zero has a sine or cosine that rounds to zero, so the signs are true.
    let quadrant = |x: f64| match (Sin.of_double(x) >= 0.0, Cos.of_double(x) > 0.0) {
        (true, true) => 0,
        (true, false) => 1,
        (false, false) => 2,
        (false, true) => 3,
    };
    let first = quadrant(lower);
    let steps = (quadrant(upper) + 4 - first) % 4;
    // The width is under `steps + 1` right angles, or with a further turn over `steps + 3`.
    let within_a_turn = upper - lower < f64::from(steps + 2) * FRAC_PI_2;
    [0, 1, 2, 3].map(|axis| !within_a_turn || (axis + 3 - first) % 4 < steps)
}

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
