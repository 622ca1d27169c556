//! The digits of a double, in any radix.

use super::{Buffer, digits};
use crate::context::Context;
use crate::error::Result;
use crate::kinds::Rounding;
use crate::kinds::flonum::{self, PRECISION, Rounded};
use crate::meter::Meter;
#[cfg(freestanding)]
use crate::system::Float as _;
use crate::value::{Integer, Rational};

/// In an even radix, no double has more significant digits than this.
const EXACT_DIGITS: u64 = 1100;

/// A positive number as `0.digits * radix^point`. The digits neither start nor end with a zero.
pub struct Digits<'m> {
    pub digits: Buffer<'m>,
    pub point: i64,
}

impl<'m> Digits<'m> {
    /// The fewest digits that read back as `x`, which is finite and positive, when rounded to
    /// `precision` bits. In a radix other than 10 an integer keeps all its digits, since zeros would
    /// take their places.
    pub fn shortest(x: f64, radix: u32, precision: u32, meter: &'m Meter) -> Result<Self> {
        let mut places = if radix == 10 {
            let full = Self::from_decimal(zmij::Buffer::new().format_finite(x).as_bytes(), meter);
            if precision == PRECISION {
                return full;
            }
            1 - full?.point
        } else {
            (-order(x, radix) - 1).max(0)
        };
        let exact = Rational::from_flonum(x, meter)?;
        loop {
            let scale = Scale::new(radix, places, meter)?;
            let (n, d) = scale.times(&exact.numerator(), &exact.denominator(), meter)?;
            // Just above a power of two the gaps differ, so the farther neighbour may be the one.
            for rounding in [Rounding::Nearest, Rounding::Ceiling] {
                let candidate = n.quotient(&d, rounding, meter)?;
                // Dividing by the scale is scaling the reciprocal.
                let (d, n) = scale.times(&Integer::ONE, &candidate, meter)?;
                if Rounded::quotient(&n, &d, precision, meter)?.value == x {
                    return Self::from_scaled(&candidate, places, radix, meter);
                }
            }
            places += 1;
        }
    }

    /// `x`, finite and positive, rounded to `count` significant digits, ties to even.
    pub fn significant(ctx: &'m Context, x: f64, radix: u32, count: u64) -> Result<Self> {
        let (base, meter) = (digits::base(radix), &ctx.meter);
        if radix % 2 == 1 && count > EXACT_DIGITS {
            ctx.admit(base.power_bits(count))?;
        }
        let count = if radix.is_multiple_of(2) { count.min(EXACT_DIGITS) } else { count };
        let (exact, limit) = (Rational::from_flonum(x, meter)?, base.pow(count, meter)?);
        // The first guess keeps too many digits, if anything.
        let mut places = count as i64 - order(x, radix) + 2;
        loop {
            let scale = Scale::new(radix, places, meter)?;
            let (n, d) = scale.times(&exact.numerator(), &exact.denominator(), meter)?;
            let rounded = n.quotient(&d, Rounding::Nearest, meter)?;
            if rounded <= limit {
                return Self::from_scaled(&rounded, places, radix, meter);
            }
            places -= 1;
        }
    }

    /// From `n / radix^places`.
    fn from_scaled(n: &Integer, places: i64, radix: u32, meter: &'m Meter) -> Result<Self> {
        let mut text = Buffer::new(meter);
        digits::write(&mut text, n, radix, meter)?;
        let point = text.len() as i64 - places;
        text.strip_zeros();
        Ok(Self { digits: text, point })
    }

    /// From text like `12.5`, `0.001` or `1.5e-7`.
    fn from_decimal(text: &[u8], meter: &'m Meter) -> Result<Self> {
        let mut halves = text.split(|&byte| byte == b'e');
        let mut runs = halves.next().unwrap_or_default().split(|&byte| byte == b'.');
        let exponent =
            halves.next().and_then(|text| str::from_utf8(text).ok()?.parse::<i64>().ok());
        let (whole, fraction) = (runs.next().unwrap_or_default(), runs.next().unwrap_or_default());
        let whole = digits::without_leading_zeros(whole);
        let mut kept = Buffer::new(meter);
        kept.push(whole)?;
        kept.push(if whole.is_empty() {
            digits::without_leading_zeros(fraction)
        } else {
            fraction
        })?;
        let point = kept.len() as i64 - fraction.len() as i64 + exponent.unwrap_or(0);
        kept.strip_zeros();
        Ok(Self { digits: kept, point })
    }

    /// Appends `123.45`, with a digit on each side of the point.
    pub fn write_positional(&self, out: &mut Buffer, meter: &Meter) -> Result<()> {
        let (whole, fraction) =
            self.digits.split_at(self.point.clamp(0, self.digits.len() as i64) as usize);
        out.push(whole)?;
        out.repeat(b'0', self.point.max(1) as usize - whole.len())?;
        out.push(b".")?;
        out.repeat(b'0', (-self.point).max(fraction.is_empty().into()) as usize)?;
        out.push_long(fraction, meter)
    }

    /// Appends `1.2345e2`. A lone digit gets a point only if `always_point`.
    pub fn write_scientific(
        &self,
        out: &mut Buffer,
        always_point: bool,
        meter: &Meter,
    ) -> Result<()> {
        let (first, rest) = self.digits.split_at(1);
        out.push(first)?;
        if !rest.is_empty() || always_point {
            out.push(b".")?;
            out.push(if rest.is_empty() { b"0" } else { rest })?;
        }
        out.push(b"e")?;
        digits::write(out, &Integer::from_i64(self.point - 1, meter)?, 10, meter)
    }
}

/// `radix^places`, worked out once to scale several numbers.
// Beside such work a call is nothing, so its users share one copy.
pub struct Scale {
    power: Integer,
    divides: bool,
}

impl Scale {
    #[cfg_attr(not(small), inline(never))]
    pub fn new(radix: u32, places: i64, meter: &Meter) -> Result<Self> {
        Ok(Self {
            power: digits::base(radix).pow(places.unsigned_abs(), meter)?,
            divides: places < 0,
        })
    }

    /// `n / d` times the scale, as a fraction that may not be in lowest terms.
    #[cfg_attr(not(small), inline(never))]
    pub fn times(&self, n: &Integer, d: &Integer, meter: &Meter) -> Result<(Integer, Integer)> {
        Ok(if self.divides {
            (n.clone(), d.mul(&self.power, meter)?)
        } else {
            (n.mul(&self.power, meter)?, d.clone())
        })
    }
}

/// The number of digits before the point, give or take one.
fn order(x: f64, radix: u32) -> i64 {
    (libm::log2(x) / libm::log2(radix.into())).floor() as i64 + 1
}

/// How many bits of its significand a finite double needs.
pub fn significant_bits(x: f64) -> u64 {
    let (mantissa, _) = flonum::decompose(x);
    mantissa.checked_ilog2().map_or(0, |top| top + 1 - mantissa.trailing_zeros()).into()
}

/// How many bits a double keeps under a mantissa width.
pub fn precision(width: Option<u64>) -> u32 {
    width.map_or(PRECISION, |width| width.clamp(1, PRECISION.into()) as u32)
}
