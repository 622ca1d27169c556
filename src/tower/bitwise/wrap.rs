//! An integer as a machine of some width would hold it.

use super::position;
use crate::context::Context;
use crate::error::Result;
use crate::kinds::integer::signed::{self, Signed, wrap_word};
use crate::tower::dispatch::Binary;
use crate::tower::integers::{self, integer_family};
use crate::tower::{operand, outcome};
use crate::value::{Integer, Value, Word};

integer_family! {
    common, quick, general;
    SIGNED = true, UNSIGNED = false
}

#[inline]
fn common(_: &Context, signed: bool, n: Word, width: Word) -> Option<Value> {
    let bits = u32::try_from(width.to_small()?).ok().filter(|&bits| bits <= 64)?;
    let (negative, limb) = wrap_word(n.value()?.as_integer()?.wrapped() as u64, bits, signed);
    let magnitude = i64::try_from(limb).ok()?;
    Value::small(if negative { -magnitude } else { magnitude })
}

#[inline]
fn quick(ctx: &Context, signed: bool, n: Signed, width: Signed) -> Option<Result<Integer>> {
    #[inline(never)]
    fn wrap(
        negative: bool,
        limbs: &[u64],
        bits: u64,
        signed: bool,
        ctx: &Context,
    ) -> Result<Integer> {
        signed::wrap((negative, limbs), bits, signed, &ctx.meter)
    }
    /// A longer number that needs no change is shared, and not copied.
    const COPIED_BITS: u64 = 1024;
    let (false, bits @ ..=COPIED_BITS) = integers::bits(width)? else { return None };
    (bits <= ctx.max_bits()).then(|| wrap(n.0, n.1, bits, signed, ctx))
}

#[inline(never)]
fn general(ctx: &Context, signed: bool, n: &Value, width: &Value) -> Result<Value> {
    let (n, bits) = (operand::exact_integer(n, 0)?, position(width, 1)?);
    // The ones of a sign may fill the width. No other result is longer than `n`.
    if !signed && n.is_negative() && bits > n.bit_length() {
        ctx.admit(bits)?;
    }
    outcome::exact(ctx, n.wrap(bits, signed, &ctx.meter)?)
}
