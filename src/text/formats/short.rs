//! The common case of writing: a real whose terms are words, to at most 19 decimal digits.
//!
//! Each byte goes straight to its place. A copy of bytes that were just written would wait for them,
//! which adds half to the time.

use super::Sink;
use super::style::Style;
use super::template::Template;
use crate::error::Result;
use crate::kinds::positional::{Cut, RoundingMode, Short};
use crate::kinds::real::Real;
use crate::limbs;
use crate::tower::operand;
use crate::value::Value;
use std::hint::select_unpredictable;

/// A greater width or precision is left to the general case, which knows the size limit.
const MOST: i64 = 1000;

/// The real, and its magnitude.
#[inline]
fn short(x: &Value) -> Option<(Real<'_>, Short)> {
    let x = operand::plain_real(x).filter(|_| !cfg!(small))?;
    Some((x, Short::of(x)?))
}

/// `printf::digits` in radix 10.
#[inline]
pub fn digits(x: &Value, cut: Cut, mode: RoundingMode, out: &mut dyn Sink) -> Option<Result<i64>> {
    let (x, magnitude) = short(x)?;
    let (n, places) = magnitude.rounded(x.has_minus_sign(), cut, mode).filter(|&(n, _)| n != 0)?;
    let count = limbs::decimal_count(n);
    Some(out.room(count).map(|room| put(room, n)).map(|_| count as i64 - 1 - places))
}

/// `format` of a double, in C's style, by a conversion that has no more than a short precision.
#[inline]
pub fn format_bare(
    x: &Value,
    template: &[u8],
    style: &Style,
    out: &mut dyn Sink,
) -> Option<Result<()>> {
    let x = x.to_plain_flonum().map(Real::Flonum).filter(|x| x.is_finite() && !cfg!(small))?;
    let template = Template::parse_bare(template).filter(|_| *style == Style::new())?;
    write((x, Short::of(x)?), &template, &Style::new(), out)
}

/// `printf::format`.
#[inline]
pub fn format(
    x: &Value,
    template: &Template,
    style: &Style,
    out: &mut dyn Sink,
) -> Option<Result<()>> {
    write(short(x)?, template, style, out)
}

// It shrinks to what its caller knows.
#[cfg_attr(not(small), inline(always))]
fn write(
    (x, magnitude): (Real, Short),
    template: &Template,
    style: &Style,
    out: &mut dyn Sink,
) -> Option<Result<()>> {
    let letter = template.letter | 0x20;
    let precision = template.precision.or((!style.is_shortest).then_some(Template::PRECISION))?;
    let (negative, has_zeros) = (x.has_minus_sign(), template.has_zeros && !template.is_left);
    let is_grouped = style.separator != '\0';
    if template.width.max(precision) > MOST || !style.is_ascii() || is_grouped && has_zeros {
        return None;
    }
    let drops_zeros = letter == b'g' && !template.is_alternate;
    let is_digits_alone = letter == b'd' && template.precision.is_none() && !template.is_alternate;
    // The text has `places` places, of which `n` has none if it `is_whole`.
    let (mut n, places, exponent, is_whole) = match magnitude.to_integer() {
        Some(n) if letter == b'f' => (n, precision, None, true),
        Some(n) if drops_zeros && limbs::decimal_count(n) as i64 <= precision => (n, 0, None, true),
        Some(n) if is_digits_alone && (n != 0 || !negative) => (n, 0, None, true),
        _ => {
            let count = (precision + i64::from(letter == b'e')).max(1);
            let cut = match letter {
                b'f' => Cut::Places(precision),
                _ => (letter | 2 == b'g').then_some(Cut::Significant(count))?,
            };
            let (n, places) = magnitude.rounded(negative, cut, style.rounding)?;
            let first = count - 1 - places;
            let is_positional = letter == b'f' || letter == b'g' && (-4..count).contains(&first);
            let (places, exponent) =
                if is_positional { (places, None) } else { (count - 1, Some(first)) };
            let (n, places) = if drops_zeros && n.is_multiple_of(10) {
                without_zeros(n, places)
            } else {
                (n, places)
            };
            (n, places, exponent, false)
        }
    };

    let (places, sign) = (places as usize, if negative { b'-' } else { template.plus });
    let digits = limbs::decimal_count(n).saturating_sub(if is_whole { 0 } else { places }).max(1);
    let separators = if is_grouped { (digits as u32 - 1) / style.group } else { 0 } as usize;
    let tail = places + usize::from(places > 0 || template.is_alternate);
    let suffix = exponent.map_or(0, |exponent| 4 + usize::from(exponent.abs() >= 100));
    let len = usize::from(sign != 0) + digits + separators + tail + suffix;
    let padding = (template.width as usize).saturating_sub(len);
    let mut room = match out.room(len + padding) {
        Ok(room) => room,
        Err(error) => return Some(Err(error)),
    };
    if padding > 0 && !has_zeros {
        let (left, right) = room.split_at_mut(if template.is_left { len } else { padding });
        let spaces;
        (room, spaces) = if template.is_left { (left, right) } else { (right, left) };
        spaces.fill(b' ');
    }
    // Without a sign, a digit or a zero that pads comes first.
    room[0] = if sign == 0 { b'0' } else { sign };
    let (room, suffix) = room.split_at_mut(room.len() - suffix);
    if let (Some(exponent), [e, sign, digits @ ..]) = (exponent, suffix) {
        (*e, *sign) = (b'E' | template.letter & 0x20, if exponent < 0 { b'-' } else { b'+' });
        put(digits, exponent.unsigned_abs());
    }
    let (mut room, tail) = room.split_at_mut(room.len() - tail);
    if let [mark, fraction @ ..] = tail {
        *mark = style.mark as u8;
        n = if is_whole { n } else { put(fraction, n) };
    }
    for _ in 0..separators {
        let group;
        (room, group) = room.split_at_mut(room.len() - style.group as usize - 1);
        (group[0], n) = (style.separator as u8, put(&mut group[1..], n));
    }
    let start = room.len() - (digits - separators * style.group as usize);
    put(&mut room[start..], n);
    Some(Ok(()))
}

/// Fills `out` with the last digits of `n`, and gives the rest.
#[inline]
fn put(out: &mut [u8], mut n: u64) -> u64 {
    static PAIRS: [[u8; 2]; 100] = {
        let (mut table, mut n) = ([[0; 2]; _], 0);
        while n < 100 {
            table[n as usize] = [b'0' + n / 10, b'0' + n % 10];
            n += 1;
        }
        table
    };
    let (odd, mut pairs) = out.as_rchunks_mut();
    while let [rest @ .., pair] = pairs {
        (*pair, n, pairs) = (PAIRS[(n % 100) as usize], n / 100, rest);
    }
    if let [first] = odd {
        (*first, n) = (b'0' + (n % 10) as u8, n / 10);
    }
    n
}

/// Drops the zeros at the end of a fraction.
#[inline(never)]
fn without_zeros(mut n: u64, mut places: i64) -> (u64, i64) {
    for (count, power) in [(8, 100_000_000), (8, 100_000_000), (4, 10_000), (2, 100), (1, 10)] {
        let divides = (places >= count) & n.is_multiple_of(power);
        (n, places) = select_unpredictable(divides, (n / power, places - count), (n, places));
    }
    (n, places)
}
