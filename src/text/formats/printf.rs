//! The general case of writing: from a real and a conversion to the layout of its text.

use super::Sink;
use super::layout::{Layout, Word};
use super::style::Style;
use super::template::Template;
use crate::context::Context;
use crate::error::{Cause, Result};
use crate::kinds::flonum::{self, PRECISION};
use crate::kinds::positional::{Cut, FAR, Fraction, RoundingMode};
use crate::kinds::real::Real;
use crate::text::{Digits, check_radix};
use crate::tower::operand;
use crate::tower::places::admit_digits;
use crate::value::Value;

/// The hexadecimal places of a double.
const HEX_PLACES: i64 = 13;

/// Which digits `knum_to_digits` gives. Later releases may add others.
#[repr(i32)]
#[derive(Clone, Copy)]
pub enum Wanted {
    /// The fewest that read back as the same number. For an exact one, that is all of them.
    Shortest = 0,
    /// `count` digits, at least 1.
    Significant = 1,
    /// Those down to `count` places after the point, or before it if that is negative.
    Places = 2,
}

impl Wanted {
    #[inline]
    pub fn from_code(code: i32) -> Option<Self> {
        [Self::Shortest, Self::Significant, Self::Places].get(code as usize).copied()
    }

    /// Unless the count is bad, or none is needed.
    #[inline]
    pub fn cut(self, count: i64) -> Option<Cut> {
        match self {
            Self::Shortest => None,
            Self::Significant => (count > 0).then_some(Cut::Significant(count.min(FAR))),
            Self::Places => Some(Cut::Places(count.clamp(-FAR, FAR))),
        }
    }
}

/// A finite real, and where its digits go.
struct Source<'a, 'm> {
    ctx: &'a Context,
    x: Real<'a>,
    mode: RoundingMode,
    out: &'a mut Digits<'m>,
}

impl Source<'_, '_> {
    /// The digits of `x / 2^twos`.
    #[inline(never)]
    fn round(&mut self, twos: i64, radix: u32, cut: Cut) -> Result<()> {
        let mut x = Fraction::of(self.x, &self.ctx.meter)?;
        x.twos -= twos;
        self.out.rounded(self.ctx, (&x, self.x.has_minus_sign()), radix, cut, self.mode)
    }

    #[inline(never)]
    fn shortest(&mut self, radix: u32) -> Result<()> {
        match self.x {
            Real::Flonum(x) => self.out.shortest(x, radix, PRECISION, &self.ctx.meter),
            Real::Float(x) => {
                self.out.shortest_long(x, radix, x.format().precision(), &self.ctx.meter)
            }
            exact @ Real::Exact(_) => {
                self.out.whole(self.ctx, &Fraction::of(exact, &self.ctx.meter)?, radix)
            }
        }
    }

    /// The digits for `e`, `f` or `g`. Gives the count of places, and any exponent.
    #[inline]
    fn decimal(&mut self, template: &Template, is_shortest: bool) -> Result<(i64, Option<i64>)> {
        let letter = template.letter | 0x20;
        let drops_zeros = letter == b'g' && !template.is_alternate;
        let mut precision =
            template.precision.unwrap_or(Template::PRECISION).max((letter == b'g').into());
        if is_shortest && template.precision.is_none() {
            self.shortest(10)?;
            let count = self.out.digits.len() as i64;
            precision = match letter {
                b'f' => count - self.out.point,
                b'e' => count - 1,
                _ => count.max(precision),
            };
            if matches!(self.x, Real::Float(_)) && letter == b'f' {
                admit_digits(self.ctx, self.out.point.abs(), 10)?;
            }
        } else {
            admit_digits(self.ctx, if drops_zeros { 0 } else { precision }, 10)?;
            let count = precision + i64::from(letter == b'e');
            self.round(
                0,
                10,
                if letter == b'f' { Cut::Places(count) } else { Cut::Significant(count) },
            )?;
        }
        let exponent = self.out.point - 1;
        if letter == b'g' {
            if drops_zeros {
                self.out.digits.strip_zeros();
            }
            let after_first =
                if drops_zeros { self.out.digits.len() as i64 } else { precision } - 1;
            let is_positional = (-4..precision).contains(&exponent);
            return Ok(if is_positional {
                (after_first - exponent, None)
            } else {
                (after_first, Some(exponent))
            });
        }
        Ok((precision, (letter == b'e').then_some(exponent)))
    }

