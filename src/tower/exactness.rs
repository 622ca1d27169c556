//! `exact` and `inexact`.

use super::dispatch::Unary;
use super::floats::Target;
use super::operand::{self, Class, Number};
use super::outcome::{self, Contagion};
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::kinds::flonum::Bits;
use crate::kinds::real::Real;
use crate::value::Rational;
use crate::value::Sort;
use crate::value::Value;
use crate::value::Word;

/// The exact number equal to its argument.
pub const EXACT: Unary = Unary::new(exact_commonly, exact);
/// The inexact number nearest its argument.
pub const INEXACT: Unary = Unary::new(inexact_commonly, inexact);
/// The plain double nearest a real.
pub const TO_FLONUM: Unary = Unary::new(to_flonum_commonly, to_flonum);

// As a call, it would give its entrances a stack frame.
#[inline(always)]
fn exact_commonly(ctx: &Context, z: Word) -> Option<Value> {
    match z.sort() {
        Sort::Flonum(x) if Bits::of(x).is_integer() => Value::small(Bits::of(x).truncated()?),
        Sort::Small(_) | Sort::ShortRatio(..) | Sort::Big(_) | Sort::LongRatio(..) => {
            outcome::kept(ctx, z)
        }
        _ => None,
    }
}

#[inline]
fn to_flonum_commonly(_: &Context, x: Word) -> Option<Value> {
    outcome::kept_flonum(x.to_double()?)
}

#[inline]
fn inexact_commonly(ctx: &Context, z: Word) -> Option<Value> {
    match z.sort() {
        Sort::Flonum(x) => outcome::kept_flonum(x),
        Sort::Small(_) if ctx.is_plain() => to_flonum_commonly(ctx, z),
        Sort::Complex(_) => outcome::kept(ctx, z),
        _ => None,
    }
}

fn exact(ctx: &Context, z: &Value) -> Result<Value> {
    if let Some(Real::Flonum(x)) = operand::plain_real(z) {
        return outcome::exact(ctx, Rational::from_flonum(x, &ctx.meter)?);
    }
    let number = operand::number(z, 0)?;
    if number.is_exact() {
        return outcome::unchanged(ctx, z);
    }
    if let Number::Real(x) = number {
        let x = x.with_primary(ctx, 0)?.point;
        if x.is_infinite() && ctx.policy.improper_numbers {
            return Ok(outcome::exact_infinity(x.sign_like()));
        }
    }
    let z = number.to_complex();
    if !z.re.is_finite() || !z.im.is_finite() {
        return Err(Cause::NotFinite.at(0).restriction());
    }
    let (re, im) = (
        operand::true_value(ctx, z.re)?.into_owned(),
        operand::true_value(ctx, z.im)?.into_owned(),
    );
    ctx.admit(re.size().max(im.size()))?;
    Value::exact_complex(re, im, &ctx.meter)
}

fn inexact(ctx: &Context, z: &Value) -> Result<Value> {
    let meter = &ctx.meter;
    if let Some(q) = z.as_rational().filter(|_| ctx.is_plain()) {
        return outcome::flonum(ctx, q.to_flonum(meter)?);
    }
    let number = operand::number(z, 0)?;
    if number.is_exact()
        && let Some(target) = Target::of_context(ctx)?
    {
        return target.convert_number(z);
    }
    match number {
        Number::Real(x) if x.class == Class::Exact => {
            let primary = x.point.to_flonum(meter)?;
            Contagion::EXACT.inexact(ctx, primary, || x.interval().to_bounds(meter))
        }
        Number::Complex(z) if z.to_exact_parts().is_some() => Value::inexact_complex(
            z.re.to_flonum(meter)?.value,
            z.im.to_flonum(meter)?.value,
            meter,
        ),
        _ => outcome::unchanged(ctx, z),
    }
}

fn to_flonum(ctx: &Context, x: &Value) -> Result<Value> {
    outcome::flonum(ctx, operand::real(ctx, x, 0)?.point.to_flonum(&ctx.meter)?)
}
