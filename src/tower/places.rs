//! Rounding to a count of places, which may be huge.

use super::floats::Target;
use super::operand;
use super::outcome::{self, Contagion};
use crate::context::Context;
use crate::error::Result;
use crate::has;
use crate::kinds::bounds::Bounds;
use crate::kinds::float::Dyadic;
use crate::kinds::flonum::Rounded;
use crate::kinds::positional::{FAR, Fraction, Rest, RoundingMode};
use crate::kinds::real::Real;
use crate::value::{Float, Integer, Rational, Value};

/// This many digits are allowed under any size limit. They hold any double in full.
const FREE_DIGITS: i64 = 1100;
/// Ten to this power is past every double.
const PAST_DOUBLES: i64 = 400;

/// Refuses a count of digits that would pass the size limit as an integer.
#[inline]
pub fn admit_digits(ctx: &Context, count: i64, radix: u32) -> Result<()> {
    #[inline(never)]
    fn admit(ctx: &Context, count: i64, radix: u32) -> Result<()> {
        ctx.admit(Integer::from_i32(radix as i32).power_bits(count as u64))
    }
    if count > FREE_DIGITS { admit(ctx, count, radix) } else { Ok(()) }
}

/// `x.truncated`, and its count of places: fewer than were asked for, if the digits end sooner.
#[inline(never)]
pub fn truncated(
    ctx: &Context,
    x: &Fraction,
    radix: u32,
    places: i64,
) -> Result<(Integer, Rest, i64)> {
    // Only a long float's whole part does not exist already. The zeros that lead a fraction take no work.
    let is_vast = has::LONG_FLOATS && x.twos > FREE_DIGITS;
    let cut_at = |places: i64| {
        admit_digits(ctx, places + x.order(radix).min(if is_vast { FAR } else { 0 }), radix)?;
        x.truncated(radix, places, &ctx.meter).map(|(whole, rest)| (whole, rest, places))
    };
    if let Some(last) = x.last_place(radix, places - 1, &ctx.meter)?
        && let found @ (_, Rest::NONE, _) = cut_at(last)?
    {
        return Ok(found);
    }
    cut_at(places)
}

/// `x` as a multiple of `10^-places`, with its exactness.
pub fn round(ctx: &Context, x: &Value, places: i64, mode: RoundingMode) -> Result<Value> {
    let (x, places) = (operand::real(ctx, x, 0)?, places.clamp(-FAR, FAR));
    let primary = match x.point {
        Real::Exact(q) => {
            let rounded = match rounded_terms(ctx, x.point, places, mode)? {
                Some((n, d)) => Rational::new(&n, &d, &ctx.meter)?,
                None => q.clone(),
            };
            return outcome::exact(ctx, rounded);
        }
        Real::Flonum(primary) => round_flonum(ctx, primary, places, mode)?,
        Real::Float(float) => return round_float(ctx, float, places, mode),
    };
    Contagion::of([x]).real(ctx, primary, || {
        let Bounds { lower, upper, .. } = x.interval().to_bounds(&ctx.meter)?;
        let rounded = |end| round_flonum(ctx, end, places, mode);
        Ok(Bounds::new(rounded(lower)?.down(), rounded(upper)?.up()))
    })
}

#[inline(never)]
fn round_flonum(ctx: &Context, x: f64, places: i64, mode: RoundingMode) -> Result<Rounded> {
    let Some((n, d)) = rounded_terms(ctx, Real::Flonum(x), places.max(-PAST_DOUBLES), mode)? else {
        return Ok(Rounded::exactly(x));
    };
    let rounded = Rounded::scaled_quotient(&n, &d, 0, &ctx.meter)?;
    Ok(Rounded { value: rounded.value.copysign(x), ..rounded })
}

/// The float nearest the rounded value, whatever the context's mode.
#[inline(never)]
fn round_float(ctx: &Context, float: Float, places: i64, mode: RoundingMode) -> Result<Value> {
    let (x, target, meter) = (Real::Float(float), Target::new(ctx, float.format())?, &ctx.meter);
    let nearest = |x: &Dyadic| target.real_in(x.span(), RoundingMode::HalfEven);
    if !x.is_finite() || x.is_zero() {
        return target.convert(x);
    }
    // With so many digits before it, the place is far under the float's last bit.
    let fraction = Fraction::of(x, meter)?;
    if fraction.order(10) + places > float.format().precision() as i64 / 3 + 2 {
        return outcome::unchanged(ctx, float.value());
    }
    let (whole, rest) = fraction.truncated(10, places, meter)?;
    let steps = mode.steps_away(x.has_minus_sign(), whole.is_odd(), rest);
    let whole = whole.add(&Integer::from_i32(steps.into()), meter)?;
    let size =
        if whole.is_zero() { Dyadic::ZERO } else { target.goal().scaled(&whole, 10, -places)? };
    nearest(&size.negate_if(x.has_minus_sign()))
}

/// The result as a fraction that may not be in lowest terms, unless it is `x` itself.
#[inline(never)]
fn rounded_terms(
    ctx: &Context,
    x: Real,
    places: i64,
    mode: RoundingMode,
) -> Result<Option<(Integer, Integer)>> {
    if !x.is_finite() || x.is_zero() {
        return Ok(None);
    }
    let (fraction, negative, meter) =
        (Fraction::of(x, &ctx.meter)?, x.has_minus_sign(), &ctx.meter);
    let (whole, rest) = match fraction.truncated_quickly(10, places) {
        Some((whole, rest)) => (Integer::from_wide(false, whole, meter)?, rest),
        None if fraction.last_place(10, places, meter)?.is_some() => return Ok(None),
        None => {
            // Only a zero has a short denominator.
            admit_digits(ctx, if fraction.order(10) + places > 0 { places } else { 0 }, 10)?;
            fraction.truncated(10, places, meter)?
        }
    };
    if rest == Rest::NONE {
        return Ok(None);
    }
    let steps = mode.steps_away(negative, whole.is_odd(), rest);
    let whole = whole.add(&Integer::from_i32(steps.into()), meter)?;
    if whole.is_zero() {
        return Ok(Some((whole, Integer::ONE)));
    }
    admit_digits(ctx, places.abs(), 10)?;
    let power = Integer::from_i32(10).pow(places.unsigned_abs(), meter)?;
    let sign = Integer::from_i32(if negative { -1 } else { 1 });
    let n = whole.mul(&sign, meter)?;
    Ok(Some(if places < 0 { (n.mul(&power, meter)?, Integer::ONE) } else { (n, power) }))
}
