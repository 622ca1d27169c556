//! The division families on doubles: both results are the doubles nearest the true ones.

use super::{Bits, PRECISION, Rounded, decompose};
use crate::kinds::Rounding;
use crate::limbs::wide;
use crate::value::Rational;
use std::convert::Infallible;

/// With exponents further apart than this, `x / y` lies more than 1 from every point at which
/// rounding changes, so it rounds as the integer quotient does.
const MAX_EXACT_GAP: i64 = 120;

/// `top / bottom * 2^twos` and a sign: a finite double, or a rational with short parts.
#[derive(Clone, Copy)]
pub struct Short {
    negative: bool,
    top: u64,
    bottom: u64,
    twos: i64,
}

impl Short {
    // WebAssembly, which is built for size, would make it a call for each operand.
    #[inline(always)]
    pub fn of_double(x: f64) -> Option<Self> {
        let (mantissa, exponent) = decompose(x);
        let zeros = mantissa.trailing_zeros() % 64;
        let twos = if mantissa == 0 { 0 } else { exponent + i64::from(zeros) };
        let short =
            Self { negative: x.is_sign_negative(), top: mantissa >> zeros, bottom: 1, twos };
        Bits::of(x).is_finite().then_some(short)
    }

    #[inline]
    pub fn of_rational(q: &Rational) -> Option<Self> {
        let (n, d) = q.parts();
        let (n, bottom) = (n.to_small()?, d.to_small()? as u64);
        Some(Self { negative: n < 0, top: n.unsigned_abs(), bottom, twos: 0 })
    }

    /// As `divide`, if the divisor is not zero and two words hold both over one denominator. It
    /// uses integers alone, so the floating-point state does not matter.
    // It shrinks to the caller's rounding, and to the results that it uses.
    #[inline(always)]
    pub fn divide(self, divisor: Self, rounding: Rounding) -> Option<[Rounded; 2]> {
        let twos = self.twos.min(divisor.twos);
        let scaled = |x: Self, other: Self| {
            let (product, shift) = (wide::product(x.top, other.bottom), x.twos - twos);
            (shift < i64::from(product.leading_zeros())).then(|| product << shift)
        };
        let (n, d) = (scaled(self, divisor)?, scaled(divisor, self).filter(|&d| d != 0)?);
        let (quotient, rest, stepped) =
            rounding.divide_magnitudes((self.negative, n), (divisor.negative, d));
        let whole = |negative, n: u128, twos| match u64::try_from(n) {
            Ok(0) => Rounded::exactly(if negative { -0.0 } else { 0.0 }),
            Ok(word) => Rounded::from_word(negative, word, twos, false),
            Err(_) => Rounded::from_binary(negative, n, twos, false),
        };
        let negative = self.negative != stepped && rest != 0;
        let rest = match self.bottom.checked_mul(divisor.bottom)? {
            1 => whole(negative, rest, twos),
            bottom => Rounded::word_quotient(negative, rest, bottom, twos),
        };
        Some([whole(self.negative != divisor.negative, quotient, 0), rest])
    }
}

/// The rounded quotient and the remainder. A zero quotient has the sign of `x / y`, and a zero
/// remainder is positive. A zero divisor or an infinite dividend gives `x / y` and a NaN.
pub fn divide(x: f64, y: f64, rounding: Rounding) -> (f64, f64) {
    let short = || Short::of_double(x)?.divide(Short::of_double(y)?, rounding);
    short().map_or_else(|| divide_any(x, y, rounding), |[q, r]| (q.value, r.value))
}

fn divide_any(x: f64, y: f64, rounding: Rounding) -> (f64, f64) {
    let (ratio, rest) = (x / y, x % y);
    if rest.is_nan() {
        return (ratio, f64::NAN);
    }
    let truncated = if x.abs() < y.abs() { Some(0) } else { truncated_quotient(x, y) };
    let odd = truncated.is_some_and(|quotient| quotient % 2 == 1);
    // A doubling that overflows still orders rightly against any finite divisor.
    let twice = if y.is_infinite() { 0.0 } else { 2.0 * rest.abs() };
    let half = || Ok::<_, Infallible>(twice.total_cmp(&y.abs()));
    let Ok(step) = rounding.steps_away(x < 0.0, y < 0.0, odd, half);
    let step = step && rest != 0.0;
    let quotient = truncated.map_or(ratio, |q| ((q + u128::from(step)) as f64).copysign(ratio));
    (quotient, if step { rest - y.copysign(x) } else { rest + 0.0 })
}

/// `|x| / |y|` rounded down, for finite `|x| >= |y| > 0`, unless it is too large to matter.
fn truncated_quotient(x: f64, y: f64) -> Option<u128> {
    let [(n, n_exponent), (d, d_exponent)] = [x, y].map(|operand| {
        let (mantissa, exponent) = decompose(operand);
        let shift = mantissa.leading_zeros() - (64 - PRECISION);
        (u128::from(mantissa << shift), exponent - i64::from(shift))
    });
    let gap = n_exponent - d_exponent;
    if gap > MAX_EXACT_GAP {
        return None;
    }
    // Two steps of long division keep each dividend inside 128 bits.
    let (first, second) = (gap.min(64), (gap - 64).max(0));
    let high = (n << first) / d;
    let low = (((n << first) - high * d) << second) / d;
    Some((high << second) + low)
}
