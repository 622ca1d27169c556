//! An integer as a machine of some width would hold it.

use super::position;
use crate::context::Context;
use crate::error::Result;
use crate::kinds::integer::wrap_word;
use crate::tower::dispatch::{Binary, family};
use crate::tower::{operand, outcome};
use crate::value::{Integer, Value, Word};

family! {
    Binary<Value>(n, width) = common, general;
    SIGNED = true, UNSIGNED = false
}

#[inline]
fn common(_: &Context, signed: bool, n: Word, width: Word) -> Option<Value> {
    let bits = u32::try_from(width.to_small()?).ok().filter(|&bits| bits <= 64)?;
    let (negative, limb) = wrap_word(n.value()?.as_integer()?.wrapped(), bits, signed);
    let magnitude = i64::try_from(limb).ok()?;
    Value::small(if negative { -magnitude } else { magnitude })
}

#[inline(never)]
fn general(ctx: &Context, signed: bool, n: &Value, width: &Value) -> Result<Value> {
    let (n, bits) = (operand::exact_integer(n, 0)?, position(width, 1)?);
    admit(ctx, n, bits, signed)?;
    outcome::exact(ctx, n.wrap(bits, signed, &ctx.meter)?)
}

/// Refuses the one result that can be longer than `n`: the ones of its sign fill the width.
#[inline]
pub fn admit(ctx: &Context, n: &Integer, bits: u64, signed: bool) -> Result<()> {
    if !signed && n.is_negative() && bits > n.bit_length() { ctx.admit(bits) } else { Ok(()) }
}
