//! The operations that invert an operand or the result, and the test for a common bit.

use super::combine_all;
use crate::context::Context;
use crate::error::Result;
use crate::kinds::integer::{Gate, Logic};
use crate::tower::dispatch::{Binary, family};
use crate::tower::operand::exact_integer;
use crate::tower::outcome;
use crate::value::{Value, Word};

family! {
    Binary<Value>(a, b) = gate_commonly, gate;
    EQV = Gate::EQV, NAND = Gate::NAND, NOR = Gate::NOR,
    ANDC1 = Gate::ANDC1, ANDC2 = Gate::ANDC2, ORC1 = Gate::ORC1, ORC2 = Gate::ORC2,
}

pub const LOGTEST: Binary<bool> = Binary::new(
    |_, a, b| a.to_smalls(b).map(|(a, b)| a & b != 0),
    |_, a, b| Ok(exact_integer(a, 0)?.shares_bit(exact_integer(b, 1)?)),
);

#[inline]
fn gate_commonly(_: &Context, gate: Gate, a: Word, b: Word) -> Option<Value> {
    let Some((a, b)) = a.to_smalls(b) else { return super::masked(gate, a, b) };
    Some(Value::fitting(gate.of(a as u64, b as u64) as i64))
}

#[inline(never)]
fn gate(ctx: &Context, gate: Gate, a: &Value, b: &Value) -> Result<Value> {
    outcome::exact(ctx, exact_integer(a, 0)?.through(gate, exact_integer(b, 1)?, &ctx.meter)?)
}

/// Each step inverts an exclusive or, and two inversions cancel.
pub fn eqv_all(ctx: &Context, items: &[Value]) -> Result<Value> {
    if items.len() % 2 == 1 {
        return combine_all(ctx, Logic::Xor, items);
    }
    let total = super::total(ctx, Logic::Xor, items)?;
    outcome::exact(ctx, exact_integer(&total, 0)?.not(&ctx.meter)?)
}
