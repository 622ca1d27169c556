//! `+`, `-`, `*` and `/` on two numbers, and the operations on one that follow from them.

use super::immediate;
use super::operand::{self, Class, Number, Operand};
use super::outcome::{self, Contagion};
use super::scale::Scale;
use crate::context::Context;
use crate::dialect::ZeroDivisor;
use crate::error::{Cause, Result};
use crate::kinds::bounds::Bounds;
use crate::kinds::flonum::{self, Bits, Rounded};
use crate::kinds::rational::Words;
use crate::kinds::{Operation, complex};
use crate::system::fpu;
use crate::value::{Integer, Rational, Value, Word};

pub fn add(ctx: &Context, a: &Value, b: &Value) -> Result<Value> {
    apply(ctx, Operation::Add, a, b)
}

pub fn sub(ctx: &Context, a: &Value, b: &Value) -> Result<Value> {
    apply(ctx, Operation::Sub, a, b)
}

pub fn mul(ctx: &Context, a: &Value, b: &Value) -> Result<Value> {
    apply(ctx, Operation::Mul, a, b)
}

pub fn divide(ctx: &Context, a: &Value, b: &Value) -> Result<Value> {
    apply(ctx, Operation::Divide, a, b)
}

#[inline]
pub fn apply(ctx: &Context, operation: Operation, a: &Value, b: &Value) -> Result<Value> {
    match immediate::arithmetic(operation, a.into(), b.into()).and_then(Word::to_immediate) {
        Some(result) => Ok(result),
        None => by_kind(ctx, operation, a, b),
    }
}

/// The cases of two big integers and of two short ratios, to be compiled into a caller that names
/// one operation. Their results are never borrowed.
#[inline(always)]
pub fn common_case(
    ctx: &Context,
    operation: Operation,
    a: &Value,
    b: &Value,
) -> Option<Result<Value>> {
    let meter = &ctx.meter;
    let big = |value| Value::as_integer(value).and_then(Integer::to_big);
    if let Some(x) = big(a)
        && let Some(y) = big(b)
        && ctx.has_room_for(x.1.len() + y.1.len())
    {
        let result = match operation {
            Operation::Add => Integer::sum(x, y, meter),
            Operation::Sub => Integer::sum(x, (!y.0, y.1), meter),
            Operation::Mul => Integer::product(x, y, meter),
            Operation::Divide => return None,
        };
        return Some(result.map(Value::from));
    }
    if let (Some(x), Some(y)) = (Word::from(a).to_ratio(), Word::from(b).to_ratio()) {
        // The result's parts have fewer bits than the lowest size limit.
        let (x, y) = (Words::from_halves(x), Words::from_halves(y));
        return Some(x.apply(operation, y, meter).map(Value::from));
    }
    let words = |value| Value::as_ratio(value).and_then(Rational::to_words);
    if let (Some(x), Some(y)) = (words(a), words(b))
        && ctx.has_room_for(2)
    {
        return Some(x.apply(operation, y, meter).map(Value::from));
    }
    None
}

/// Whether the result of any operation on the two is within the size limit.
#[inline(always)]
fn surely_fits(ctx: &Context, x: &Rational, y: &Rational) -> bool {
    ctx.has_room_for(x.heap_limbs() + y.heap_limbs() + 3)
}

/// `apply`, for a caller that has tried the shortcut.
pub fn by_kind(ctx: &Context, operation: Operation, a: &Value, b: &Value) -> Result<Value> {
    if let (Some(x), Some(y)) = (a.as_integer(), b.as_integer()) {
        match operation {
            Operation::Add => return outcome::exact(ctx, x.add(y, &ctx.meter)?),
            Operation::Sub => return outcome::exact(ctx, x.sub(y, &ctx.meter)?),
            Operation::Mul => return integer_product(ctx, x, y),
            Operation::Divide => {}
        }
    }
    match (a.as_rational(), b.as_rational()) {
        (Some(x), Some(y)) => on_rationals(ctx, operation, x, y),
        _ => on_any(ctx, operation, a, b),
    }
}

fn integer_product(ctx: &Context, x: &Integer, y: &Integer) -> Result<Value> {
    if !ctx.has_room_for(x.heap_limbs() + y.heap_limbs() + 2) && !x.is_zero() && !y.is_zero() {
        ctx.admit(x.bit_length() + y.bit_length() - 1)?;
    }
    outcome::exact(ctx, x.mul(y, &ctx.meter)?)
}

