//! A shortcut past the scanner for the commonest literals: short decimal integers and ratios,
//! decimals with a point or an exponent, and complex numbers of two such decimals.

use super::decimal::Decimal;
use crate::context::Context;
use crate::dialect::Notation;
use crate::error::Result;
use crate::has;
use crate::kinds::flonum::Bits;
use crate::limbs;
use crate::system::fpu;
use crate::value::{Integer, Rational, Value};

/// This many digits always fit an immediate integer.
pub const MOST_WHOLE_DIGITS: usize = 18;
const MOST_EXPONENT_DIGITS: usize = 9;
/// A longer literal is work that must be metered.
const MOST_BYTES: usize = 400;

enum Real {
    Integer(i64),
    Double(f64),
}

/// The number at the start of `text` and its length, unless the scanner must tell.
#[inline(never)]
pub fn read(ctx: &Context, text: &[u8]) -> Option<Result<(Value, usize)>> {
    let (first, mut len) = real(ctx, text)?;
    let meter = &ctx.meter;
    let value = match (first, text.get(len..)?) {
        (Real::Integer(n), rest) if ends_literal(rest) => Ok(Value::fitting(n)),
        (Real::Double(x), rest) if ends_literal(rest) => Value::flonum(x, meter),
        (Real::Integer(n), [b'/', rest @ ..]) if has::RATIOS && rest.first()?.is_ascii_digit() => {
            let (Real::Integer(d @ 1..), count) = real(ctx, rest)? else { return None };
            ends_literal(rest.get(count..)?).then_some(())?;
            len += 1 + count;
            Rational::new(&Integer::small(n)?, &Integer::small(d)?, meter).map(Value::from)
        }
        (Real::Double(re), rest @ [b'+' | b'-', ..])
            if has::COMPLEX && ctx.policy.has_complexes() =>
        {
            let (Real::Double(im), count) = real(ctx, rest)? else { return None };
            (rest.get(count) == Some(&b'i')).then_some(())?;
            len += count + 1;
            Value::inexact_complex(re, im, meter)
        }
        _ => return None,
    };
    Some(value.map(|value| (value, len)))
}

/// Whether no dialect's literal goes on with `rest`.
fn ends_literal(rest: &[u8]) -> bool {
    matches!(rest.first(), None | Some(..=b'*' | b',' | b':'..=b'?' | b']' | b'}'))
}

/// A signed integer or a decimal that no flag has a rule for, and its length.
#[inline(never)]
fn real(ctx: &Context, text: &[u8]) -> Option<(Real, usize)> {
    let plain = Plain::scan(text)?;
    let real = match plain.is_whole {
        true => Real::Integer(plain.to_integer()?),
        false if plain.fraction.is_empty() && ctx.policy.notation == Notation::Kernel => {
            return None;
        }
        false => Real::Double(plain.to_flonum(ctx)?),
    };
    Some((real, plain.len))
}

/// A sign and digits, perhaps with a point and more digits, and perhaps with an exponent.
pub struct Plain<'a> {
    pub negative: bool,
    pub whole: &'a [u8],
    fraction: &'a [u8],
    /// Of both runs, modulo 2^64.
    digits: u64,
    exponent: i64,
    pub is_whole: bool,
    pub len: usize,
}

// As calls, with this in memory, these add a fifth to a short literal's time.
impl<'a> Plain<'a> {
    /// It stops short in a very long one, so the caller must look at what follows.
    #[inline(always)]
    pub fn scan(text: &'a [u8]) -> Option<Self> {
        let text = &text[..text.len().min(MOST_BYTES)];
        let ((negative, start), mut digits, mut exponent) = (sign(text), 0, 0);
        let mut len = append(&mut digits, text, start);
        let (whole, mut fraction) =
            (text.get(start..len).filter(|run| !run.is_empty())?, &text[..0]);
        if text.get(len) == Some(&b'.') {
            let start = len + 1;
            len = start;
            while let Some(eight) =
                text.get(len..)?.first_chunk().copied().and_then(limbs::eight_decimals)
            {
                (digits, len) = (digits.wrapping_mul(100_000_000).wrapping_add(eight), len + 8);
            }
            len = append(&mut digits, text, len);
            fraction = text.get(start..len).filter(|run| !run.is_empty())?;
        }
        if let Some([b'e' | b'E', rest @ ..]) = text.get(len..) {
            let ((negative, start), mut power) = (sign(rest), 0);
            let end = append(&mut power, rest, start);
            (1..=MOST_EXPONENT_DIGITS).contains(&(end - start)).then_some(())?;
            (exponent, len) =
                (if negative { -(power as i64) } else { power as i64 }, len + 1 + end);
        }
        Some(Self {
            negative,
            whole,
            fraction,
            digits,
            exponent,
            is_whole: len == start + whole.len(),
            len,
        })
    }

    /// Its value, if it is whole and has at most `MOST_WHOLE_DIGITS`.
    #[inline(always)]
    pub fn to_integer(&self) -> Option<i64> {
        let n = (self.is_whole && self.whole.len() <= MOST_WHOLE_DIGITS)
            .then_some(self.digits as i64)?;
        Some(if self.negative { -n } else { n })
    }

    /// The nearest double, unless that is hard to tell or the context has a rule for it.
    #[inline(always)]
    pub fn to_flonum(&self, ctx: &Context) -> Option<f64> {
        (has::FLONUMS && ctx.is_plain()).then_some(())?;
        let scale = self.exponent - self.fraction.len() as i64;
        let x = match self.whole.len() + self.fraction.len() {
            // An integer under 10^15 is exact, and so is the same in every floating-point state.
            count @ ..20 if scale >= 0 && count as i64 + scale < 16 => {
                fpu::pinned((self.digits * limbs::power_of_ten(scale as u64)?) as i64) as f64
            }
            ..20 => Decimal::new(self.digits).nearest(scale)?,
            _ => Decimal::of_runs(self.whole, self.fraction).nearest(self.exponent)?,
        };
        let is_allowed = !ctx.is_strict() || Bits::of(x).is_finite() && !Bits::of(x).is_zero();
        is_allowed.then_some(f64::from_bits(x.to_bits() | u64::from(self.negative) << 63))
    }
}

/// Appends the digits from `at` on to `n`, and gives the index after them.
#[inline(always)]
fn append(n: &mut u64, text: &[u8], mut at: usize) -> usize {
    while let Some(digit @ ..10) =
        text.get(at).map(|&byte| u64::from(byte).wrapping_sub(b'0'.into()))
    {
        (*n, at) = (n.wrapping_mul(10).wrapping_add(digit), at + 1);
    }
    at
}

/// Whether the text starts with a minus, and the length of its sign.
fn sign(text: &[u8]) -> (bool, usize) {
    (text.first() == Some(&b'-'), matches!(text.first(), Some(b'+' | b'-')).into())
}
