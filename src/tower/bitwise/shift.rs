//! Multiplying by a power of two, and rounding toward minus infinity.

use super::distance;
use crate::context::Context;
use crate::error::Result;
use crate::tower::dispatch::{Binary, family};
use crate::tower::{operand, outcome};
use crate::value::{Integer, Value, Word};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Direction {
    /// Right if the count is negative.
    BySign,
    Left,
    Right,
}

family! {
    Binary<Value>(n, count) = common, general;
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
#[cfg_attr(not(small), inline(always))]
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
    admit(ctx, n, bits)?;
    n.shift_left(bits, &ctx.meter).map(Value::from)
}

/// Refuses a shift to the left that passes the size limit.
#[inline]
pub fn admit(ctx: &Context, n: &Integer, bits: u64) -> Result<()> {
    if (n.heap_limbs() as u64 + 1) * 64 + bits > ctx.max_bits() && !n.is_zero() {
        ctx.admit(n.bit_length() + bits)?;
    }
    Ok(())
}
