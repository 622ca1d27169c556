//! Multiplying by a power of two, and rounding to the nearest integer, ties to even.

use super::distance;
use super::shift::SHIFT;
use crate::context::Context;
use crate::error::Result;
use crate::tower::dispatch::Binary;
use crate::tower::{nary, operand, outcome};
use crate::value::{Integer, Value, Word};

pub const ROUNDED_SHIFT: Binary = Binary::new(common, general);

#[inline]
fn common(ctx: &Context, n: Word, count: Word) -> Option<Value> {
    let (small, bits @ -62..0) = n.to_smalls(count)? else {
        return (SHIFT.common)(ctx, n, count).filter(|_| count.to_small() >= Some(0));
    };
    // Just under a half, and then the quotient's low bit, which takes a tie to the even side.
    let bias = (1 << (-bits - 1)) - 1 + (small >> -bits & 1);
    Some(Value::fitting((small + bias) >> -bits))
}

fn general(ctx: &Context, n: &Value, count: &Value) -> Result<Value> {
    let (whole, shift) = (operand::exact_integer(n, 0)?, operand::exact_integer(count, 1)?);
    if !shift.is_negative() {
        return (SHIFT.general)(ctx, n, count);
    }
    let half = distance(shift) - 1;
    let floor = whole.shift_right(half + 1, &ctx.meter)?;
    nary::visit(ctx, n)?;
    let goes_up = whole.bit(half) && (floor.is_odd() || whole.trailing_zeros() < Some(half));
    outcome::exact(ctx, if goes_up { floor.add(&Integer::ONE, &ctx.meter)? } else { floor })
}
