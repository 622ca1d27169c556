//! Between fixnums and the rest of the tower.

use super::operand;
use super::unboxed::Unboxed;
use crate::context::Context;
use crate::error::Result;
use crate::value::Value;

/// The fixnum with the lowest 64 bits of an exact integer.
pub fn from_integer(ctx: &Context, n: &Value) -> Result<Value> {
    operand::exact_integer(n, 0)?.wrapped().to_value(&ctx.meter)
}
