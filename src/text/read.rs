//! From a scanned literal to its value.

use super::decimal::Decimal;
use super::digits::{self, without_leading_zeros, without_trailing_zeros};
use super::scan::{Exactness, Float, Form, Magnitude, Part, Scanner};
use super::{Buffer, check_radix, everyday};
use crate::context::{Context, KNUM_HIGHEST_MAX_BITS};
use crate::dialect::Complexes;
use crate::error::{Cause, Error, Result};
use crate::has;
use crate::kinds::bounds::Bounds;
use crate::kinds::float::{Dyadic, FloatFormat, Quotient};
use crate::kinds::flonum::{PRECISION, Rounded};
use crate::kinds::positional::FAR;
use crate::limbs;
use crate::system::fpu;
use crate::tower::floats::{self, Target};
use crate::tower::outcome::{self, Contagion};
use crate::tower::{complex, elementary, exactness};
use crate::value::{Integer, Rational, Special, Value};

/// In an even radix, every double and every midpoint between two has fewer significant digits than
/// this. Later digits matter only by not being zero.
const DECISIVE_DIGITS: usize = 1200;
/// Any radix to this power, or to minus it, is outside the range of doubles.
const OUT_OF_RANGE: i64 = 1100;

/// What the marker `l` gives at least: the bits of IEEE 754's quadruple precision.
const LEAST_LONG_BITS: u64 = 113;

/// The number that the whole of `text` spells.
#[inline]
pub fn read(ctx: &Context, text: &[u8], radix: u32) -> Result<Value> {
    check_radix(radix, 1)?;
    let (negative, unsigned) = text.strip_prefix(b"-").map_or((false, text), |rest| (true, rest));
    let run = if unsigned.is_empty() { 0 } else { limbs::digit_run(unsigned, radix) };
    if !unsigned.is_empty() && run == unsigned.len() {
        return Reader { ctx, radix }.whole_number(negative, unsigned);
    } else if !cfg!(small) && run == 0 && !matches!(text, [b'+' | b'-' | b'.' | b'#', ..]) {
        // A host's reader brings every symbol here.
        return Err(Error::syntax(0));
    } else if !cfg!(small)
        && radix == 10
        && (run > 0 || text.starts_with(b"+"))
        && run <= everyday::MOST_WHOLE_DIGITS
        && let Some(result) = everyday::read(ctx, text)
        && let (value, len) = result?
        && len == text.len()
    {
        return Ok(value);
    }
    read_literal(ctx, text, radix, true).map(|(value, _)| value)
}

/// The integer that the whole of `text` spells, as a sign and digits alone.
pub fn read_integer(ctx: &Context, text: &[u8], radix: u32) -> Result<Value> {
    check_radix(radix, 1)?;
    let start = usize::from(matches!(text.first(), Some(b'+' | b'-')));
    let end = start + limbs::digit_run(&text[start..], radix);
    if end == start || end < text.len() {
        return Err(Error::syntax(end));
    }
    Reader { ctx, radix }.whole_number(text[0] == b'-', &text[start..])
}

/// The longest number at the start of `text`, and its length.
pub fn read_prefix(ctx: &Context, text: &[u8], radix: u32) -> Result<(Value, usize)> {
    check_radix(radix, 1)?;
    if !cfg!(small)
        && radix == 10
        && let Some(result) = everyday::read(ctx, text)
    {
        return result;
    }
    read_literal(ctx, text, radix, false)
}

fn read_literal(ctx: &Context, text: &[u8], radix: u32, whole: bool) -> Result<(Value, usize)> {
    let mut scanner = Scanner::new(text, radix, ctx);
    let form = scanner.literal();
    let form = form.as_ref().filter(|_| !whole || scanner.position == text.len());
    let form = form.ok_or(Error::syntax(scanner.furthest))?;
    ctx.meter.charge(scanner.furthest / 8)?;
    let (reader, prefix) = (Reader { ctx, radix: scanner.radix }, scanner.exactness);
    for part in form.parts() {
        reader.admit(&part.magnitude, prefix)?;
    }
    let is_ratio = |part| matches!(part, Magnitude::Integer(_) | Magnitude::Ratio(..));
    let is_rational = matches!(form, Form::Real(part) if is_ratio(part.magnitude))
        && prefix != Some(Exactness::Inexact);
    let value = fpu::in_default_state_if(!is_rational, || reader.value(form, prefix))?;
    Ok((value, scanner.position))
}

