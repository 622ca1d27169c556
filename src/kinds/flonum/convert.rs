//! Between doubles and exact numbers.

use super::{PRECISION, Rounded, decompose};
use crate::error::Result;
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
    Rounded::from_binary(n < 0, n.unsigned_abs().into(), 0, false)
}

impl Integer {
    #[inline]
    pub fn to_flonum(&self) -> Rounded {
        if let Some(n) = self.to_small() {
            return from_i64(n);
        }
        let (top, shift, sticky) = self.leading_bits();
        Rounded::from_binary(self.is_negative(), top.into(), shift as i64, sticky)
    }
}

impl Rational {
    /// The exact value of a finite double.
    pub fn from_flonum(x: f64, meter: &Meter) -> Result<Self> {
        let (mantissa, exponent) = decompose(x);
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
                Rounded::from_binary(n.is_negative(), odd.into(), 1 - d.bit_length() as i64, false)
            }
            _ => return None,
        };
        rounded.error.is_eq().then_some(rounded.value)
    }

    #[inline]
    pub fn to_flonum(&self, meter: &Meter) -> Result<Rounded> {
        match self.as_integer() {
            Some(integer) => Ok(integer.to_flonum()),
            None => Rounded::quotient(&self.numerator(), &self.denominator(), PRECISION, meter),
        }
    }
}

impl Rounded {
    /// `n / d` to `precision` bits, for a positive `d`. The fraction need not be in lowest terms.
    pub fn quotient(n: &Integer, d: &Integer, precision: u32, meter: &Meter) -> Result<Self> {
        if n.is_zero() {
            return Ok(Self::exactly(0.0));
        }
        let order = n.bit_length() as i64 - d.bit_length() as i64;
        // Scaled by this, the quotient has 62 or 63 bits.
        let shift = 62 - order;
        let (mantissa, sticky) = if order.abs() > OUT_OF_RANGE {
            (1 << 62, true)
        } else if n.limb_count() == 1 && d.limb_count() == 1 && shift >= 0 {
            let (scaled, divisor) = (u128::from(n.low_limb()) << shift, u128::from(d.low_limb()));
            let quotient = scaled / divisor;
            (quotient, quotient * divisor != scaled)
        } else {
            let (n, d) = (n.shift(shift.max(0), meter)?, d.shift((-shift).max(0), meter)?);
            let (quotient, rest) = n.divide(&d, Rounding::Truncate, meter)?;
            (quotient.low_limb().into(), !rest.is_zero())
        };
        Ok(Self::to_precision(n.is_negative(), mantissa, -shift, sticky, precision))
    }
}
