//! A shortcut past the scanner for the commonest literals: short decimal integers and ratios,
//! decimals with a point or an exponent, and complex numbers of two such decimals.

use super::decimal::Decimal;
use crate::context::Context;
use crate::dialect::Notation;
use crate::error::Result;
use crate::has;
use crate::kinds::flonum::Bits;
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
        false if !plain.has_point && ctx.policy.notation == Notation::Kernel => return None,
        false => Real::Double(plain.to_flonum(ctx)?),
    };
    Some((real, plain.len))
}

/// A sign and digits, perhaps with a point and more digits, and perhaps with an exponent.
pub struct Plain {
    pub negative: bool,
    decimal: Decimal,
    exponent: i64,
    has_point: bool,
    pub is_whole: bool,
    pub len: usize,
}

impl Plain {
    /// It stops short in a very long one, so the caller must look at what follows.
    // As a call, with its result in memory, it adds a fifth to a short literal's time.
    #[inline(always)]
    pub fn scan(text: &[u8]) -> Option<Self> {
        let text = &text[..text.len().min(MOST_BYTES)];
        let ((negative, start), mut decimal) = (sign(text), Decimal::default());
        let after_whole =
            start + Some(decimal.append(&text[start..], false)).filter(|&len| len > 0)?;
        let (mut len, mut exponent) = (after_whole, 0);
        if let [b'.', fraction @ ..] = text.get(len..)? {
            len += 1 + Some(decimal.append(fraction, true)).filter(|&len| len > 0)?;
        }
        let has_point = len > after_whole;
        if let [b'e' | b'E', rest @ ..] = text.get(len..)? {
            let (negative, start) = sign(rest);
            let digits = rest[start..]
                .iter()
                .take(MOST_EXPONENT_DIGITS)
                .take_while(|byte| byte.is_ascii_digit());
            let (count, power) = digits
                .fold((0, 0), |(count, n), digit| (count + 1, 10 * n + i64::from(digit - b'0')));
            len += 1 + start + Some(count).filter(|&count| count > 0)?;
            exponent = if negative { -power } else { power };
        }
        Some(Self { negative, decimal, exponent, has_point, is_whole: len == after_whole, len })
    }

    /// Its value, if it is whole and has at most `MOST_WHOLE_DIGITS`.
    #[inline]
    pub fn to_integer(&self) -> Option<i64> {
        let n = self.decimal.digits().filter(|_| self.is_whole)? as i64;
        Some(if self.negative { -n } else { n })
    }

    /// The nearest double, unless that is hard to tell or the context has a rule for it.
    #[inline]
    pub fn to_flonum(&self, ctx: &Context) -> Option<f64> {
        let x =
            (has::FLONUMS && !ctx.is_narrow()).then(|| self.decimal.nearest(self.exponent))??;
        let in_range = Bits::of(x).is_finite() && !Bits::of(x).is_zero();
        (in_range || !ctx.is_strict()).then_some(if self.negative { -x } else { x })
    }
}

/// Whether the text starts with a minus, and the length of its sign.
fn sign(text: &[u8]) -> (bool, usize) {
    (text.first() == Some(&b'-'), matches!(text.first(), Some(b'+' | b'-')).into())
}
