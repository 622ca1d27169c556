//! Between doubles and exact numbers.

use super::{PRECISION, Rounded, decompose};
use crate::error::Result;
use crate::has;
use crate::kinds::Rounding;
use crate::meter::Meter;
use crate::value::{Integer, Rational};

/// A binary order past which every number rounds to an infinity or to zero.
const OUT_OF_RANGE: i64 = 1100;

/// The processor converts only what it need not round.
#[inline]
pub fn from_i64(n: i64) -> Rounded {
    const EXACT: i64 = 1 << PRECISION;
    if (-EXACT..=EXACT).contains(&n) {
        return Rounded::exactly(n as f64);
    }
    Rounded::from_word(n < 0, n.unsigned_abs(), 0, false)
}

impl Integer {
    #[inline]
    pub fn to_flonum(&self) -> Rounded {
        if let Some(n) = self.to_small() {
            return from_i64(n);
        }
        let (top, shift, sticky) = self.leading_bits();
        Rounded::from_word(self.is_negative(), top, shift as i64, sticky)
    }
}

impl Rational {
    /// The exact value of a finite double.
    pub fn from_flonum(x: f64, meter: &Meter) -> Result<Self> {
        has::need(has::FLONUMS)?;
        let (mantissa, exponent) = decompose(x);
        let zeros = mantissa.trailing_zeros() % 64;
        if let twos @ 0..=61 = -exponent - i64::from(zeros) {
            let odd = (mantissa >> zeros) as i64;
            let numerator =
                Integer::from_i64(if x.is_sign_negative() { -odd } else { odd }, meter)?;
            return Self::from_reduced(numerator, Integer::from_i64(1 << twos, meter)?, meter);
        }
        Self::dyadic(
            &Integer::from_limbs(x.is_sign_negative(), &[mantissa], meter)?,
            exponent,
            meter,
        )
    }

    /// The double with this very value, if there is one. It allocates nothing.
    #[inline]
    pub fn to_equal_flonum(&self) -> Option<f64> {
        let (n, d) = self.parts();
        let rounded = match *n.magnitude() {
            _ if d.is_one() => n.to_flonum(),
            [odd] if d.is_power_of_two() => {
                Rounded::from_word(n.is_negative(), odd, 1 - d.bit_length() as i64, false)
            }
            _ => return None,
        };
        rounded.error.is_eq().then_some(rounded.value)
    }

    #[inline]
    pub fn to_flonum(&self, meter: &Meter) -> Result<Rounded> {
        match self.try_to_flonum() {
            Some(rounded) => Ok(rounded),
            None => Rounded::quotient(&self.numerator(), &self.denominator(), PRECISION, meter),
        }
    }

    /// `to_flonum`, if that needs no more than the leading limbs.
    pub fn try_to_flonum(&self) -> Option<Rounded> {
        match self.as_integer() {
            Some(integer) => Some(integer.to_flonum()),
            None if !has::RATIOS => None,
            None => Rounded::try_quotient(&self.numerator(), &self.denominator()),
        }
    }
}

impl Rounded {
    /// `n / d`, where neither is zero and `d` is positive, unless it lies so near a double or a
    /// midpoint that the limbs below the leading ones could matter.
    // As a call, it adds 5% to the instructions of a boxed integer beside a double.
    #[cfg_attr(not(small), inline(always))]
    fn try_quotient(n: &Integer, d: &Integer) -> Option<Self> {
        if let (Some((negative, n)), Some(d)) = (n.to_wide(), d.to_small()) {
            return Some(Self::word_quotient(negative, n, d as u64, 0));
        }
        let (quotient, exponent) = n.leading_quotient(d);
        // Doubles and midpoints are multiples of 2^9 here, and the true quotient is within 4.
        let is_clear = (4..508).contains(&(quotient % 512));
        is_clear.then(|| Self::from_word(n.is_negative(), quotient, exponent, true))
    }

    /// `n / d * 2^twos`, for a positive `d`.
    pub fn scaled_quotient(n: &Integer, d: &Integer, twos: i64, meter: &Meter) -> Result<Self> {
        if let (Some((negative, n)), Some(d)) = (n.to_wide(), d.to_small()) {
            return Ok(Self::word_quotient(negative, n, d as u64, twos));
        }
        Self::quotient(
            &n.shift(twos.max(0), meter)?,
            &d.shift((-twos).max(0), meter)?,
            PRECISION,
            meter,
        )
    }

    /// `n / d` to `precision` bits, for a positive `d`. The fraction need not be in lowest terms.
    pub fn quotient(n: &Integer, d: &Integer, precision: u32, meter: &Meter) -> Result<Self> {
        has::need(has::RATIOS)?;
        if n.is_zero() {
            return Ok(Self::exactly(0.0));
        }
        if let Some(rounded) = Self::try_quotient(n, d).filter(|_| precision == PRECISION) {
            return Ok(rounded);
        }
        let order = n.bit_length() as i64 - d.bit_length() as i64;
        // Scaled by this, the quotient has 62 or 63 bits.
        let shift = 62 - order;
        let (mantissa, sticky) = if order.abs() > OUT_OF_RANGE {
            (1u128 << 62, true)
        } else {
            let (n, d) = (n.shift(shift.max(0), meter)?, d.shift((-shift).max(0), meter)?);
            let (quotient, rest) = n.divide(&d, Rounding::Truncate, meter)?;
            (quotient.low_limb().into(), !rest.is_zero())
        };
        Ok(Self::to_precision(n.is_negative(), mantissa, -shift, sticky, precision))
    }
}
