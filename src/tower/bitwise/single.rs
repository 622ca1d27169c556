//! Single bits as booleans, with the index before the integer, as SRFI 151 has them.

use super::{admit_change, count, flip, position};
use crate::context::Context;
use crate::error::Result;
use crate::kinds::integer::Logic;
use crate::tower::dispatch::Binary;
use crate::tower::{nary, operand, outcome};
use crate::value::{Integer, Value};

pub const IS_SET: Binary<bool> = Binary::new(
    |ctx, index, n| (count::IS_BIT_SET.common)(ctx, n, index),
    |_, index, n| {
        let index = position(index, 0)?;
        Ok(operand::exact_integer(n, 1)?.bit(index))
    },
);

pub fn copy(ctx: &Context, index: &Value, n: &Value, bit: &Value) -> Result<Value> {
    let (index, n) = (position(index, 0)?, operand::exact_integer(n, 1)?);
    flip(ctx, n, &Integer::from_i32((n.bit(index) != operand::boolean(bit, 2)?).into()), index)
}

pub fn swap(ctx: &Context, first: &Value, second: &Value, n: &Value) -> Result<Value> {
    let (first, second, n) =
        (position(first, 0)?, position(second, 1)?, operand::exact_integer(n, 2)?);
    if n.bit(first) == n.bit(second) {
        return outcome::exact(ctx, n.clone());
    }
    admit_change(ctx, n, first.max(second) + 1)?;
    let high = Integer::ONE.shift_left(first.abs_diff(second), &ctx.meter)?;
    nary::visit(ctx, &high)?;
    flip(ctx, n, &high.combine(Logic::Ior, &Integer::ONE, &ctx.meter)?, first.min(second))
}

/// The natural number with these bits, from bit 0 up.
pub fn assemble(ctx: &Context, bits: &[Value]) -> Result<Value> {
    let n = Integer::build(false, bits.len().div_ceil(64), &ctx.meter, |out| {
        bits.iter().enumerate().try_for_each(|(index, bit)| {
            out[index / 64] |= u64::from(operand::boolean(bit, index)?) << (index % 64);
            nary::visit(ctx, bit)
        })
    })?;
    outcome::exact(ctx, n)
}

/// Whether every bit that is set in the first is set in the second.
pub const ARE_ALL_SET: Binary<bool> = Binary::new(
    |_, wanted, n| wanted.to_smalls(n).map(|(wanted, n)| wanted & !n == 0),
    |_, wanted, n| {
        let (wanted, n) = (operand::exact_integer(wanted, 0)?, operand::exact_integer(n, 1)?);
        // One more limb compares the signs.
        let reach = if wanted.is_negative() { n.limb_count() } else { 0 };
        let pairs = wanted.twos_complement().zip(n.twos_complement());
        Ok(pairs.take(reach.max(wanted.limb_count()) + 1).all(|(wanted, n)| wanted & !n == 0))
    },
);
