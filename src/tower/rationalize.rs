//! The simplest rational in an interval, in its three forms.

use super::dispatch::{Binary, Unary};
use super::operand::{self, true_value};
use super::outcome::{self, Contagion};
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::kinds::bounds::{Bounds, Interval};
use crate::kinds::flonum::Rounded;
use crate::kinds::real::Real;
use crate::kinds::{Operation, Rounding};
use crate::value::{Integer, Rational, Value};

pub const RATIONALIZE: Binary = Binary::always(rationalize);
pub const SIMPLEST_RATIONAL: Binary = Binary::always(simplest_rational);
pub const APPROXIMATE: Binary = Binary::always(|ctx, x, delta| approximate(ctx, x, Some(delta)));
pub const APPROXIMATE_CLOSELY: Unary = Unary::always(|ctx, x| approximate(ctx, x, None));

/// For a finite `x`, and a `tolerance` that is not a NaN.
fn simplest_near(ctx: &Context, x: Real, tolerance: Real) -> Result<Rational> {
    if tolerance.is_infinite() {
        return Ok(Integer::ZERO.into());
    }
    let meter = &ctx.meter;
    let (x, tolerance) = (true_value(ctx, x)?, true_value(ctx, tolerance)?.abs(meter)?);
    Rational::simplest_between(&x.sub(&tolerance, meter)?, &x.add(&tolerance, meter)?, meter)
}

fn rationalize(ctx: &Context, x: &Value, tolerance: &Value) -> Result<Value> {
    let x = operand::real(ctx, x, 0)?.with_primary(ctx, 0)?;
    let y = operand::real(ctx, tolerance, 1)?.with_primary(ctx, 1)?;
    let (contagion, meter) = (Contagion::of([x, y]), &ctx.meter);
    let bounds = |primary| {
        if x.interval().is_point() && y.interval().is_point() {
            return Ok(Bounds::around(primary));
        }
        let reach = y.interval().abs(meter)?.upper;
        x.interval().apply(Operation::Add, Interval::new(-reach, reach), meter)
    };
    if x.point.is_finite() && !y.point.is_nan() {
        contagion.rational(ctx, simplest_near(ctx, x.point, y.point)?, bounds)
    } else if ctx.policy.improper_numbers {
        Err(Cause::NotFinite.at(0))
    } else if x.point.is_infinite() && y.point.is_finite() {
        let primary = Rounded::exactly(x.point.sign_like());
        contagion.real(ctx, primary, || bounds(primary))
    } else {
        contagion.no_value(ctx)
    }
}

fn simplest_rational(ctx: &Context, low: &Value, high: &Value) -> Result<Value> {
    let (low, high) = (operand::real(ctx, low, 0)?, operand::real(ctx, high, 1)?);
    if let Some(index) = [low, high].iter().position(|end| end.point.is_nan()) {
        return Err(Cause::NoPrimaryValue.at(index));
    }
    let (meter, zero) = (&ctx.meter, Rational::from(Integer::ZERO));
    let (from, to) = (low.point, high.point);
    let order = from.compare(to, meter)?;
    if order.is_none_or(|order| order.is_gt() || order.is_eq() && from.is_infinite()) {
        return Err(Cause::EmptyRange.at(1));
    }
    let simplest = if from.sign_like() <= 0.0 && to.sign_like() >= 0.0 {
        zero
    } else if from.is_infinite() {
        true_value(ctx, to)?.round(Rounding::Floor, meter)?.into()
    } else if to.is_infinite() {
        true_value(ctx, from)?.round(Rounding::Ceiling, meter)?.into()
    } else {
        Rational::simplest_between(&*true_value(ctx, from)?, &*true_value(ctx, to)?, meter)?
    };
    Contagion::of([low, high]).rational(ctx, simplest, |primary| {
        let (low, high) = (low.interval(), high.interval());
        if low.is_point() && high.is_point() {
            return Ok(Bounds::around(primary));
        }
        let ordered = low.upper.compare(high.lower, meter)?.is_some_and(|order| order.is_le());
        Ok(Interval { lower: low.lower, upper: high.upper }.to_bounds(meter)?.defined_if(ordered))
    })
}

/// LispKit's `approximate`: the simplest exact rational within `delta` of `x`. With no `delta`,
/// the simplest one that `inexact` takes back to `x`.
fn approximate(ctx: &Context, x: &Value, delta: Option<&Value>) -> Result<Value> {
    let (x, meter) = (operand::real(ctx, x, 0)?.point, &ctx.meter);
    if !x.is_finite() {
        return Err(Cause::NotFinite.at(0).restriction());
    }
    let result = match (x, delta) {
        (_, Some(delta)) => {
            let delta = operand::real(ctx, delta, 1)?.point;
            if delta.sign().ok_or(Cause::Domain.at(1))?.is_lt() {
                return Err(Cause::Negative.at(1));
            }
            simplest_near(ctx, x, delta)?
        }
        (Real::Flonum(double), None) if !x.is_integer() => {
            let (exact, two) = (x.to_rational(meter)?, Integer::from_i32(2));
            let midway = |other| {
                Rational::from_flonum(other, meter)?.add(&exact, meter)?.divide(&two, meter)
            };
            Rational::simplest_between(
                &midway(double.next_down())?,
                &midway(double.next_up())?,
                meter,
            )?
        }
        (Real::Float(float), None) if !x.is_integer() => {
            let (exact, order, grid) = (true_value(ctx, x)?, x.order(), float.format().grid());
            let half_gap =
                |order| Rational::dyadic(&Integer::ONE, order - grid.kept_bits(order) - 1, meter);
            let is_power = exact.numerator().is_power_of_two();
            let (inward, outward) = (half_gap(order - i64::from(is_power))?, half_gap(order)?);
            let (down, up) = if x.has_minus_sign() { (outward, inward) } else { (inward, outward) };
            Rational::simplest_between(&exact.sub(&down, meter)?, &exact.add(&up, meter)?, meter)?
        }
        (_, None) => true_value(ctx, x)?.into_owned(),
    };
    outcome::exact(ctx, result)
}