    /// `decimal`, for `a`. As in glibc, a subnormal double starts with 0, and a carry with 2.
    #[inline(never)]
    fn hexadecimal(&mut self, precision: Option<i64>) -> Result<(i64, Option<i64>)> {
        let (exponent, places) = match self.x {
            x if x.is_zero() => (0, 0),
            Real::Flonum(x) => (flonum::decompose(x).1 + i64::from(PRECISION) - 1, HEX_PLACES),
            Real::Float(x) => {
                (self.x.order() - 1, x.span(&mut 0).significant_bits() as i64 / 4 + 1)
            }
            Real::Exact(q) => {
                let mode = std::mem::replace(&mut self.mode, RoundingMode::Truncate);
                self.round(0, 2, Cut::Significant(1))?;
                self.mode = mode;
                self.out.digits.truncate(0);
                let (n, d) = q.parts();
                (
                    self.out.point - 1,
                    if d.is_power_of_two() { n.bit_length() as i64 / 4 + 1 } else { HEX_PLACES },
                )
            }
        };
        admit_digits(self.ctx, precision.unwrap_or(0), 16)?;
        self.round(exponent, 16, Cut::Places(precision.unwrap_or(places)))?;
        self.out.digits.strip_zeros();
        Ok((precision.unwrap_or(self.out.digits.len() as i64 - self.out.point), Some(exponent)))
    }
}

/// The digits of a real's magnitude alone, and the exponent of the first.
#[inline(never)]
pub fn digits(
    ctx: &Context,
    x: &Value,
    radix: u32,
    (wanted, count): (Wanted, i64),
    mode: RoundingMode,
    text: &mut dyn Sink,
) -> Result<i64> {
    let out = &mut Digits::new(&ctx.meter);
    let (x, count) = (operand::real(ctx, x, 0)?.point, count.clamp(-FAR, FAR));
    check_radix(radix, 1)?;
    let mut source = Source { ctx, x, mode, out };
    match (wanted, wanted.cut(count)) {
        _ if !x.is_finite() => return Err(Cause::NotFinite.at(0)),
        (Wanted::Shortest, _) => source.shortest(radix)?,
        (_, None) => return Err(Cause::NotPositive.at(3)),
        (_, Some(cut)) => {
            admit_digits(ctx, count, radix)?;
            source.round(0, radix, cut)?;
            if count == -FAR && !out.digits.is_empty() {
                return Err(Cause::TooLarge.into());
            }
        }
    }
    let len = match wanted {
        Wanted::Shortest => out.digits.len() as i64,
        Wanted::Significant => count,
        Wanted::Places => out.point + count,
    };
    let layout = Layout { digits: &out.digits, whole: len.max(1) as u64, ..Layout::default() };
    layout.write(text, &ctx.meter).map(|()| out.point - 1)
}

/// A finite real to `places >= 0` places in any radix, as `%f` writes it in radix 10.
pub fn fixed(ctx: &Context, x: Real, radix: u32, places: i64, text: &mut dyn Sink) -> Result<()> {
    let out = &mut Digits::new(&ctx.meter);
    Source { ctx, x, mode: RoundingMode::HalfEven, out }.round(0, radix, Cut::Places(places))?;
    let whole = out.point.max(1);
    let layout = Layout {
        prefix: Word::of(if x.has_minus_sign() { '-' } else { '\0' }),
        digits: &out.digits,
        leading: (whole - out.point) as u64,
        whole: whole as u64,
        mark: Word::of(if places > 0 { '.' } else { '\0' }),
        fraction: places as u64,
        ..Layout::default()
    };
    layout.write(text, &ctx.meter)
}

