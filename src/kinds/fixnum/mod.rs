//! Arithmetic on 64-bit words, beyond what `i64` has. An error blames an argument by its place.

pub mod bits;
pub mod extended;
#[cfg(test)]
mod tests;

use super::Rounding;
use crate::error::{Cause, Result};
use crate::limbs;

/// Bits in a fixnum, with the sign.
pub const WIDTH: i64 = i64::BITS as i64;

#[inline]
fn fitted(n: i128) -> Result<i64> {
    i64::try_from(n).map_err(|_| Cause::FixnumOverflow.into())
}

#[inline]
pub fn add(a: i64, b: i64) -> Result<i64> {
    a.checked_add(b).ok_or(Cause::FixnumOverflow.into())
}

#[inline]
pub fn sub(a: i64, b: i64) -> Result<i64> {
    a.checked_sub(b).ok_or(Cause::FixnumOverflow.into())
}

#[inline]
pub fn mul(a: i64, b: i64) -> Result<i64> {
    a.checked_mul(b).ok_or(Cause::FixnumOverflow.into())
}

/// `[low, high]` with `n = low + high * 2^64`. Both are signed.
#[inline]
fn split(n: i128) -> [i64; 2] {
    let low = n as i64;
    [low, ((n - i128::from(low)) >> WIDTH) as i64]
}

#[inline]
pub fn add_carry(a: i64, b: i64, c: i64) -> [i64; 2] {
    split(i128::from(a) + i128::from(b) + i128::from(c))
}

#[inline]
pub fn sub_carry(a: i64, b: i64, c: i64) -> [i64; 2] {
    split(i128::from(a) - i128::from(b) - i128::from(c))
}

#[inline]
pub fn mul_carry(a: i64, b: i64, c: i64) -> [i64; 2] {
    split(i128::from(a) * i128::from(b) + i128::from(c))
}

#[inline]
fn divide_widely(rounding: Rounding, n: i64, d: i64) -> Result<(i128, i64)> {
    if d == 0 { Err(Cause::DivideByZero.at(1)) } else { Ok(rounding.divide_words(n, d)) }
}

/// The quotient and the remainder.
#[inline]
pub fn divide(rounding: Rounding, n: i64, d: i64) -> Result<[i64; 2]> {
    let (quotient, remainder) = divide_widely(rounding, n, d)?;
    Ok([fitted(quotient)?, remainder])
}

#[inline]
pub fn quotient(rounding: Rounding, n: i64, d: i64) -> Result<i64> {
    fitted(divide_widely(rounding, n, d)?.0)
}

/// The lowest 64 bits of the truncated quotient.
#[inline]
pub fn wrapping_quotient(n: i64, d: i64) -> Result<i64> {
    Ok(divide_widely(Rounding::Truncate, n, d)?.0 as i64)
}

/// Exists even where the quotient overflows.
#[inline]
pub fn remainder(rounding: Rounding, n: i64, d: i64) -> Result<i64> {
    Ok(divide_widely(rounding, n, d)?.1)
}

/// The square root, rounded down.
#[inline]
pub fn sqrt(n: i64) -> Result<i64> {
    let n = u64::try_from(n).map_err(|_| Cause::Negative.at(0))?;
    Ok(limbs::sqrt_word(n) as i64)
}
