//! Multiplying by a power of two, and rounding toward minus infinity.

use super::distance;
use crate::context::Context;
use crate::error::Result;
use crate::kinds::integer::signed::{self, Signed};
use crate::tower::dispatch::Binary;
use crate::tower::integers::{self, integer_family};
use crate::tower::{operand, outcome};
use crate::value::{Integer, Value, Word};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Direction {
    /// Right if the count is negative.
    BySign,
    Left,
    Right,
}

integer_family! {
    common, quick, general;
    SHIFT = Direction::BySign, SHIFT_LEFT = Direction::Left, SHIFT_RIGHT = Direction::Right
}

// WebAssembly, which is built for size, would make it a call in a common case.
#[inline(always)]
fn common(_: &Context, direction: Direction, n: Word, count: Word) -> Option<Value> {
    let (n, count) = n.to_smalls(count)?;
    let bits = count.unsigned_abs().min(63);
    match direction {
        Direction::Left | Direction::Right if count < 0 => None,
        _ if count < 0 || direction == Direction::Right => Some(Value::fitting(n >> bits)),
        _ => Value::small(n << bits).filter(|_| n << bits >> bits == n),
    }
}

// It shrinks to the member's own direction.
#[inline(always)]
fn quick(ctx: &Context, direction: Direction, n: Signed, count: Signed) -> Option<Result<Integer>> {
    let (negative, bits) = integers::bits(count)?;
    let is_right = negative || direction == Direction::Right;
    let growth = if is_right { 1 } else { bits as usize / 64 + 1 };
    if negative && direction != Direction::BySign || !ctx.has_room_for(n.1.len() + growth) {
        None
    } else if is_right {
        Some(signed::shift_right(n, bits, &ctx.meter))
    } else {
        Some(signed::shift_left(n, bits, &ctx.meter))
    }
}

#[inline(never)]
fn general(ctx: &Context, direction: Direction, n: &Value, count: &Value) -> Result<Value> {
    let n = operand::exact_integer(n, 0)?;
    let count = match direction {
        Direction::BySign => operand::exact_integer(count, 1)?,
        _ => operand::natural(count, 1)?,
    };
    let bits = distance(count);
    if direction == Direction::Right || count.is_negative() {
        return outcome::exact(ctx, n.shift_right(bits, &ctx.meter)?);
    }
    if (n.heap_limbs() as u64 + 1) * 64 + bits > ctx.max_bits() && !n.is_zero() {
        ctx.admit(n.bit_length() + bits)?;
    }
    n.shift_left(bits, &ctx.meter).map(Value::from)
}
