//! Bitwise operations on exact integers, in two's complement.
//!
//! Indices, counts and widths may be bignums. The size of a result is known, and checked against
//! the limit, before anything longer than an operand is built.

pub mod count;
pub mod field;
pub mod inverted;
pub mod rounded_shift;
pub mod shift;
pub mod single;
#[cfg(test)]
mod tests;
pub mod wrap;

use super::dispatch::{Binary, Unary};
use super::integers::{self, integer_family};
use super::{nary, operand, outcome};
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::kinds::integer::signed::{self, Gate, Logic, Signed};
use crate::meter::Meter;
use crate::value::Word;
use crate::value::{Integer, Value};

/// Stands for every bit position from here on: past any integer and any size limit, and yet small
/// enough to add a few of.
pub(super) const FAR: u64 = 1 << 60;

/// The magnitude of `n`, as a number of bits.
#[inline]
fn distance(n: &Integer) -> u64 {
    n.to_small().map_or(FAR, |n| n.unsigned_abs().min(FAR))
}

#[inline]
fn position(value: &Value, index: usize) -> Result<u64> {
    operand::natural(value, index).map(distance)
}

pub const NOT: Unary = Unary::new(|_, n| Some(Value::fitting(!n.to_small()?)), not);

integer_family! {
    combine_commonly, combine_limbs, combine;
    AND = Logic::And, IOR = Logic::Ior, XOR = Logic::Xor
}

// WebAssembly, which is built for size, would make it a call in a common case.
#[inline(always)]
fn combine_commonly(_: &Context, logic: Logic, a: Word, b: Word) -> Option<Value> {
    match a.to_smalls(b) {
        Some((a, b)) => Some(Value::fitting(logic.of(a, b))),
        None => masked(logic.gate(), a, b),
    }
}

/// A small second operand whose sign decides the rest leaves only the lowest bits of any integer.
// It shrinks to the caller's gate.
#[inline(always)]
fn masked(gate: Gate, n: Word, mask: Word) -> Option<Value> {
    let mask = mask.to_small().filter(|&mask| gate.swapped().is_decided_by(mask < 0))?;
    let n = n.as_big()?;
    let low = if n.is_negative() { n.limbs()[0].wrapping_neg() } else { n.limbs()[0] };
    Some(Value::fitting(gate.of(low, mask as u64) as i64))
}

// It shrinks to the member's own logic.
#[inline(always)]
fn combine_limbs(ctx: &Context, logic: Logic, a: Signed, b: Signed) -> Option<Result<Integer>> {
    integers::fit(ctx, a, b).then_some(())?;
    Some(signed::through(logic.gate(), a, b, &ctx.meter))
}

fn not(ctx: &Context, n: &Value) -> Result<Value> {
    outcome::exact(ctx, operand::exact_integer(n, 0)?.not(&ctx.meter)?)
}

fn combined(logic: Logic, a: &Value, b: &Value, meter: &Meter) -> Result<Integer> {
    operand::exact_integer(a, 0)?.combine(logic, operand::exact_integer(b, 1)?, meter)
}

#[inline(never)]
fn combine(ctx: &Context, logic: Logic, a: &Value, b: &Value) -> Result<Value> {
    outcome::exact(ctx, combined(logic, a, b, &ctx.meter)?)
}

pub fn combine_all(ctx: &Context, logic: Logic, items: &[Value]) -> Result<Value> {
    let on_two = match logic {
        Logic::And => &AND,
        Logic::Ior => &IOR,
        Logic::Xor => &XOR,
    };
    if let [a, b] = items {
        return on_two.apply(ctx, a, b);
    } else if let Some(result) = on_two.fold_commonly(ctx, items) {
        return Ok(result);
    }
    outcome::exact(ctx, operand::exact_integer(&total(ctx, logic, items)?, 0)?.clone())
}

/// `combine_all`, with no size limit.
fn total(ctx: &Context, logic: Logic, items: &[Value]) -> Result<Value> {
    for (index, item) in items.iter().enumerate() {
        operand::exact_integer(item, index)?;
        nary::visit(ctx, item)?;
    }
    if items.is_empty() {
        return Ok(logic.identity().into());
    }
    nary::balanced(ctx, items, &|a, b| combined(logic, a, b, &ctx.meter).map(Value::from))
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

pub fn copy_bit(ctx: &Context, n: &Value, index: &Value, bit: &Value) -> Result<Value> {
    let (n, index) = (operand::exact_integer(n, 0)?, position(index, 1)?);
    let Some(bit @ 0..=1) = operand::exact_integer(bit, 2)?.to_small() else {
        return Err(Cause::NotBit.at(2));
    };
    flip(ctx, n, &Integer::from_i32((n.bit(index) != (bit == 1)).into()), index)
}
