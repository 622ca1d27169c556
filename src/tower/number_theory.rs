//! Modular arithmetic and primes, on exact integers.

use super::dispatch::{Binary, Unary};
use super::operand::exact_integer;
use super::outcome;
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::limbs;
use crate::value::{Integer, Value, Word};

pub const INVERSE_MOD: Binary = Binary::always(inverse_mod);
pub const JACOBI: Binary = Binary::new(jacobi_commonly, jacobi);
pub const IS_PRIME: Unary<bool> = Unary::always(|ctx, n| exact_integer(n, 0)?.is_prime(&ctx.meter));
pub const NEXT_PRIME: Unary = Unary::always(next_prime);

/// The last two results of `extended_gcd`, since a table entry has no more than two.
pub const BEZOUT: Binary<[Value; 2]> =
    Binary::always(|ctx, a, b| extended_gcd(ctx, a, b).map(|[_, s, t]| [s, t]));

fn modulus(m: &Value, index: usize) -> Result<&Integer> {
    let m = exact_integer(m, index)?;
    if m.is_zero() { Err(Cause::DivideByZero.at(index)) } else { Ok(m) }
}

pub fn expt_mod(ctx: &Context, base: &Value, exponent: &Value, m: &Value) -> Result<Value> {
    let (base, exponent) = (exact_integer(base, 0)?, exact_integer(exponent, 1)?);
    let power = base.power_mod(exponent, modulus(m, 2)?, &ctx.meter)?;
    outcome::exact(ctx, power.ok_or(Cause::NoInverse.at(0))?)
}

fn inverse_mod(ctx: &Context, a: &Value, m: &Value) -> Result<Value> {
    let inverse = exact_integer(a, 0)?.inverse_mod(modulus(m, 1)?, &ctx.meter)?;
    outcome::exact(ctx, inverse.ok_or(Cause::NoInverse.at(0))?)
}

pub fn extended_gcd(ctx: &Context, a: &Value, b: &Value) -> Result<[Value; 3]> {
    let [gcd, s, t] = exact_integer(a, 0)?.extended_gcd(exact_integer(b, 1)?, &ctx.meter)?;
    Ok([outcome::exact(ctx, gcd)?, outcome::exact(ctx, s)?, outcome::exact(ctx, t)?])
}

#[inline]
fn jacobi_commonly(_: &Context, a: Word, n: Word) -> Option<Value> {
    let (a, n) = a.to_smalls(n).filter(|&(a, n)| a >= 0 && n % 2 == 1)?;
    Some(Value::fitting(limbs::jacobi_word(a as u64, n as u64, 0).into()))
}

fn jacobi(ctx: &Context, a: &Value, n: &Value) -> Result<Value> {
    let (a, n) = (exact_integer(a, 0)?, exact_integer(n, 1)?);
    if n.is_negative() || !n.is_odd() {
        return Err(Cause::NotOddAndPositive.at(1));
    }
    Ok(Integer::from_i32(a.jacobi(n, &ctx.meter)?).into())
}

fn next_prime(ctx: &Context, n: &Value) -> Result<Value> {
    let n = exact_integer(n, 0)?;
    if !n.is_negative() {
        ctx.admit(n.bit_length())?;
    }
    outcome::exact(ctx, n.next_prime(&ctx.meter)?)
}