/// The digits from the first to the last that is not zero, in two runs, and the `point` for which
/// the number is `0.digits * radix^point`.
fn significant<'a>(float: &Float<'a>) -> ([&'a [u8]; 2], i64) {
    let whole = without_leading_zeros(float.whole);
    let fraction =
        if whole.is_empty() { without_leading_zeros(float.fraction) } else { float.fraction };
    let point =
        float.exponent + (whole.len() + fraction.len()) as i64 - float.fraction.len() as i64;
    let fraction = without_trailing_zeros(fraction);
    ([if fraction.is_empty() { without_trailing_zeros(whole) } else { whole }, fraction], point)
}

/// How many bits a double keeps under a mantissa width.
pub fn precision(width: Option<u64>) -> u32 {
    width.map_or(PRECISION, |width| width.clamp(1, PRECISION.into()) as u32)
}

/// The nearest double, where that is quick to find.
#[inline]
fn nearest_to_decimal(float: &Float) -> Option<f64> {
    if !cfg!(small) {
        return Decimal::of_runs(float.whole, float.fraction).nearest(float.exponent);
    }
    // Doubles hold 15 digits and 10^22, so with those there is only one rounding.
    let ([whole, fraction], point) = significant(float);
    let count = whole.len() + fraction.len();
    let scale = point - count as i64;
    (count <= 15 && scale.unsigned_abs() <= 22).then(|| {
        let n =
            whole.iter().chain(fraction).fold(0.0, |n, digit| n * 10.0 + f64::from(digit - b'0'));
        let power = (0..scale.abs()).fold(1.0, |power, _| power * 10.0);
        if scale < 0 { n / power } else { n * power }
    })
}

/// The nearest double, in a radix whose digits have this many bits.
#[inline(never)]
fn nearest_to_bits(float: &Float, bits: u32) -> Rounded {
    let (runs, point) = significant(float);
    let (mut mantissa, mut kept) = (0u64, 0);
    for &digit in runs.into_iter().flatten().take((u64::BITS / bits) as usize) {
        (mantissa, kept) = (mantissa << bits | u64::from(digits::value_of(digit)), kept + 1);
    }
    let twos = (point - kept as i64) * i64::from(bits) + i64::from(float.twos);
    Rounded::from_binary(false, mantissa.into(), twos, runs[0].len() + runs[1].len() > kept)
}

#[derive(Clone, Copy)]
pub(super) struct Reader<'a> {
    pub ctx: &'a Context,
    pub radix: u32,
}

impl<'a> Reader<'a> {
    #[inline]
    fn whole_number(self, negative: bool, digits: &[u8]) -> Result<Value> {
        self.admit_integer(digits)?;
        outcome::exact(self.ctx, digits::read(negative, digits, self.radix, &self.ctx.meter)?)
    }

    fn value(self, form: &Form, prefix: Option<Exactness>) -> Result<Value> {
        let (ctx, exact) = (self.ctx, prefix == Some(Exactness::Exact));
        match form {
            Form::Real(part) => self.part(part, prefix),
            _ if !has::FLONUMS => Err(Cause::LeftOut.into()),
            Form::Rectangular(re, im) => {
                has::need(has::COMPLEX)?;
                let (re, im) = (self.part(re, prefix)?, self.part(im, prefix)?);
                // Even a dialect whose complex numbers are all inexact has this one.
                if exact && im.to_small() == Some(0) {
                    Ok(re)
                } else {
                    complex::MAKE_RECTANGULAR.apply(ctx, &re, &im)
                }
            }
            Form::Polar(magnitude, angle) => {
                has::need(has::ELEMENTARY && has::COMPLEX)?;
                let (magnitude, angle) = (self.part(magnitude, prefix)?, self.part(angle, prefix)?);
                let z = elementary::MAKE_POLAR.apply(ctx, &magnitude, &angle)?;
                // As in rectangular form, the prefix makes no number that the dialect lacks.
                let has_exact = ctx.policy.complexes == Complexes::ExactAndInexact;
                if has_exact && exact { exactness::EXACT.apply(ctx, &z) } else { Ok(z) }
            }
            Form::NoPrimary => Ok(Special::NoPrimary.into()),
            Form::Undefined => Ok(Special::Undefined.into()),
        }
    }

