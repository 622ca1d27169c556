//! From a number to its text, which reads back as the same number unless a precision is asked for.

use super::{Buffer, Digits, check_radix, digits, read};
use crate::context::Context;
use crate::dialect::Notation;
use crate::error::{Cause, Result};
use crate::has;
use crate::kinds::complex::Complex;
use crate::kinds::float::FloatFormat;
use crate::kinds::flonum;
use crate::kinds::positional::{Cut, FAR, Fraction, RoundingMode};
use crate::kinds::real::Real;
use crate::memory;
use crate::tower::operand::{self, Class, Number, Operand};
use crate::tower::{floats, places};
use crate::value::{Integer, Rational, Value};
use std::num::NonZeroU64;

/// Decimal points within this range of the first digit need no exponent: from 1e-6 to under 1e21.
const POSITIONAL: std::ops::RangeInclusive<i64> = -5..=21;
/// From this radix up, `i` is a digit as well as the imaginary unit.
const LEAST_RADIX_WITH_I: u32 = 19;
/// Padding to this many characters is allowed under any size limit.
const FREE_PADDING: u64 = 1024;

#[derive(Clone, Copy)]
pub struct Format {
    pub radix: u32,
    /// Pads with spaces to this many characters: on the left, or on the right if it is negative.
    pub width: i64,
    /// Rounds doubles to this many significant digits.
    pub digits: Option<NonZeroU64>,
    pub no_exponent: bool,
    /// Follows each finite double with R6RS's mantissa width, at least this many bits.
    pub mantissa_width: Option<NonZeroU64>,
}

impl Format {
    #[inline]
    pub const fn radix(radix: u32) -> Self {
        Self { radix, width: 0, digits: None, no_exponent: false, mantissa_width: None }
    }
}

/// The text as a string value.
#[inline]
pub fn to_text(ctx: &Context, z: &Value, format: Format) -> Result<Value> {
    let mut out = Buffer::new(&ctx.meter);
    write(ctx, z, format, &mut out)?;
    Value::text(&out, &ctx.meter)
}

/// Writes into an empty buffer.
#[inline]
pub fn write(ctx: &Context, z: &Value, format: Format, out: &mut Buffer) -> Result<()> {
    check_radix(format.radix, 1)?;
    match z.as_integer() {
        Some(n) if format.width == 0 && format.mantissa_width.is_none() => {
            digits::write(out, n, format.radix, &ctx.meter)
        }
        _ => Writer { ctx, format, out }.padded(operand::number(z, 0)?),
    }
}

struct Writer<'a, 'm> {
    ctx: &'a Context,
    format: Format,
    out: &'a mut Buffer<'m>,
}

impl Writer<'_, '_> {
    fn padded(&mut self, z: Number) -> Result<()> {
        has::need(has::RATIOS)?;
        let Format { radix, width, mantissa_width, .. } = self.format;
        if width.unsigned_abs() > FREE_PADDING {
            self.ctx.admit(width.unsigned_abs().saturating_mul(8))?;
        }
        if z.is_exact() && mantissa_width.is_some() {
            return Err(Cause::NotInexact.at(0));
        }
        let any_radix = self.ctx.policy.flonums_in_any_radix && mantissa_width.is_none();
        if !z.is_exact() && radix != 10 && !any_radix {
            return Err(Cause::InexactRadix.at(1));
        }
        match z {
            Number::Real(x) if !x.point.is_finite() && self.is_kernel() => self.improper(x)?,
            Number::Real(x) => self.real(x.point)?,
            Number::Complex(z) => self.complex(z)?,
        }
        let padding = memory::saturated(width.unsigned_abs()).saturating_sub(self.out.len());
        self.out.insert(if width < 0 { self.out.len() } else { 0 }, b' ', padding, &self.ctx.meter)
    }

    fn is_kernel(&self) -> bool {
        self.ctx.policy.notation == Notation::Kernel
    }

    fn improper(&mut self, x: Operand) -> Result<()> {
        match x.class {
            Class::Undefined => return self.push(b"#undefined"),
            _ if x.point.is_nan() => return self.push(b"#real"),
            Class::Exact => self.push(b"#e")?,
            _ => self.push(b"#i")?,
        }
        self.push(if x.point.sign_like().is_sign_negative() { b"-infinity" } else { b"+infinity" })
    }

    fn complex(&mut self, z: Complex) -> Result<()> {
        has::need(has::COMPLEX)?;
        // Where `i` is a digit, `+2i` and `+i` would read back as integers.
        let brief = z.to_exact_parts().filter(|_| self.format.radix < LEAST_RADIX_WITH_I);
        if !brief.is_some_and(|[re, _]| re.is_zero()) {
            self.real(z.re)?;
        }
        let start = self.out.len();
        match brief.and_then(|[_, im]| im.to_small()) {
            Some(1) => self.push(b"+")?,
            Some(-1) => self.push(b"-")?,
            _ => self.real(z.im)?,
        }
        let unsigned = !matches!(self.out[start], b'+' | b'-');
        self.out.insert(start, b'+', unsigned.into(), &self.ctx.meter)?;
        self.push(b"i")
    }

