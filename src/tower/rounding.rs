//! From a real to the integers in it: rounding, and the parts of a fraction.

use super::dispatch::{Unary, family};
use super::operand;
use super::outcome::{self, Contagion};
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::kinds::Rounding;
use crate::kinds::bounds::Bounds;
use crate::kinds::flonum::Bits;
use crate::kinds::flonum::{self, Rounded};
use crate::kinds::real::Real;
use crate::value::Value;
use crate::value::Word;

family! {
    Unary<Value>(x) = round_commonly, round;
    FLOOR = Rounding::Floor,
    CEILING = Rounding::Ceiling,
    TRUNCATE = Rounding::Truncate,
    ROUND = Rounding::Nearest,
}

family! {
    Unary<Value>(q) = fraction_part_commonly, fraction_part;
    NUMERATOR = 0, DENOMINATOR = 1
}

/// The exact integer toward zero: T's `->INTEGER`.
pub const TO_INTEGER: Unary = Unary { common: to_integer_commonly, general: to_integer };

#[inline(always)]
fn round_commonly(ctx: &Context, rounding: Rounding, x: Word) -> Option<Value> {
    if let Some(n) = x.value()?.as_integer() {
        return outcome::kept(ctx, n);
    } else if let Some(x) = x.to_flonum() {
        return outcome::kept_flonum(flonum::round(x, rounding));
    }
    let (n, d) = x.value()?.as_ratio()?.parts();
    let (n, d) = (n.to_small()?, d.to_small().filter(|&d| d > 0)?);
    Some(Value::fitting(rounding.divide_small(n, d)[0]))
}

/// Infinities and NaNs come back as they are.
fn round(ctx: &Context, rounding: Rounding, x: &Value) -> Result<Value> {
    let x = operand::real(ctx, x, 0)?;
    match x.point {
        Real::Exact(q) => outcome::exact(ctx, q.round(rounding, &ctx.meter)?),
        Real::Flonum(primary) => {
            Contagion::of([x]).real(ctx, Rounded::exactly(flonum::round(primary, rounding)), || {
                let Bounds { lower, upper, .. } = x.interval().to_bounds(&ctx.meter)?;
                Ok(Bounds::new(flonum::round(lower, rounding), flonum::round(upper, rounding)))
            })
        }
    }
}

#[inline(always)]
fn to_integer_commonly(ctx: &Context, x: Word) -> Option<Value> {
    match x.to_flonum() {
        Some(x) => Value::small(Bits::of(x).truncated()?),
        None => round_commonly(ctx, Rounding::Truncate, x),
    }
}

fn to_integer(ctx: &Context, x: &Value) -> Result<Value> {
    let x = operand::real(ctx, x, 0)?.point;
    if !x.is_finite() {
        return Err(Cause::NotFinite.at(0).restriction());
    }
    outcome::exact(ctx, x.to_rational(&ctx.meter)?.round(Rounding::Truncate, &ctx.meter)?)
}

#[inline(always)]
fn fraction_part_commonly(ctx: &Context, part: usize, q: Word) -> Option<Value> {
    if let Some(x) = q.to_flonum() {
        let (numerator, denominator) = flonum::fraction(x);
        return Value::ordinary_flonum([numerator, denominator][part])
            .filter(|_| Bits::of(x).is_finite());
    }
    let (numerator, denominator) = q.value()?.as_rational()?.parts();
    outcome::kept(ctx, if part == 0 { &numerator } else { &denominator })
}

fn fraction_part(ctx: &Context, part: usize, q: &Value) -> Result<Value> {
    let q = operand::real(ctx, q, 0)?;
    if !q.point.is_finite() {
        return Err(Cause::NotRational.at(0));
    }
    let bounds = || Ok(q.interval().fraction(&ctx.meter)?[part]);
    match q.point {
        Real::Flonum(zero) if zero == 0.0 && part == 0 => {
            Contagion::of([q]).inexact(ctx, Rounded::exactly(zero), bounds)
        }
        point => {
            let exact = point.to_rational(&ctx.meter)?;
            let result = [exact.numerator(), exact.denominator()][part].clone();
            Contagion::of([q]).rational(ctx, result.into(), |_| bounds())
        }
    }
}
