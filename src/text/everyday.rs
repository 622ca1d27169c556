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
    Some(value.and_then(|value| meter.charge(len / 8).map(|()| (value, len))))
}

/// Whether no dialect's literal goes on with `rest`.
fn ends_literal(rest: &[u8]) -> bool {
    matches!(rest.first(), None | Some(..=b'*' | b',' | b':'..=b'?' | b']' | b'}'))
}

/// A signed integer or a decimal that no flag has a rule for, and its length.
#[inline(never)]
fn real(ctx: &Context, text: &[u8]) -> Option<(Real, usize)> {
    let (negative, start) = sign(text);
    let mut decimal = Decimal::default();
    let whole = decimal.append(text.get(start..text.len().min(start + MOST_WHOLE_DIGITS))?, false);
    let mut end = start + whole;
    match text.get(end..)? {
        _ if whole == 0 => return None,
        [b'.', fraction @ ..] if fraction.first()?.is_ascii_digit() => {
            end += 1 + decimal.append(fraction, true);
        }
        [b'e' | b'E', ..] if ctx.policy.notation != Notation::Kernel => {}
        _ => {
            let n = decimal.digits() as i64;
            return Some((Real::Integer(if negative { -n } else { n }), end));
        }
    }
    let mut exponent = 0;
    if let [b'e' | b'E', rest @ ..] = text.get(end..)? {
        let ((negative, start), mut count) = (sign(rest), Decimal::default());
        let len =
            count.append(rest.get(start..rest.len().min(start + MOST_EXPONENT_DIGITS))?, false);
        exponent = if negative { -(count.digits() as i64) } else { count.digits() as i64 };
        end += 1 + start + Some(len).filter(|&len| len > 0)?;
    }
    let x = (has::FLONUMS && !ctx.is_narrow()).then(|| decimal.nearest(exponent))??;
    let in_range = Bits::of(x).is_finite() && !Bits::of(x).is_zero();
    (in_range || !ctx.is_strict()).then_some((Real::Double(if negative { -x } else { x }), end))
}

/// Whether the text starts with a minus, and the length of its sign.
fn sign(text: &[u8]) -> (bool, usize) {
    (text.first() == Some(&b'-'), matches!(text.first(), Some(b'+' | b'-')).into())
}
