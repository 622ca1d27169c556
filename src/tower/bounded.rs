//! Making bounded reals and reading their parts: Kernel's module on inexact numbers.

use super::dispatch::Unary;
use super::exactness::{INEXACT, TO_FLONUM};
use super::operand::{self, Class, Operand};
use super::outcome;
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::kinds::bounds::Bounds;
use crate::kinds::real::Real;
use crate::system::fpu;
use crate::value::Value;

pub const INTERNAL_PRIMARY: Unary = Unary::always(internal_primary);
pub const EXACT_PRIMARY: Unary = Unary::always(exact_primary);
pub const REAL_TO_INEXACT: Unary = Unary::new(
    |ctx, x| {
        if ctx.keeps_bounds() || !ctx.makes_doubles() { None } else { (TO_FLONUM.common)(ctx, x) }
    },
    real_to_inexact,
);

fn defined_real<'a>(ctx: &Context, value: &'a Value, index: usize) -> Result<Operand<'a>> {
    let x = operand::real(ctx, value, index)?;
    if x.class == Class::Undefined { Err(Cause::NotReal.at(index)) } else { Ok(x) }
}

/// The robust inexact real nearest `point`, with the tightest bounds that contain it.
fn enclose(ctx: &Context, point: Real) -> Result<Value> {
    let primary = point.to_flonum(&ctx.meter)?;
    fpu::in_default_state(|| outcome::bounded(ctx, primary, Bounds::around(primary)))
}

fn to_exact(ctx: &Context, point: Real) -> Result<Value> {
    if point.is_infinite() {
        return Ok(outcome::exact_infinity(point.sign_like()));
    }
    outcome::exact(ctx, operand::true_value(ctx, point)?.into_owned())
}

/// Applies `convert` to an inexact real's primary value. An exact real comes back as it is.
fn primary_as(
    ctx: &Context,
    real: &Value,
    convert: fn(&Context, Real) -> Result<Value>,
) -> Result<Value> {
    match operand::real(ctx, real, 0)? {
        x if x.point.is_nan() => Err(Cause::NoPrimaryValue.at(0)),
        x if x.class == Class::Exact => outcome::unchanged(ctx, real),
        x => convert(ctx, x.point),
    }
}

/// Applies `convert` to an inexact real's bounds. An exact real is both of its own.
fn bounds_as(
    ctx: &Context,
    real: &Value,
    convert: fn(&Context, Real) -> Result<Value>,
) -> Result<[Value; 2]> {
    let x = defined_real(ctx, real, 0)?;
    if x.class == Class::Exact {
        return Ok([outcome::unchanged(ctx, real)?, real.clone()]);
    }
    Ok([convert(ctx, x.interval().lower)?, convert(ctx, x.interval().upper)?])
}

pub fn internal_bounds(ctx: &Context, real: &Value) -> Result<[Value; 2]> {
    bounds_as(ctx, real, enclose)
}

pub fn exact_bounds(ctx: &Context, real: &Value) -> Result<[Value; 2]> {
    bounds_as(ctx, real, to_exact)
}

fn internal_primary(ctx: &Context, real: &Value) -> Result<Value> {
    // Bounds are doubles, which would not show all of its bits.
    if real.as_float().is_some_and(|x| !Real::Float(x).is_nan()) {
        return outcome::unchanged(ctx, real);
    }
    primary_as(ctx, real, enclose)
}

fn exact_primary(ctx: &Context, real: &Value) -> Result<Value> {
    primary_as(ctx, real, to_exact)
}

fn real_to_inexact(ctx: &Context, real: &Value) -> Result<Value> {
    match defined_real(ctx, real, 0)? {
        x if x.class == Class::Exact && !ctx.makes_doubles() => INEXACT.apply(ctx, real),
        x if x.class == Class::Exact => enclose(ctx, x.point),
        _ => outcome::unchanged(ctx, real),
    }
}

/// `middle`'s primary value and robustness, with `low`'s lower bound and `high`'s upper bound,
/// widened if need be to contain it.
pub fn make_inexact(ctx: &Context, low: &Value, middle: &Value, high: &Value) -> Result<Value> {
    let meter = &ctx.meter;
    let lower = defined_real(ctx, low, 0)?.interval().lower.to_flonum(meter)?;
    let middle = defined_real(ctx, middle, 1)?;
    let upper = defined_real(ctx, high, 2)?.interval().upper.to_flonum(meter)?;
    if middle.point.is_nan() {
        return outcome::no_primary(ctx);
    }
    let primary = middle.point.to_flonum(meter)?;
    fpu::in_default_state(|| {
        let bounds = Bounds::new(lower.down(), upper.up()).including(primary);
        outcome::bounded(ctx, primary, bounds.defined_if(middle.is_robust()))
    })
}