/// A real, by one printf conversion.
#[inline(never)]
pub fn format(
    ctx: &Context,
    x: &Value,
    mut template: Template,
    style: &Style,
    text: &mut dyn Sink,
) -> Result<()> {
    let (x, out) = (operand::real(ctx, x, 0)?.point, &mut Digits::new(&ctx.meter));
    admit_digits(ctx, template.width, 10)?;
    let (letter, case) = (template.letter | 0x20, template.letter & 0x20);
    let mut source = Source { ctx, x, mode: style.rounding, out };
    let (mut layout, mut negative, mut least_whole) = (Layout::default(), x.has_minus_sign(), 1);
    let (places, exponent) = match letter {
        b'b' | b'd' | b'o' | b'x' => {
            let radix = match letter {
                b'b' => 2,
                b'o' => 8,
                b'x' => 16,
                _ => 10,
            };
            if !x.is_integer() {
                return Err(Cause::NotInteger.at(0));
            }
            least_whole = template.precision.unwrap_or(1);
            admit_digits(ctx, least_whole, 10)?;
            source.round(0, radix, Cut::Places(0))?;
            (negative, template.has_zeros) =
                (negative && !x.is_zero(), template.has_zeros && template.precision.is_none());
            out.point -= i64::from(x.is_zero());
            match letter {
                _ if !std::mem::take(&mut template.is_alternate) => {}
                b'o' => least_whole = least_whole.max(out.point + 1),
                b'b' | b'x' if !x.is_zero() => {
                    layout.prefix = layout.prefix.after(template.letter).after(b'0')
                }
                _ => {}
            }
            (0, None)
        }
        _ if !x.is_finite() => {
            let name = if x.is_nan() { b"NAN" } else { b"INF" };
            layout.prefix = name.iter().rfold(layout.prefix, |word, byte| word.after(byte | case));
            (negative, least_whole, out.point) = (negative && !x.is_nan(), 0, 0);
            (template.has_zeros, template.is_alternate) = (false, false);
            (0, None)
        }
        b'a' => {
            layout.prefix = layout.prefix.after(b'X' | case).after(b'0');
            source.hexadecimal(template.precision)?
        }
        _ => source.decimal(&template, style.is_shortest)?,
    };
    if let Some(exponent) = exponent {
        let is_binary = letter == b'a';
        layout.suffix = suffix(if is_binary { b'P' } else { b'E' } | case, exponent, !is_binary);
        out.point = if is_binary { out.point } else { 1 };
    }
    if case == 0 {
        out.digits.make_ascii_uppercase();
    }
    layout.prefix = layout.prefix.after(if negative { b'-' } else { template.plus });
    layout.fraction = places.max(0) as u64;
    if layout.fraction > 0 || template.is_alternate {
        layout.mark = Word::of(style.mark);
    }
    layout.whole = out.point.max(least_whole) as u64;
    if template.width > 0 || style.separator != '\0' {
        widen(&mut layout, &template, style);
    }
    (layout.digits, layout.leading) = (&out.digits, (layout.whole as i64 - out.point) as u64);
    layout.write(text, &ctx.meter)
}

/// An exponent with its letter and its sign. No number has one of over 16 digits.
#[inline]
fn suffix(letter: u8, exponent: i64, has_two_digits: bool) -> [Word; 3] {
    let (mut words, mut left) = ([Word::default(); 3], exponent.unsigned_abs());
    for index in 0..16 {
        let word = &mut words[1 + usize::from(index < 8)];
        (*word, left) = (word.after(b'0' + (left % 10) as u8), left / 10);
        if left == 0 && index >= has_two_digits.into() {
            break;
        }
    }
    words[0] = words[0].after(if exponent < 0 { b'-' } else { b'+' }).after(letter);
    words
}

/// Adds the separators and the padding. The width counts characters, and as in Python, zeros that
/// pad are grouped too.
#[inline(never)]
fn widen(layout: &mut Layout, template: &Template, style: &Style) {
    let ends = layout.prefix.len() + layout.suffix.map(Word::len).iter().sum::<u64>();
    let room =
        (template.width as u64).saturating_sub(ends + layout.mark.len().min(1) + layout.fraction);
    let group = if style.separator == '\0' { FAR as u64 } else { style.group.into() };
    if template.has_zeros && !template.is_left {
        layout.whole = layout.whole.max(room - room.saturating_sub(1) / (group + 1));
    }
    layout.separators = layout.whole.saturating_sub(1) / group;
    (layout.separator, layout.group) = (Word::of(style.separator), group);
    let spaces = room.saturating_sub(layout.whole + layout.separators);
    *if template.is_left { &mut layout.spaces_after } else { &mut layout.spaces_before } = spaces;
}