    fn real(&mut self, x: Real) -> Result<()> {
        match x {
            Real::Exact(q) => self.rational(q),
            _ if x.is_nan() => self.push(b"+nan.0"),
            _ if x.is_infinite() => {
                self.push(if x.has_minus_sign() { b"-inf.0" } else { b"+inf.0" })
            }
            Real::Flonum(_) | Real::Float(_) => self.finite_float(x),
        }
    }

    fn rational(&mut self, q: &Rational) -> Result<()> {
        let (radix, meter) = (self.format.radix, &self.ctx.meter);
        digits::write(self.out, &q.numerator(), radix, meter)?;
        if q.as_integer().is_none() {
            self.push(b"/")?;
            digits::write(self.out, &q.denominator(), radix, meter)?;
        }
        Ok(())
    }

    fn finite_float(&mut self, x: Real) -> Result<()> {
        has::need(has::FLONUMS)?;
        if x.has_minus_sign() {
            self.push(b"-")?;
        }
        let mut width =
            self.format.mantissa_width.map(|least| significant_bits(x).max(least.get()));
        let mut letter = None;
        if self.ctx.has_markers() && self.format.radix == 10 {
            let own = if let Real::Float(x) = x { x.format() } else { FloatFormat::DOUBLE };
            match own {
                // The width then picks the format, so it is the number's own.
                _ if width.is_some() => width = Some(own.precision()),
                _ if own == floats::format_of(self.ctx, self.ctx.precision()) => {}
                FloatFormat::SINGLE => letter = Some(b'f'),
                FloatFormat::DOUBLE => letter = Some(b'd'),
                _ => width = Some(own.precision()),
            }
        }
        let exponent =
            if x.is_zero() { self.push(b"0.0").map(|()| None) } else { self.magnitude(x, width) }?;
        if exponent.is_some() || letter.is_some() {
            self.push(&[letter.unwrap_or(b'e')])?;
            self.count(exponent.unwrap_or(0))?;
        }
        let Some(width) = width else { return Ok(()) };
        self.push(b"|")?;
        self.count(width.into())
    }

    fn count(&mut self, n: i128) -> Result<()> {
        digits::write(self.out, &Integer::from_i128(n, &self.ctx.meter)?, 10, &self.ctx.meter)
    }

    /// Writes all but an exponent, which it returns.
    fn magnitude(&mut self, x: Real, width: Option<u64>) -> Result<Option<i128>> {
        let (Format { radix, no_exponent, .. }, meter) = (self.format, &self.ctx.meter);
        let cut = match self.format.digits {
            Some(count) => Some(Cut::Significant(count.get().min(FAR as u64) as i64)),
            // With no exponent, zeros would only take the places of an integer's digits.
            None => (radix != 10 && x.is_integer()).then_some(Cut::Places(0)),
        };
        let mut found = Digits::new(meter);
        match (cut, x) {
            (None, Real::Flonum(x)) => {
                found.shortest(x.abs(), radix, read::precision(width), meter)?
            }
            (None, Real::Float(x)) => {
                found.shortest_long(
                    x,
                    radix,
                    x.format().precision().min(width.unwrap_or(u64::MAX)),
                    meter,
                )?;
            }
            _ => {
                let (x, cut) = (Fraction::of(x, meter)?, cut.ok_or(Cause::Internal)?);
                found.rounded(self.ctx, (&x, false), radix, cut, RoundingMode::HalfEven)?;
                found.digits.strip_zeros();
            }
        }
        let (digits, point) = (&*found.digits, found.point);
        if radix == 10 && !no_exponent && !POSITIONAL.contains(&point) {
            match digits {
                [_] if !self.ctx.policy.always_writes_point => self.push(digits)?,
                _ => self.with_point(digits, 1)?,
            }
            return Ok(Some((point - 1).into()));
        } else if matches!(x, Real::Float(_)) {
            places::admit_digits(self.ctx, point.abs(), radix)?;
        }
        // In a large radix, digits can spell the name of an infinity or a NaN.
        if point == 3 && matches!(digits.get(..3), Some(b"inf" | b"nan")) {
            self.push(b"0")?;
        }
        self.with_point(digits, point).map(|()| None)
    }

    /// Appends `0.digits * radix^point` in full, with a digit on each side of the point.
    fn with_point(&mut self, digits: &[u8], point: i64) -> Result<()> {
        let (whole, fraction) = digits.split_at(point.clamp(0, digits.len() as i64) as usize);
        let (mark, zeros) = (point.max(1) as u64, (-point).max(fraction.is_empty().into()) as u64);
        let len = memory::saturated(mark + 1 + zeros + fraction.len() as u64);
        let (room, mark, zeros) =
            (self.out.zeros(len, &self.ctx.meter)?, mark as usize, zeros as usize);
        room[..whole.len()].copy_from_slice(whole);
        room[mark] = b'.';
        room[mark + 1 + zeros..].copy_from_slice(fraction);
        Ok(())
    }

    #[cfg_attr(not(small), inline(never))]
    fn push(&mut self, bytes: &[u8]) -> Result<()> {
        self.out.push(bytes)
    }
}

/// How many bits of its significand a finite float needs.
fn significant_bits(x: Real) -> u64 {
    let mantissa = match x {
        Real::Flonum(x) => flonum::decompose(x).0,
        Real::Float(x) => return x.span(&mut 0).significant_bits(),
        Real::Exact(_) => 0,
    };
    mantissa.checked_ilog2().map_or(0, |top| top + 1 - mantissa.trailing_zeros()).into()
}
