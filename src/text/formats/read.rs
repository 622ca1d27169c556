//! From text in a `Syntax` to the value that its language gives it.

use super::scan::Scanner;
use super::syntax::*;
use crate::context::Context;
use crate::error::Result;
use crate::meter::STEP_BYTES;
use crate::system::fpu;
use crate::text::everyday::Plain;
use crate::text::read::Reader;
use crate::text::scan::{Exactness, Magnitude, Part};
use crate::text::{Buffer, digits};
use crate::value::{Integer, Value};

/// The number that all of `text` spells, or with `is_prefix` the longest at its start; and its length.
#[inline(never)]
pub fn read(ctx: &Context, text: &[u8], syntax: Syntax, is_prefix: bool) -> Result<(Value, usize)> {
    match read_plain(ctx, text, syntax, is_prefix) {
        Some(found) => Ok(found),
        None => read_any(ctx, text, syntax, is_prefix),
    }
}

/// The common case of `read`: the decimals that every syntax takes.
// The export has a copy, since a call adds a fifth to a short literal's time.
#[inline(always)]
pub fn read_plain(
    ctx: &Context,
    text: &[u8],
    syntax: Syntax,
    is_prefix: bool,
) -> Option<(Value, usize)> {
    let plain = (!cfg!(small)).then(|| Plain::scan(text))??;
    let goes_on =
        |byte: &u8| !is_prefix || byte.is_ascii_alphanumeric() || matches!(byte, b'.' | b'_');
    if text.get(plain.len).is_some_and(goes_on)
        || text.first() == Some(&b'+') && !syntax.has(KNUM_SYNTAX_PLUS)
        || !syntax.has(KNUM_SYNTAX_LEADING_ZEROS) && matches!(plain.whole, [b'0', _, ..])
    {
        return None;
    }
    let value = if plain.is_whole && !syntax.has(KNUM_SYNTAX_DOUBLES) {
        Value::fitting(plain.to_integer().filter(|&n| n != 0 || !plain.negative)?)
    } else if syntax.has(KNUM_SYNTAX_EXACT) {
        return None;
    } else {
        let x = plain.to_flonum(ctx)?;
        Value::immediate_flonum(x).or_else(|| boxed(ctx, x))?
    };
    Some((value, plain.len))
}

/// If memory is short, the general case finds that out again.
#[inline(never)]
fn boxed(ctx: &Context, x: f64) -> Option<Value> {
    Value::flonum(x, &ctx.meter).ok()
}

/// The general case of `read`.
#[inline(never)]
pub fn read_any(
    ctx: &Context,
    text: &[u8],
    syntax: Syntax,
    is_prefix: bool,
) -> Result<(Value, usize)> {
    let mut scanner = Scanner::new(text, syntax, &ctx.meter);
    let part = scanner.literal()?;
    let len = scanner.position;
    if !is_prefix {
        scanner.finish()?;
    }
    let value = match scanner.met_separators {
        true => without_separators(ctx, &text[..len], syntax)?,
        false => value(Reader { ctx, radix: scanner.radix }, &part, syntax)?,
    };
    Ok((value, scanner.position))
}

#[inline(never)]
fn without_separators(ctx: &Context, literal: &[u8], syntax: Syntax) -> Result<Value> {
    let mut kept = Buffer::new(&ctx.meter);
    let (room, mut len) = (kept.grow_long(literal.len(), &ctx.meter)?, 0);
    for piece in literal.chunks(STEP_BYTES) {
        ctx.meter.charge(piece.len())?;
        for &byte in piece {
            room[len] = byte;
            len += usize::from(byte != b'_');
        }
    }
    Ok(read_any(ctx, &room[..len], syntax, false)?.0)
}

fn value(reader: Reader, part: &Part, syntax: Syntax) -> Result<Value> {
    let is_exact = match part.magnitude {
        Magnitude::Infinity | Magnitude::Nan => false,
        _ if syntax.has(KNUM_SYNTAX_EXACT) => true,
        Magnitude::Integer(whole) if !syntax.has(KNUM_SYNTAX_DOUBLES) => {
            let whole = digits::without_leading_zeros(whole);
            if whole.is_empty() {
                !(part.negative && syntax.has(KNUM_SYNTAX_MINUS_ZERO))
            } else if !syntax.has(KNUM_SYNTAX_INT64) {
                true
            } else if let Some(n) = to_i64(reader, part.negative, whole)? {
                return Integer::from_i64(n, &reader.ctx.meter).map(Value::from);
            } else {
                false
            }
        }
        _ => false,
    };
    let exactness = Some(if is_exact { Exactness::Exact } else { Exactness::Inexact });
    reader.admit(&part.magnitude, exactness)?;
    fpu::in_default_state_if(!is_exact, || reader.part(part, exactness))
}

/// A decimal integer if it fits, or any other modulo 2^64.
fn to_i64(reader: Reader, negative: bool, digits: &[u8]) -> Result<Option<i64>> {
    // In radix 10 this many digits are too many, and in the others no earlier one counts.
    let last = &digits[digits.len().saturating_sub(64)..];
    let n = reader.integer(negative, last)?;
    Ok(match reader.radix {
        10 => n.to_i64().filter(|_| last.len() == digits.len()),
        _ => Some(n.wrapped()),
    })
}
