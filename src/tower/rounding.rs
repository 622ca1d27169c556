//! From a real to the integers in it: rounding, and the parts of a fraction.

use super::dispatch::{Unary, family};
use super::floats::Target;
use super::outcome::{self, Contagion};
use super::{operand, scale};
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::kinds::Rounding;
use crate::kinds::bounds::Bounds;
use crate::kinds::float::Dyadic;
use crate::kinds::flonum::Bits;
use crate::kinds::flonum::{self, Rounded};
use crate::kinds::real::Real;
use crate::value::Sort;
use crate::value::Word;
use crate::value::{Float, Integer, Rational, Value};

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
pub const TO_INTEGER: Unary = Unary::new(to_integer_commonly, to_integer);

// As a call, it would give its entrances a stack frame.
#[inline(always)]
fn round_commonly(ctx: &Context, rounding: Rounding, x: Word) -> Option<Value> {
    let (n, d) = match x.sort() {
        Sort::Small(_) | Sort::Big(_) => return outcome::kept(ctx, x),
        Sort::Flonum(x) => return outcome::kept_flonum(flonum::round(x, rounding)),
        Sort::ShortRatio(n, d) => (n.into(), d.into()),
        Sort::LongRatio(_, [n, d]) => (n.to_small()?, d.to_small()?),
        _ => return None,
    };
    (d > 0).then(|| Value::fitting(rounding.divide_small(n, d)[0]))
}

fn round_exactly(ctx: &Context, rounding: Rounding, q: &Rational) -> Result<Value> {
    scale::admit_quotient(ctx, q, &Integer::ONE)?;
    outcome::exact(ctx, q.round(rounding, &ctx.meter)?)
}

/// Infinities and NaNs come back as they are.
fn round(ctx: &Context, rounding: Rounding, x: &Value) -> Result<Value> {
    let x = operand::real(ctx, x, 0)?;
    match x.point {
        Real::Exact(q) => round_exactly(ctx, rounding, q),
        Real::Float(x) => {
            Target::new(ctx, x.format())?.real(&x.span(&mut 0).round(rounding, &ctx.meter)?)
        }
        Real::Flonum(primary) => {
            Contagion::of([x]).real(ctx, Rounded::exactly(flonum::round(primary, rounding)), || {
                let Bounds { lower, upper, .. } = x.interval().to_bounds(&ctx.meter)?;
                Ok(Bounds::new(flonum::round(lower, rounding), flonum::round(upper, rounding)))
            })
        }
    }
}

// As a call, it would give its entrances a stack frame.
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
    } else if matches!(x, Real::Float(_)) && x.order() <= 0 {
        // Its true value may be past the size limit.
        return Ok(Integer::ZERO.into());
    }
    round_exactly(ctx, Rounding::Truncate, &*operand::true_value(ctx, x)?)
}

// WebAssembly, which is built for size, would make it a call in a common case.
#[inline(always)]
fn fraction_part_commonly(ctx: &Context, part: usize, q: Word) -> Option<Value> {
    match q.sort() {
        Sort::Small(_) | Sort::Big(_) if part == 0 => outcome::kept(ctx, q),
        Sort::Small(_) | Sort::Big(_) => Some(Value::fitting(1)),
        Sort::ShortRatio(n, d) => Some(Value::fitting([n, d][part].into())),
        Sort::LongRatio(_, parts) => outcome::kept(ctx, Word::from(&**parts[part])),
        _ => None,
    }
}

fn fraction_part(ctx: &Context, part: usize, q: &Value) -> Result<Value> {
    if let Some(Real::Flonum(x)) = operand::plain_real(q)
        && let result = <[f64; 2]>::from(flonum::fraction(x))[part]
        && Bits::of(result).is_finite()
    {
        return Value::flonum(result, &ctx.meter);
    }
    let q = operand::real(ctx, q, 0)?;
    if !q.point.is_finite() {
        return Err(Cause::NotRational.at(0));
    }
    let bounds = || Ok(q.interval().fraction(&ctx.meter)?[part]);
    match q.point {
        Real::Flonum(zero) if zero == 0.0 && part == 0 => {
            Contagion::of([q]).inexact(ctx, Rounded::exactly(zero), bounds)
        }
        Real::Float(x) => fraction_part_of_float(ctx, part, x),
        point => {
            let exact = point.to_rational(&ctx.meter)?;
            let result = [exact.numerator(), exact.denominator()][part].clone();
            Contagion::of([q]).rational(ctx, result.into(), |_| bounds())
        }
    }
}

#[inline(never)]
fn fraction_part_of_float(ctx: &Context, part: usize, x: Float) -> Result<Value> {
    let (target, limb) = (Target::new(ctx, x.format())?, &mut 0);
    let x = x.span(limb);
    let twos = if x.is_integer() { 0 } else { x.significant_bits() as i64 - x.order };
    let whole = if part == 0 { Dyadic::of_span(x, usize::MAX, &ctx.meter)? } else { Dyadic::ONE };
    target.real(&whole.scaled(twos))
}