    pub fn part(
        self,
        &Part { negative, ref magnitude }: &Part,
        prefix: Option<Exactness>,
    ) -> Result<Value> {
        let (ctx, meter) = (self.ctx, &self.ctx.meter);
        let (exact, inexact) =
            (prefix == Some(Exactness::Exact), prefix == Some(Exactness::Inexact));
        let rounded = match magnitude {
            Magnitude::Integer(whole) if !inexact => {
                return outcome::exact(ctx, self.integer(negative, whole)?);
            }
            Magnitude::Ratio(n, d) if !inexact => {
                let (n, d) = (self.integer(negative, n)?, self.integer(false, d)?);
                return outcome::exact(ctx, Rational::new(&n, &d, meter)?);
            }
            Magnitude::Float(float) if exact => {
                return outcome::exact(ctx, self.exact(negative, float)?);
            }
            _ if !has::FLONUMS => return Err(Cause::LeftOut.into()),
            Magnitude::Infinity if exact => {
                return Ok(outcome::exact_infinity(if negative { -1.0 } else { 1.0 }));
            }
            _ if self.format(magnitude) != FloatFormat::DOUBLE => {
                return self.float(negative, magnitude);
            }
            Magnitude::Integer(whole) => self.rounded(&Float::whole(whole))?,
            Magnitude::Ratio(n, d) => Rounded::quotient(
                &self.integer(false, n)?,
                &self.integer(false, d)?,
                PRECISION,
                meter,
            )?,
            Magnitude::Float(float) => self.rounded(float)?,
            Magnitude::Infinity => Rounded::exactly(f64::INFINITY),
            Magnitude::Nan => return Value::flonum(f64::NAN, meter),
        };
        let rounded = if negative { -rounded } else { rounded };
        if !ctx.makes_doubles() {
            return outcome::flonum(ctx, rounded);
        }
        Contagion::EXACT.inexact(ctx, rounded, || Ok(Bounds::around(rounded)))
    }

    /// The format of an inexact part: its marker's, or the context's. A width that passes every size
    /// limit is cut to just over.
    #[inline]
    fn format(self, magnitude: &Magnitude) -> FloatFormat {
        let ctx = self.ctx;
        let bits = match *magnitude {
            _ if !has::FLOATS => return FloatFormat::DOUBLE,
            Magnitude::Float(Float { width, letter, .. }) if ctx.has_markers() => {
                match (width, letter) {
                    (Some(width), _) => width
                        .unsigned_abs()
                        .clamp(FloatFormat::LEAST_PRECISION, KNUM_HIGHEST_MAX_BITS + 1),
                    (_, b's' | b'f') => return FloatFormat::SINGLE,
                    (_, b'd') => return FloatFormat::DOUBLE,
                    (_, b'l') => ctx.precision().max(LEAST_LONG_BITS),
                    _ => ctx.precision(),
                }
            }
            _ if ctx.makes_doubles() => return FloatFormat::DOUBLE,
            _ => ctx.precision(),
        };
        floats::format_of(ctx, bits)
    }

    /// An inexact part that is no double.
    #[inline(never)]
    fn float(self, negative: bool, magnitude: &Magnitude) -> Result<Value> {
        let (ctx, meter) = (self.ctx, &self.ctx.meter);
        let target = Target::new(ctx, self.format(magnitude))?;
        let size = match *magnitude {
            Magnitude::Nan => {
                return target
                    .format
                    .store(Dyadic::of_double(f64::NAN).span(), Default::default(), meter)
                    .map(|(nan, _)| nan);
            }
            Magnitude::Infinity => Dyadic::of_double(f64::INFINITY),
            Magnitude::Ratio(n, d) => {
                let [n, d] =
                    [n, d].map(|digits| Dyadic::of_integer(&self.integer(false, digits)?, meter));
                Quotient::new(n?, d?).cut(target.format.precision(), meter)?
            }
            Magnitude::Integer(whole) => self.for_target(&Float::whole(whole), target)?,
            Magnitude::Float(float) => self.for_target(&float, target)?,
        };
        match *magnitude {
            // Without markers, a width only drops bits, as it does from a double.
            Magnitude::Float(Float { width: Some(width), .. })
                if (width as u64) < target.format.precision() =>
            {
                let narrow = Target::new(ctx, FloatFormat::long(width.max(1) as u64))?;
                target.convert_number(&narrow.real(&size.negate_if(negative))?)
            }
            _ => target.real(&size.negate_if(negative)),
        }
    }

    /// A magnitude that rounds as the literal's does.
    fn for_target(self, float: &Float, target: Target) -> Result<Dyadic> {
        let near = (self.radix == 10 && float.width.is_none())
            .then(|| nearest_to_decimal(float))
            .flatten();
        if let Some(near) = near.and_then(|x| Dyadic::of_nearest(x, target.format.precision())) {
            return Ok(near);
        }
        let (runs, point) = significant(float);
        let kept = self.significand(runs, usize::MAX)?;
        if kept.is_empty() {
            return Ok(Dyadic::ZERO);
        }
        let scale = (point - kept.len() as i64).clamp(-FAR, FAR);
        Ok(target
            .goal()
            .scaled(&self.integer(false, &kept)?, self.radix, scale)?
            .scaled(float.twos.into()))
    }