fn on_rationals(ctx: &Context, operation: Operation, x: &Rational, y: &Rational) -> Result<Value> {
    if operation == Operation::Divide && y.is_zero() {
        return Err(Cause::DivideByZero.at(1));
    }
    if surely_fits(ctx, x, y) {
        return x.apply(operation, y, &ctx.meter).map(Value::from);
    }
    admit_product(ctx, operation, [x, y].map(Scale::of_rational))?;
    if operation == Operation::Mul && x.is(y) {
        // Nothing cancels in a square.
        ctx.admit(2 * x.size() - 1)?;
    }
    outcome::exact(ctx, x.apply(operation, y, &ctx.meter)?)
}

/// Refuses a product or a quotient that is sure to pass the size limit.
fn admit_product(ctx: &Context, operation: Operation, scales: [Option<Scale>; 2]) -> Result<()> {
    match (operation, scales) {
        (Operation::Mul, [Some(x), Some(y)]) => x.times(y).admit(ctx),
        (Operation::Divide, [Some(x), Some(y)]) => x.times(y.power(-1)).admit(ctx),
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
    if operation == Operation::Divide {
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

/// Replaces `acc`, in its own storage if nobody else holds that. A failure leaves it as it was.
#[inline(always)]
pub fn assign(ctx: &Context, operation: Operation, acc: &mut Value, b: &Value) -> Result<()> {
    if let (Some(x), Some(y)) = (acc.as_integer_mut(), b.as_integer())
        && !x.shares_limbs(y)
        && ctx.has_room_for(x.heap_limbs().max(y.heap_limbs()) + 1)
        && match operation {
            Operation::Add => x.add_in_place(y, false, &ctx.meter),
            Operation::Sub => x.add_in_place(y, true, &ctx.meter),
            Operation::Mul => x.mul_in_place(y, &ctx.meter),
            Operation::Divide => false,
        }
    {
        return Ok(());
    }
    *acc = apply(ctx, operation, acc, b)?.into_lasting(&ctx.meter)?;
    Ok(())
}

pub fn negate(ctx: &Context, z: &Value) -> Result<Value> {
    match z.as_rational() {
        Some(q) => outcome::exact(ctx, q.negate(&ctx.meter)?),
        None => mul(ctx, z, &Integer::from_i32(-1)),
    }
}

pub fn reciprocal(ctx: &Context, z: &Value) -> Result<Value> {
    divide(ctx, &Integer::ONE, z).map_err(|error| error.renumber(|_| 0))
}

pub fn abs(ctx: &Context, x: &Value) -> Result<Value> {
    match (x.as_rational(), Word::from(x).to_flonum()) {
        (Some(q), _) => outcome::exact(ctx, q.abs(&ctx.meter)?),
        (_, Some(x)) if !Bits::of(x).is_nan() => Value::flonum(x.abs(), &ctx.meter),
        _ => abs_of_other(ctx, x),
    }
}

#[inline(never)]
fn abs_of_other(ctx: &Context, x: &Value) -> Result<Value> {
    let x = operand::real(ctx, x, 0)?;
    let primary = Rounded::exactly(x.point.sign_like().abs());
    Contagion::of([x]).real(ctx, primary, || x.interval().abs(&ctx.meter))
}

pub fn square(ctx: &Context, z: &Value) -> Result<Value> {
    match operand::number(z, 0)? {
        // Both factors are one number, so bounds around zero cannot make the product negative.
        Number::Real(x) if x.to_exact().is_none() => {
            let primary = x.point.apply_inexactly(Operation::Mul, x.point, &ctx.meter)?;
            Contagion::of([x]).real(ctx, primary, || {
                let Bounds { lower, upper, .. } = x.interval().abs(&ctx.meter)?;
                let squared = |end| {
                    let end = Operand::plain(end).point;
                    end.apply(Operation::Mul, end, &ctx.meter)
                };
                Ok(Bounds::new(squared(lower)?.down(), squared(upper)?.up()))
            })
        }
        _ => mul(ctx, z, z),
    }
}

pub fn add1(ctx: &Context, z: &Value) -> Result<Value> {
    add(ctx, z, &Integer::ONE)
}

pub fn sub1(ctx: &Context, z: &Value) -> Result<Value> {
    sub(ctx, z, &Integer::ONE)
}
