//! `gcd` and `lcm`, on integers and on Kernel's improper integers.

use super::dispatch::Binary;
use super::nary;
use super::operand::{self, Class, Operand};
use super::outcome::{self, Contagion};
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::has;
use crate::kinds::bounds::Bounds;
use crate::kinds::flonum::Rounded;
use crate::limbs;
use crate::value::Word;
use crate::value::{Integer, Value};

/// What the arguments come to, apart from the values of the finite ones.
struct Survey {
    contagion: Contagion,
    /// Every argument's true value is its primary value.
    points: bool,
    zero: bool,
    infinite: bool,
    valueless: bool,
}

fn improper_integer<'a>(ctx: &Context, value: &'a Value, index: usize) -> Result<Operand<'a>> {
    let x = operand::real(ctx, value, index)?;
    if x.is_integer(ctx) || ctx.policy.improper_numbers && !x.point.is_finite() {
        return Ok(x);
    }
    Err(Cause::NotInteger.at(index))
}

/// The exact value of a checked argument, or `identity` for one that is not finite.
fn finite_value(ctx: &Context, value: &Value, identity: Integer) -> Result<Integer> {
    let x = operand::real(ctx, value, 0)?.point;
    Ok(if x.is_finite() { operand::true_value(ctx, x)?.numerator().clone() } else { identity })
}

impl Survey {
    fn of(ctx: &Context, items: &[Value]) -> Result<Self> {
        let contagion = Contagion::EXACT;
        let mut all =
            Self { contagion, points: true, zero: false, infinite: false, valueless: false };
        for (index, item) in items.iter().enumerate() {
            let x = improper_integer(ctx, item, index)?;
            all.contagion = all.contagion.with(x);
            all.points &= x.interval().is_point();
            all.zero |= x.point.is_zero();
            all.infinite |= x.point.is_infinite();
            all.valueless |= x.point.is_nan();
            nary::visit(ctx, item)?;
        }
        Ok(all)
    }

    fn bounds(&self, primary: Rounded) -> Result<Bounds> {
        let anything = Bounds::new(0.0, f64::INFINITY).defined_if(false);
        Ok(if self.points { Bounds::around(primary) } else { anything })
    }

    fn finite(&self, ctx: &Context, result: Integer) -> Result<Value> {
        self.contagion.rational(ctx, result.into(), |primary| self.bounds(primary))
    }

    fn infinity(&self, ctx: &Context) -> Result<Value> {
        let primary = Rounded::exactly(f64::INFINITY);
        self.contagion.at_infinity().real(ctx, primary, || self.bounds(primary))
    }
}

pub const GCD: Binary = Binary::new(gcd_commonly, gcd);
pub const LCM: Binary = Binary::new(lcm_commonly, lcm);

/// The magnitudes of two small integers, unless one is zero, which each dialect has its rule for.
#[inline]
fn magnitudes(a: Word, b: Word) -> Option<(u64, u64)> {
    let (a, b) = a.to_smalls(b).filter(|&(a, b)| a != 0 && b != 0)?;
    Some((a.unsigned_abs(), b.unsigned_abs()))
}

#[inline]
fn gcd_commonly(_: &Context, a: Word, b: Word) -> Option<Value> {
    let (a, b) = magnitudes(a, b)?;
    Value::small(limbs::gcd_word(a, b) as i64)
}

#[inline]
fn lcm_commonly(_: &Context, a: Word, b: Word) -> Option<Value> {
    let (a, b) = magnitudes(a, b)?;
    // Ahead of the gcd, which the general case would have to find again.
    let product = a.checked_mul(b).filter(|product| product >> 62 == 0)?;
    Value::small(product.checked_div(limbs::gcd_word(a, b))? as i64)
}

fn gcd(ctx: &Context, a: &Value, b: &Value) -> Result<Value> {
    match (a.as_integer(), b.as_integer()) {
        (Some(x), Some(y)) if !(x.is_zero() && y.is_zero() && ctx.policy.improper_numbers) => {
            outcome::exact(ctx, x.gcd(y, &ctx.meter)?)
        }
        _ if !has::RATIOS => operand::left_out(ctx, a, b),
        _ => gcd_of(ctx, &[a.clone(), b.clone()]),
    }
}

fn lcm(ctx: &Context, a: &Value, b: &Value) -> Result<Value> {
    match (a.as_integer(), b.as_integer()) {
        (Some(x), Some(y)) if !x.is_zero() && !y.is_zero() => exact_lcm(ctx, x, y),
        (Some(_), Some(_)) if !ctx.policy.improper_numbers => Ok(Integer::ZERO.into()),
        _ if !has::RATIOS => operand::left_out(ctx, a, b),
        _ => lcm_of(ctx, &[a.clone(), b.clone()]),
    }
}

/// Of integers other than zero, which is no shorter than either.
fn exact_lcm(ctx: &Context, x: &Integer, y: &Integer) -> Result<Value> {
    if !ctx.has_room_for(x.heap_limbs().max(y.heap_limbs())) {
        ctx.admit(x.bit_length().max(y.bit_length()))?;
    }
    outcome::exact(ctx, x.lcm(y, &ctx.meter)?)
}

pub fn gcd_of(ctx: &Context, items: &[Value]) -> Result<Value> {
    if let Some(result) = GCD.fold_commonly(ctx, items) {
        return Ok(result);
    }
    let survey = Survey::of(ctx, items)?;
    let mut divisor = Integer::ZERO;
    for item in items {
        divisor = divisor.gcd(&finite_value(ctx, item, Integer::ZERO)?, &ctx.meter)?;
        nary::visit(ctx, item)?;
    }
    let improper = ctx.policy.improper_numbers && divisor.is_zero();
    if survey.valueless || improper && survey.zero {
        survey.contagion.no_value(ctx)
    } else if improper {
        survey.infinity(ctx)
    } else {
        survey.finite(ctx, divisor)
    }
}

pub fn lcm_of(ctx: &Context, items: &[Value]) -> Result<Value> {
    if let Some(result) = LCM.fold_commonly(ctx, items) {
        return Ok(result);
    }
    let survey = Survey::of(ctx, items)?;
    if survey.valueless || survey.zero && ctx.policy.improper_numbers {
        return survey.contagion.no_value(ctx);
    } else if survey.infinite {
        return survey.infinity(ctx);
    } else if survey.zero || items.is_empty() {
        return survey.finite(ctx, Integer::from_i32((!survey.zero).into()));
    }
    let integer = |value: &Value| finite_value(ctx, value, Integer::ONE);
    let combine = |a: &Value, b: &Value| {
        let (x, y) = (integer(a)?, integer(b)?);
        match survey.contagion.class {
            Class::Exact => exact_lcm(ctx, &x, &y),
            _ => x.lcm(&y, &ctx.meter).map(Value::from),
        }
    };
    survey.finite(ctx, integer(&nary::balanced(ctx, items, &combine)?)?.abs(&ctx.meter)?)
}
