//! Factorials and binomial coefficients, which are sized and refused before the work.

use super::dispatch::{Binary, Unary};
use super::operand::{self, exact_integer};
use super::outcome;
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::kinds::integer::counting::{
    binomial_bits, factorial_bits, factorial_word, short_binomial,
};
use crate::memory;
use crate::value::{Integer, Value, Word};

pub const FACTORIAL: Unary = Unary::new(factorial_commonly, factorial);
pub const BINOMIAL: Binary = Binary::always(binomial);

#[inline]
fn factorial_commonly(_: &Context, n: Word) -> Option<Value> {
    Value::small(factorial_word(n.to_small()?.try_into().ok()?)?.try_into().ok()?)
}

/// Refuses a product of `count` factors up to `greatest`, if `least_bits` shows it to be too long.
/// Most products are plainly short enough, and need no such estimate.
fn admit_product(
    ctx: &Context,
    count: u64,
    greatest: &Integer,
    least_bits: impl FnOnce() -> u64,
) -> Result<()> {
    let admit = |bits| ctx.admit(bits).and_then(|()| memory::check_addressable(bits));
    admit(count.saturating_mul(greatest.bit_length())).or_else(|_| admit(least_bits()))
}

fn factorial(ctx: &Context, n: &Value) -> Result<Value> {
    let n = operand::natural(n, 0)?;
    let count = n.to_u64().ok_or(Cause::TooLarge)?;
    admit_product(ctx, count, n, || factorial_bits(count))?;
    outcome::exact(ctx, Integer::factorial(count, &ctx.meter)?)
}

fn binomial(ctx: &Context, n: &Value, k: &Value) -> Result<Value> {
    let Some((n, k)) = Word::from(n).to_smalls(k.into()).filter(|&(n, k)| (0..=n).contains(&k))
    else {
        return any_binomial(ctx, n, k);
    };
    outcome::exact(
        ctx,
        match short_binomial(n as u64, k as u64) {
            Some(short) => Integer::from_wide(false, short, &ctx.meter)?,
            None => choose_fewer(ctx, &Integer::from_i64(n, &ctx.meter)?, k.min(n - k) as u64)?,
        },
    )
}

#[inline(never)]
fn any_binomial(ctx: &Context, n: &Value, k: &Value) -> Result<Value> {
    let (n, k, meter) = (exact_integer(n, 0)?, exact_integer(k, 1)?, &ctx.meter);
    if k.is_negative() || !n.is_negative() && k > n {
        return Ok(Integer::ZERO.into());
    } else if !n.is_negative() {
        return outcome::exact(ctx, choose(ctx, n, k)?);
    }
    // The factors from n down are those from k - n - 1 down, negated.
    let count = choose(ctx, &k.add(&n.not(meter)?, meter)?, k)?;
    outcome::exact(ctx, if k.is_odd() { count.negate(meter)? } else { count })
}

/// For `0 <= k <= n`.
fn choose(ctx: &Context, n: &Integer, k: &Integer) -> Result<Integer> {
    let fewer = match k.to_u64() {
        Some(k) if n.bit_length() > 65 => k,
        _ => k.min(&n.sub(k, &ctx.meter)?).to_u64().ok_or(Cause::TooLarge)?,
    };
    choose_fewer(ctx, n, fewer)
}

/// For `2 k <= n`.
fn choose_fewer(ctx: &Context, n: &Integer, k: u64) -> Result<Integer> {
    admit_product(ctx, k, n, || binomial_bits(n, k))?;
    n.binomial(k, &ctx.meter)
}