    /// Refuses what passes the size limit before any of it is converted. The limit applies to the
    /// digits as they are written, too.
    #[cfg_attr(not(small), inline(never))]
    pub fn admit(self, magnitude: &Magnitude, prefix: Option<Exactness>) -> Result<()> {
        match magnitude {
            Magnitude::Integer(whole) if prefix != Some(Exactness::Inexact) => {
                self.admit_integer(whole)
            }
            Magnitude::Ratio(n, d) => self.admit_integer(n).and(self.admit_integer(d)),
            Magnitude::Float(float) if prefix == Some(Exactness::Exact) => self.admit_exact(float),
            _ => Ok(()),
        }
    }

    #[inline]
    fn admit_integer(self, digits: &[u8]) -> Result<()> {
        // No digit holds more than 6 bits.
        if digits.len() as u64 > self.ctx.max_bits() / 6 {
            let places = without_leading_zeros(digits).len().saturating_sub(1);
            self.ctx.admit(digits::base(self.radix).power_bits(places as u64))?;
        }
        Ok(())
    }

    fn admit_exact(self, float: &Float) -> Result<()> {
        let ([whole, fraction], point) = significant(float);
        let count = (whole.len() + fraction.len()) as i64;
        if count == 0 {
            return Ok(());
        }
        // The number is at least `radix^(point - 1)`, and is written over `radix^(count - point)`.
        let places = (point - 1).max(count - point).max(count - 1);
        self.ctx.admit(digits::base(self.radix).power_bits(places as u64))
    }

    #[cfg_attr(small, inline)]
    #[cfg_attr(not(small), inline(never))]
    pub fn integer(self, negative: bool, digits: &[u8]) -> Result<Integer> {
        digits::read(negative, digits, self.radix, &self.ctx.meter)
    }

    /// At most `limit` of the digits, then a 1 if any was left out.
    fn significand(self, runs: [&[u8]; 2], limit: usize) -> Result<Buffer<'a>> {
        let mut kept = Buffer::new(&self.ctx.meter);
        for run in runs {
            kept.push_long(&run[..run.len().min(limit - kept.len())], &self.ctx.meter)?;
        }
        kept.repeat(b'1', usize::from(runs[0].len() + runs[1].len() > limit))?;
        Ok(kept)
    }

    /// `significand * radix^scale * 2^twos`, as a fraction that may not be in lowest terms.
    #[cfg_attr(not(small), inline(never))]
    fn scaled(self, significand: Integer, scale: i64, twos: u8) -> Result<(Integer, Integer)> {
        let meter = &self.ctx.meter;
        let n = if has::FORMATS { significand.shift(twos.into(), meter)? } else { significand };
        let power = digits::base(self.radix).pow(scale.unsigned_abs(), meter)?;
        Ok(if scale < 0 { (n, power) } else { (n.mul(&power, meter)?, Integer::ONE) })
    }

    fn exact(self, negative: bool, float: &Float) -> Result<Rational> {
        let (runs, point) = significant(float);
        let count = (runs[0].len() + runs[1].len()) as i64;
        if count == 0 {
            return Ok(Integer::ZERO.into());
        }
        let kept = self.significand(runs, usize::MAX)?;
        let (n, d) = self.scaled(self.integer(negative, &kept)?, point - count, float.twos)?;
        let value = Rational::new(&n, &d, &self.ctx.meter)?;
        let Some(width) = float.width else { return Ok(value) };
        has::need(has::RATIOS)?;
        // R6RS lets a width that cannot be had give way to the best precision that can.
        let (width, limit) = (width.max(1), self.ctx.max_bits() as i64);
        if width.saturating_sub(value.binary_order().min(0)) >= limit {
            return Ok(value);
        }
        let rounded = value.to_significant_bits(width, &self.ctx.meter)?;
        Ok(if self.ctx.admit(rounded.size()).is_ok() { rounded } else { value })
    }

    fn rounded(self, float: &Float) -> Result<Rounded> {
        // The quick way does not say which way it rounded, which bounds and range errors need.
        if self.radix == 10
            && float.width.is_none()
            && !self.ctx.is_narrow()
            && let Some(x) = nearest_to_decimal(float)
            && (x.is_normal() || !self.ctx.is_strict())
        {
            return Ok(Rounded::exactly(x));
        }
        if !cfg!(small) && self.radix.is_power_of_two() {
            return Ok(nearest_to_bits(float, self.radix.ilog2()));
        }
        let limit = if self.radix.is_multiple_of(2) { DECISIVE_DIGITS } else { usize::MAX };
        let (runs, point) = significant(float);
        let kept = self.significand(runs, limit)?;
        let scale = point.clamp(-OUT_OF_RANGE, OUT_OF_RANGE) - kept.len() as i64;
        let (n, d) = self.scaled(self.integer(false, &kept)?, scale, float.twos)?;
        let precision = precision(float.width.map(i64::unsigned_abs));
        Rounded::quotient(&n, &d, precision, &self.ctx.meter)
    }
}
