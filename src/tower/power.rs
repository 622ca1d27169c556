//! Powers with exact results, and the exact integer square root.

use super::operand;
use super::outcome;
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::value::{Integer, Rational, Value};

#[inline]
pub fn exact_integer_sqrt(ctx: &Context, k: &Value) -> Result<[Value; 2]> {
    let (root, rest) = operand::natural(k, 0)?.sqrt_rem(&ctx.meter)?;
    Ok([outcome::exact(ctx, root)?, outcome::exact(ctx, rest)?])
}

/// A result past the size limit is refused before any work.
pub fn rational_power(ctx: &Context, base: &Rational, exponent: &Integer) -> Result<Rational> {
    if base.is_zero() && exponent.is_negative() {
        return Err(Cause::DivideByZero.at(0));
    }
    let count = match *exponent.magnitude() {
        [] => 0,
        // Zero and the units need only the parity.
        _ if base.size() == 1 => 2 - u64::from(exponent.is_odd()),
        [count] => count,
        _ => return Err(Cause::TooLarge.into()),
    };
    ctx.admit(base.numerator().power_bits(count).max(base.denominator().power_bits(count)))?;
    if exponent.is_negative() {
        return base.reciprocal()?.pow(count, &ctx.meter);
    }
    base.pow(count, &ctx.meter)
}

pub fn expt(ctx: &Context, base: &Value, exponent: &Value) -> Result<Value> {
    let base = base.as_rational().ok_or(Cause::NotRational.at(0))?;
    outcome::exact(ctx, rational_power(ctx, base, operand::exact_integer(exponent, 1)?)?)
}
