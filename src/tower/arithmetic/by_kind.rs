//! The four operations on any two numbers, with contagion, policy and the size limit.

use crate::context::Context;
use crate::dialect::ZeroDivisor;
use crate::error::{Cause, Result};
use crate::kinds::Operation::{self, Add, Divide, Mul, Sub};
use crate::kinds::complex;
use crate::kinds::flonum::{self, Rounded};
use crate::system::fpu;
use crate::tower::operand::{self, Class, Number, Operand};
use crate::tower::outcome::{self, Contagion};
use crate::tower::scale::Scale;
use crate::value::{Integer, Rational, Value};

#[inline(never)]
pub fn apply(ctx: &Context, operation: Operation, a: &Value, b: &Value) -> Result<Value> {
    match (a.as_rational(), b.as_rational()) {
        (Some(x), Some(y)) => on_rationals(ctx, operation, x, y),
        _ => on_any(ctx, operation, a, b),
    }
}

/// Whether the result of any operation on the two is within the size limit.
#[inline(always)]
fn surely_fits(ctx: &Context, x: &Rational, y: &Rational) -> bool {
    ctx.has_room_for(x.heap_limbs() + y.heap_limbs() + 3)
}

fn integer_product(ctx: &Context, x: &Integer, y: &Integer) -> Result<Value> {
    if !ctx.has_room_for(x.heap_limbs() + y.heap_limbs() + 2) && !x.is_zero() && !y.is_zero() {
        ctx.admit(x.bit_length() + y.bit_length() - 1)?;
    }
    outcome::exact(ctx, x.mul(y, &ctx.meter)?)
}

fn on_rationals(ctx: &Context, operation: Operation, x: &Rational, y: &Rational) -> Result<Value> {
    match (operation, x.as_integer(), y.as_integer()) {
        (Add, Some(x), Some(y)) => return outcome::exact(ctx, x.add(y, &ctx.meter)?),
        (Sub, Some(x), Some(y)) => return outcome::exact(ctx, x.sub(y, &ctx.meter)?),
        (Mul, Some(x), Some(y)) => return integer_product(ctx, x, y),
        (Mul | Divide, _, Some(one)) if one.is_one() => return outcome::exact(ctx, x.clone()),
        (Divide, Some(x), Some(y)) if !y.is_zero() && surely_fits(ctx, x, y) => {
            return Rational::new(x, y, &ctx.meter).map(Value::from);
        }
        _ => {}
    }
    if operation == Divide && y.is_zero() {
        return Err(Cause::DivideByZero.at(1));
    }
    if surely_fits(ctx, x, y) {
        return x.apply(operation, y, &ctx.meter).map(Value::from);
    }
    admit_product(ctx, operation, [x, y].map(Scale::of_rational))?;
    if operation == Mul && x.is(y) {
        // Nothing cancels in a square.
        ctx.admit(2 * x.size() - 1)?;
    }
    outcome::exact(ctx, x.apply(operation, y, &ctx.meter)?)
}

/// Refuses a product or a quotient that is sure to pass the size limit.
fn admit_product(ctx: &Context, operation: Operation, scales: [Option<Scale>; 2]) -> Result<()> {
    match (operation, scales) {
        (Mul, [Some(x), Some(y)]) => x.times(y).admit(ctx),
        (Divide, [Some(x), Some(y)]) => x.times(y.power(-1)).admit(ctx),
        _ => Ok(()),
    }
}

#[inline(never)]
fn on_any(ctx: &Context, operation: Operation, a: &Value, b: &Value) -> Result<Value> {
    let (x, y) = (operand::combinable(ctx, a, 0)?, operand::combinable(ctx, b, 1)?);
    fpu::in_default_state_if(x.is_exact() && y.is_exact(), || on_numbers(ctx, operation, x, y))
}

#[inline(always)]
fn on_numbers(ctx: &Context, operation: Operation, x: Number, y: Number) -> Result<Value> {
    if operation == Divide {
        check_divisor(ctx, x, y)?;
    }
    if let (Number::Real(x), Number::Real(y)) = (x, y) {
        return on_reals(ctx, operation, x, y);
    }
    let (x, y) = (x.to_complex(), y.to_complex());
    match (x.to_exact_parts(), y.to_exact_parts()) {
        (Some(x), Some(y)) => {
            admit_product(ctx, operation, [x, y].map(Scale::of))?;
            outcome::exact_complex(ctx, complex::apply_exactly(operation, x, y, &ctx.meter)?)
        }
        _ => outcome::inexact_complex(ctx, x.apply_inexactly(operation, y, &ctx.meter)?),
    }
}

#[inline]
fn on_reals(ctx: &Context, operation: Operation, x: Operand, y: Operand) -> Result<Value> {
    let primary = x.point.apply_inexactly(operation, y.point, &ctx.meter)?;
    let bounds = || x.interval().apply(operation, y.interval(), &ctx.meter);
    let contagion = Contagion::of([x, y]);
    if contagion.class == Class::Bounded && !y.point.is_zero() && !primary.value.is_nan() {
        // An exact operand is rounded first, which can put the result outside the tightest bounds.
        let bounds = bounds()?;
        let value = flonum::clamp(primary.value, bounds.lower, bounds.upper);
        let primary = if value == primary.value { primary } else { Rounded { value, ..primary } };
        return contagion.real(ctx, primary, || Ok(bounds));
    }
    contagion.real(ctx, primary, bounds)
}

fn check_divisor(ctx: &Context, dividend: Number, divisor: Number) -> Result<()> {
    let rule = ctx.policy.zero_divisor(dividend.is_exact(), divisor.is_exact());
    let (x, y) = (dividend.to_complex(), divisor.to_complex());
    if rule == ZeroDivisor::Error && y.is_zero() {
        return Err(Cause::DivideByZero.at(1));
    }
    if ctx.policy.infinite_quotient_is_error && x.re.is_infinite() && y.re.is_infinite() {
        return Err(Cause::NotFinite.at(1));
    }
    Ok(())
}
