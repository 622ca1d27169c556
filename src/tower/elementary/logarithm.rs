//! The logarithm in a given base.

use super::{no_real_result, ordinary, plain, real_result};
use crate::context::Context;
use crate::dialect::ZeroDivisor;
use crate::elementary::{bounds, complex, double, exact, real};
use crate::error::{Cause, Result};
use crate::has;
use crate::kinds::real::Real;
use crate::system::fpu;
use crate::tower::dispatch::Binary;
use crate::tower::operand::{self, Number};
use crate::tower::outcome::{self, Contagion};
use crate::value::Value;
use crate::value::Word;

/// Whether the logarithm of `x` is not real. R7RS gives -0.0 the angle pi; a dialect with no complex
/// numbers keeps IEEE's answer.
pub(super) fn leaves_reals(ctx: &Context, x: Real) -> bool {
    let sign = x.sign_like();
    sign < 0.0 || sign == 0.0 && sign.is_sign_negative() && ctx.policy.has_complexes()
}

/// Up to here a double holds every integer.
const LONGEST: i64 = 1 << f64::MANTISSA_DIGITS;

pub const LOG_BASE: Binary = Binary::new(log_base_commonly, log_base);

/// Two integers may have an exact logarithm.
#[inline]
fn log_base_commonly(_: &Context, z: Word, base: Word) -> Option<Value> {
    if z.to_smalls(base).is_some() {
        return None;
    }
    Value::ordinary_flonum(double::log_base(z.to_double()?, base.to_double()?))
}

fn log_base(ctx: &Context, z: &Value, base: &Value) -> Result<Value> {
    let doubles = plain(z).zip(plain(base));
    let quick = doubles.and_then(|(x, base)| ordinary(double::log_base(x, base), &ctx.meter));
    quick.unwrap_or_else(|| fpu::in_default_state(|| log_base_fully(ctx, z, base)))
}

#[inline(never)]
fn log_base_fully(ctx: &Context, z: &Value, base: &Value) -> Result<Value> {
    if let Some((n @ 2..=LONGEST, base @ 2..=LONGEST)) = Word::from(z).to_smalls(base.into())
        && ctx.is_plain()
    {
        let value = double::log_base(n as f64, base as f64);
        // A rational logarithm's denominator is a degree of which the base is a power.
        if exact::short_fraction_near(value, base.ilog2().into()).is_none() {
            return Value::flonum(value, &ctx.meter);
        }
    }
    let (z, base) = (operand::combinable(ctx, z, 0)?, operand::combinable(ctx, base, 1)?);
    let meter = &ctx.meter;
    check_poles(ctx, z, base)?;
    let reals = match (z, base) {
        (Number::Real(x), Number::Real(base)) => Some([x, base]),
        _ => None,
    };
    let negative = reals.and_then(|reals| reals.iter().position(|x| leaves_reals(ctx, x.point)));
    if let Some(index) = negative.filter(|_| !ctx.policy.has_complexes()) {
        return no_real_result(ctx, index);
    } else if negative.is_some() {
        has::need(has::COMPLEX)?;
    }
    let (contagion, z, base) =
        (Contagion::of_numbers([z, base]), z.to_complex(), base.to_complex());
    if let (Some(z), Some(base)) = (z.to_exact_parts(), base.to_exact_parts())
        && let Some(ratio) = exact::log_base(z, base, meter)?
    {
        return outcome::exact(ctx, ratio);
    }
    match (reals.filter(|_| negative.is_none()), contagion.target(ctx)?) {
        (Some(_), Some(target)) => {
            contagion.float(ctx, target, &real::of_floats::log_base(z.re, base.re, target.goal())?)
        }
        (None, Some(target)) => {
            target.complex(&complex::of_floats::log_base(z, base, target.goal())?)
        }
        (Some([x, base]), None) => {
            let primary = real::log_base(x.point, base.point, meter)?;
            let bounds = || bounds::log_base(x.interval(), base.interval(), meter);
            real_result(ctx, contagion, primary, bounds)
        }
        (None, None) => outcome::inexact_complex(ctx, complex::log_base(z, base, meter)?),
    }
}

/// An exact zero has no logarithm, and a base of 1 divides by zero as `/` would.
fn check_poles(ctx: &Context, z: Number, base: Number) -> Result<()> {
    if let Some(index) = [z, base].iter().position(|z| z.is_exact() && z.to_complex().is_zero()) {
        return Err(Cause::Domain.at(index));
    }
    let rule = ctx.policy.zero_divisor(z.is_exact(), base.is_exact());
    let base = base.to_complex();
    let against_one = base.re.compare(Real::Flonum(1.0), &ctx.meter)?;
    if rule == ZeroDivisor::Error && base.im.is_zero() && against_one.is_some_and(|o| o.is_eq()) {
        return Err(Cause::DivideByZero.at(1));
    }
    Ok(())
}
