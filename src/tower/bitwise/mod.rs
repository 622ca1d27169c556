//! Bitwise operations on exact integers, in two's complement.
//!
//! Indices, counts and widths may be bignums. The size of a result is known, and checked against
//! the limit, before anything longer than an operand is built.

pub mod field;
#[cfg(test)]
mod tests;

use super::{nary, operand, outcome};
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::kinds::integer::Logic;
use crate::meter::Meter;
use crate::value::{Integer, Value};

/// Stands for every bit position from here on: past any integer and any size limit, and yet small
/// enough to add a few of.
const FAR: u64 = 1 << 60;

/// The magnitude of `n`, as a number of bits.
#[inline]
fn distance(n: &Integer) -> u64 {
    n.to_small().map_or(FAR, |n| n.unsigned_abs().min(FAR))
}

#[inline]
fn position(value: &Value, index: usize) -> Result<u64> {
    operand::natural(value, index).map(distance)
}

pub fn not(ctx: &Context, n: &Value) -> Result<Value> {
    outcome::exact(ctx, operand::exact_integer(n, 0)?.not(&ctx.meter)?)
}

#[inline]
fn combined(logic: Logic, a: &Value, b: &Value, meter: &Meter) -> Result<Integer> {
    operand::exact_integer(a, 0)?.combine(logic, operand::exact_integer(b, 1)?, meter)
}

#[inline]
pub fn combine(ctx: &Context, logic: Logic, a: &Value, b: &Value) -> Result<Value> {
    outcome::exact(ctx, combined(logic, a, b, &ctx.meter)?)
}

pub fn combine_all(ctx: &Context, logic: Logic, items: &[Value]) -> Result<Value> {
    match items {
        [] => return Ok(logic.identity().into()),
        [a, b] => return combine(ctx, logic, a, b),
        _ => {}
    }
    for (index, item) in items.iter().enumerate() {
        operand::exact_integer(item, index)?;
        nary::visit(ctx, item)?;
    }
    let total =
        nary::balanced(ctx, items, &|a, b| combined(logic, a, b, &ctx.meter).map(Value::from))?;
    outcome::exact(ctx, operand::exact_integer(&total, 0)?.clone())
}

/// The bits of `ones` where `mask` has a 1, and of `zeros` elsewhere.
pub fn select(ctx: &Context, mask: &Value, ones: &Value, zeros: &Value) -> Result<Value> {
    let mask = operand::exact_integer(mask, 0)?;
    let (ones, zeros) = (operand::exact_integer(ones, 1)?, operand::exact_integer(zeros, 2)?);
    let changes = ones.combine(Logic::Xor, zeros, &ctx.meter)?;
    nary::visit(ctx, &changes)?;
    flip(ctx, zeros, &changes.combine(Logic::And, mask, &ctx.meter)?, 0)
}

/// Refuses a change to `n` that reaches up to bit `top - 1`. Above the length of `n`, a changed
/// bit differs from the sign, so the result needs that many bits.
fn admit_change(ctx: &Context, n: &Integer, top: u64) -> Result<()> {
    if top > n.bit_length() { ctx.admit(top) } else { Ok(()) }
}

/// `n`, inverted wherever `changes << start` has a 1.
fn flip(ctx: &Context, n: &Integer, changes: &Integer, start: u64) -> Result<Value> {
    if changes.is_zero() {
        return outcome::exact(ctx, n.clone());
    }
    if !changes.is_negative() {
        admit_change(ctx, n, start + changes.bit_length())?;
    }
    let changes = changes.shift_left(start, &ctx.meter)?;
    nary::visit(ctx, &changes)?;
    outcome::exact(ctx, n.combine(Logic::Xor, &changes, &ctx.meter)?)
}

/// How many bits differ from the sign.
pub fn bit_count(ctx: &Context, n: &Value) -> Result<Value> {
    Integer::from_u64(operand::exact_integer(n, 0)?.bit_count(), &ctx.meter).map(Value::from)
}

/// As `bit_count`, but complemented for a negative number.
pub fn signed_bit_count(ctx: &Context, n: &Value) -> Result<Value> {
    let n = operand::exact_integer(n, 0)?;
    let count = n.bit_count() as i64;
    Integer::from_i64(if n.is_negative() { !count } else { count }, &ctx.meter).map(Value::from)
}

pub fn length(ctx: &Context, n: &Value) -> Result<Value> {
    Integer::from_u64(operand::exact_integer(n, 0)?.integer_length(), &ctx.meter).map(Value::from)
}

pub fn first_bit_set(ctx: &Context, n: &Value) -> Result<Value> {
    let lowest = operand::exact_integer(n, 0)?.trailing_zeros();
    Integer::from_i64(lowest.map_or(-1, |index| index as i64), &ctx.meter).map(Value::from)
}

pub fn is_bit_set(_: &Context, n: &Value, index: &Value) -> Result<bool> {
    Ok(operand::exact_integer(n, 0)?.bit(position(index, 1)?))
}

pub fn copy_bit(ctx: &Context, n: &Value, index: &Value, bit: &Value) -> Result<Value> {
    let (n, index) = (operand::exact_integer(n, 0)?, position(index, 1)?);
    let Some(bit @ 0..=1) = operand::exact_integer(bit, 2)?.to_small() else {
        return Err(Cause::NotBit.at(2));
    };
    flip(ctx, n, &Integer::from_i32((n.bit(index) != (bit == 1)).into()), index)
}

#[inline]
fn shifted(ctx: &Context, n: &Integer, right: bool, count: &Integer) -> Result<Value> {
    let bits = distance(count);
    if right {
        return outcome::exact(ctx, n.shift_right(bits, &ctx.meter)?);
    }
    if !n.is_zero() {
        ctx.admit(n.bit_length() + bits)?;
    }
    n.shift_left(bits, &ctx.meter).map(Value::from)
}

/// `n * 2^count`, rounded toward minus infinity.
pub fn shift(ctx: &Context, n: &Value, count: &Value) -> Result<Value> {
    let (n, count) = (operand::exact_integer(n, 0)?, operand::exact_integer(count, 1)?);
    shifted(ctx, n, count.is_negative(), count)
}

pub fn shift_left(ctx: &Context, n: &Value, count: &Value) -> Result<Value> {
    shifted(ctx, operand::exact_integer(n, 0)?, false, operand::natural(count, 1)?)
}

pub fn shift_right(ctx: &Context, n: &Value, count: &Value) -> Result<Value> {
    shifted(ctx, operand::exact_integer(n, 0)?, true, operand::natural(count, 1)?)
}
