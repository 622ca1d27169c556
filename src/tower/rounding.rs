//! From a real to the integers in it: rounding, and the parts of a fraction.

use super::operand;
use super::outcome::{self, Contagion};
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::kinds::Rounding;
use crate::kinds::bounds::Bounds;
use crate::kinds::flonum::{self, Rounded};
use crate::kinds::real::Real;
use crate::value::Value;

/// Infinities and NaNs come back as they are.
pub fn round(ctx: &Context, rounding: Rounding, x: &Value) -> Result<Value> {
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

/// The exact integer toward zero: T's `->INTEGER`.
pub fn to_integer(ctx: &Context, x: &Value) -> Result<Value> {
    let x = operand::real(ctx, x, 0)?.point;
    if !x.is_finite() {
        return Err(Cause::NotFinite.at(0).restriction());
    }
    outcome::exact(ctx, x.to_rational(&ctx.meter)?.round(Rounding::Truncate, &ctx.meter)?)
}

pub fn numerator(ctx: &Context, q: &Value) -> Result<Value> {
    fraction_part(ctx, q, 0)
}

pub fn denominator(ctx: &Context, q: &Value) -> Result<Value> {
    fraction_part(ctx, q, 1)
}

fn fraction_part(ctx: &Context, q: &Value, part: usize) -> Result<Value> {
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
