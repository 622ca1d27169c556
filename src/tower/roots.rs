//! The inverses of an integer's power, rounded down: roots and logarithms of exact integers.

use super::dispatch::{Binary, Unary};
use super::operand::{self, exact_integer};
use super::outcome;
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::kinds::integer::{ends_like_square, is_square_word};
use crate::limbs;
use crate::value::{Integer, Value, Word};

/// The root and the rest.
pub const EXACT_INTEGER_SQRT: Unary<[Value; 2]> =
    Unary::new(exact_integer_sqrt_commonly, exact_integer_sqrt);
pub const EXACT_INTEGER_ROOT: Binary<[Value; 2]> = Binary::always(exact_integer_root);
pub const INTEGER_LOG: Binary = Binary::new(integer_log_commonly, integer_log);
pub const IS_PERFECT_SQUARE: Unary<bool> =
    Unary::new(is_perfect_square_commonly, |ctx, n| exact_integer(n, 0)?.is_square(&ctx.meter));

#[inline]
fn exact_integer_sqrt_commonly(_: &Context, k: Word) -> Option<[Value; 2]> {
    let k = k.to_small().filter(|&k| k >= 0)?;
    let root = limbs::sqrt_word(k as u64) as i64;
    Some([Value::fitting(root), Value::fitting(k - root * root)])
}

// As a call, it passes both results through memory.
#[inline(always)]
fn exact_integer_sqrt(ctx: &Context, k: &Value) -> Result<[Value; 2]> {
    let k = operand::natural(k, 0)?;
    admit_root(ctx, k, 2)?;
    let (root, rest) = k.sqrt_rem(&ctx.meter)?;
    Ok([outcome::exact(ctx, root)?, outcome::exact(ctx, rest)?])
}

/// Only a number from a context with a higher limit has a root that is too long.
#[inline]
fn admit_root(ctx: &Context, n: &Integer, degree: u64) -> Result<()> {
    if ctx.has_room_for(n.heap_limbs()) {
        Ok(())
    } else {
        ctx.admit(n.bit_length().div_ceil(degree))
    }
}

fn positive(n: &Value, index: usize) -> Result<&Integer> {
    let n = exact_integer(n, index)?;
    if n.is_negative() || n.is_zero() { Err(Cause::NotPositive.at(index)) } else { Ok(n) }
}

fn exact_integer_root(ctx: &Context, n: &Value, degree: &Value) -> Result<[Value; 2]> {
    let (n, degree, meter) = (exact_integer(n, 0)?, positive(degree, 1)?, &ctx.meter);
    // Every degree past a number's length gives the same root.
    let count = degree.to_u64().unwrap_or(u64::MAX);
    if n.is_negative() && !degree.is_odd() {
        return Err(Cause::Negative.at(0));
    }
    admit_root(ctx, n, count)?;
    let (root, rest) = if n.is_negative() {
        let (root, rest) = n.negate(meter)?.root_rem(count, meter)?;
        (root.negate(meter)?, rest.negate(meter)?)
    } else {
        n.root_rem(count, meter)?
    };
    Ok([outcome::exact(ctx, root)?, outcome::exact(ctx, rest)?])
}

#[inline]
fn integer_log_commonly(_: &Context, n: Word, base: Word) -> Option<Value> {
    let (n, base) = n.to_smalls(base)?;
    Some(Value::fitting(n.checked_ilog(base)?.into()))
}

fn integer_log(ctx: &Context, n: &Value, base: &Value) -> Result<Value> {
    let (n, base) = (positive(n, 0)?, exact_integer(base, 1)?);
    if *base <= Integer::ONE {
        return Err(Cause::NotBase.at(1));
    }
    Ok(Integer::from_u64(n.floor_log(base, &ctx.meter)?, &ctx.meter)?.into())
}

// On i686 it would be a call, which costs as much as the case.
#[inline(always)]
fn is_perfect_square_commonly(_: &Context, n: Word) -> Option<bool> {
    match n.to_small() {
        Some(n) => Some(u64::try_from(n).is_ok_and(is_square_word)),
        None => (!ends_like_square(*n.as_big()?.limbs().first()?)).then_some(false),
    }
}
