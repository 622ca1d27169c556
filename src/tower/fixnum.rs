//! Between fixnums and the rest of the tower.

use super::dispatch::Unary;
use super::operand;
use super::unboxed::Unboxed;
use crate::context::Context;
use crate::error::Result;
use crate::value::Value;

pub const FROM_INTEGER: Unary = Unary::always(from_integer);

/// The fixnum with the lowest 64 bits of an exact integer.
fn from_integer(ctx: &Context, n: &Value) -> Result<Value> {
    operand::exact_integer(n, 0)?.wrapped().to_value(&ctx.meter)
}
