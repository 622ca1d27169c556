//! Exact rationals. An integer is a rational too, and takes the short way in each operation.

mod abreast;
mod arithmetic;
mod simplest;
mod wide;
mod word;

use crate::error::{Error, Result};
use crate::has;
use crate::kinds::Rounding;
use crate::meter::Meter;
use crate::value::{Integer, Rational, Sort, Word};
use std::cmp::Ordering;
use wide::Wides;

impl Rational {
    /// `numerator / denominator`, for a denominator that is not zero.
    pub fn new(numerator: &Integer, denominator: &Integer, meter: &Meter) -> Result<Self> {
        if !has::RATIOS {
            let (quotient, rest) = numerator.divide(denominator, Rounding::Truncate, meter)?;
            return has::need(rest.is_zero()).map(|()| quotient.into());
        }
        let common = numerator.gcd(denominator, meter)?;
        if common.is_one() && !denominator.is_negative() {
            return Self::from_reduced(numerator.clone(), denominator.clone(), meter);
        }
        let common = if denominator.is_negative() { common.negate(meter)? } else { common };
        Self::from_reduced(
            numerator.divide_exactly(&common, meter)?,
            denominator.divide_exactly(&common, meter)?,
            meter,
        )
    }

    /// `mantissa * 2^exponent`.
    pub fn dyadic(mantissa: &Integer, exponent: i64, meter: &Meter) -> Result<Self> {
        let twos = mantissa.trailing_zeros().map_or(i64::MAX, |zeros| zeros as i64);
        let shift = exponent.max(-twos);
        Self::from_reduced(
            mantissa.shift(shift, meter)?,
            Integer::ONE.shift(shift - exponent, meter)?,
            meter,
        )
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        self.to_small() == Some(0)
    }

    /// The order against zero.
    #[inline]
    pub fn sign(&self) -> Ordering {
        if self.is_below_zero() { Ordering::Less } else { (!self.is_zero()).cmp(&false) }
    }

    /// The bits of the longer part: the measure that the size limit applies to.
    #[inline]
    pub fn size(&self) -> u64 {
        let (numerator, denominator) = self.parts();
        numerator.bit_length().max(denominator.bit_length())
    }

    /// The magnitude lies strictly between two to the power of this, minus and plus one.
    pub fn binary_order(&self) -> i64 {
        let (numerator, denominator) = self.parts();
        numerator.bit_length() as i64 - denominator.bit_length() as i64
    }

    #[inline]
    pub fn negate(&self, meter: &Meter) -> Result<Self> {
        if let Some(integer) = self.as_integer() {
            return integer.negate(meter).map(Self::from);
        }
        Self::from_reduced(self.numerator().negate(meter)?, self.denominator().clone(), meter)
    }

    pub fn abs(&self, meter: &Meter) -> Result<Self> {
        if self.sign().is_lt() { self.negate(meter) } else { Ok(self.clone()) }
    }

    /// `1 / self`, for a number that is not zero.
    pub fn reciprocal(&self, meter: &Meter) -> Result<Self> {
        let (numerator, denominator) = self.parts();
        let signed =
            if numerator.is_negative() { denominator.negate(meter)? } else { denominator.clone() };
        Self::from_reduced(signed, numerator.abs(meter)?, meter)
    }

    pub fn pow(&self, exponent: u64, meter: &Meter) -> Result<Self> {
        if let Some(integer) = self.as_integer() {
            return integer.pow(exponent, meter).map(Self::from);
        }
        has::need(has::RATIOS)?;
        let (numerator, denominator) = self.parts();
        denominator.check_power_addressable(exponent)?;
        Self::from_reduced(
            numerator.pow(exponent, meter)?,
            denominator.pow(exponent, meter)?,
            meter,
        )
    }

    pub fn round(&self, rounding: Rounding, meter: &Meter) -> Result<Integer> {
        let (n, d) = self.parts();
        match rounding.steps_away(n.is_negative(), false, false, || Err(())) {
            _ if d.is_one() => Ok(n.clone()),
            // A ratio always leaves a remainder, so there is no need to find it.
            Ok(true) => {
                let step = Integer::from_i32(self.sign() as i32);
                n.quotient(&d, Rounding::Truncate, meter)?.add(&step, meter)
            }
            _ => n.quotient(&d, rounding, meter),
        }
    }

    /// The nearest binary fraction with that many significant bits, ties to even. Neither is zero.
    pub fn to_significant_bits(&self, bits: i64, meter: &Meter) -> Result<Self> {
        let (n, d) = self.parts();
        if d.is_power_of_two() && n.bit_length() as i64 <= bits {
            return Ok(self.clone());
        }
        let scaled = |twos: i64| {
            Ok::<_, Error>((n.shift(twos.max(0), meter)?, d.shift((-twos).max(0), meter)?))
        };
        let (top, bottom) = scaled(-self.binary_order())?;
        let order = self.binary_order() + i64::from(top.compare_magnitude(&bottom).is_ge());
        let (top, bottom) = scaled(bits - order)?;
        Self::dyadic(&top.quotient(&bottom, Rounding::Nearest, meter)?, order - bits, meter)
    }

    /// The rounded quotient by a `divisor` that is not zero.
    pub fn quotient(&self, divisor: &Self, rounding: Rounding, meter: &Meter) -> Result<Integer> {
        if let Some([quotient, ..]) = self.divide_halves(divisor, rounding) {
            return Integer::from_i64(quotient, meter);
        } else if divisor.to_small() == Some(1) {
            return self.round(rounding, meter);
        }
        let (n, d) = self.cross_multiply(divisor, meter)?;
        n.quotient(&d, rounding, meter)
    }

    /// The rounded quotient by a `divisor` that is not zero, and what it leaves.
    pub fn divide_rounding(
        &self,
        divisor: &Self,
        rounding: Rounding,
        meter: &Meter,
    ) -> Result<(Integer, Self)> {
        if let Some(results) = self.divide_halves(divisor, rounding) {
            let [quotient, rest, scale] = results.map(|n| Integer::from_i64(n, meter));
            return Ok((quotient?, Self::new(&rest?, &scale?, meter)?));
        }
        let ((a, b), (c, d)) = (self.parts(), divisor.parts());
        let shared = b.gcd(&d, meter)?;
        let (b_only, d_only) =
            (b.divide_exactly(&shared, meter)?, d.divide_exactly(&shared, meter)?);
        let (quotient, rest) =
            a.mul(&d_only, meter)?.divide(&c.mul(&b_only, meter)?, rounding, meter)?;
        // As in a difference, nothing that only the dividend's denominator has can cancel.
        let excess = rest.gcd(&d, meter)?;
        let denominator = b_only.mul(&d.divide_exactly(&excess, meter)?, meter)?;
        Ok((
            quotient,
            Self::from_reduced(rest.divide_exactly(&excess, meter)?, denominator, meter)?,
        ))
    }

    /// The quotient, and the remainder's parts before they are reduced, for the shortest operands.
    // It shrinks to the caller's rounding, and its results stay in registers.
    #[inline(always)]
    fn divide_halves(&self, divisor: &Self, rounding: Rounding) -> Option<[i64; 3]> {
        let parts = |q: &Self| {
            Word::from(&**q).to_short_fraction().map(|(n, d)| (i64::from(n), i64::from(d)))
        };
        let ((a, b), (c, d)) = (parts(self).filter(|_| !cfg!(small))?, parts(divisor)?);
        let [quotient, rest] = rounding.divide_small(a * d, c * b);
        Some([quotient, rest, b * d])
    }

    /// Compares by sign, then by leading bits, and only then by cross-multiplying: nothing recurses.
    pub fn compare(&self, other: &Self, meter: &Meter) -> Result<Ordering> {
        if !has::RATIOS {
            return Ok(self.numerator().cmp(&other.numerator()));
        } else if let (Some(a), Some(b)) = (self.to_words(), other.to_words()) {
            return Ok(a.compare(b));
        }
        let by_lengths = match (self.to_small(), other.to_small()) {
            _ if cfg!(small) => None,
            (_, Some(n)) => self.order_by_lengths(n),
            (Some(n), _) => other.order_by_lengths(n).map(Ordering::reverse),
            _ => None,
        };
        match by_lengths {
            Some(order) => Ok(order),
            None => self.compare_boxed(other, meter),
        }
    }

    /// The order of a boxed ratio against `n`, if their signs or their lengths tell.
    #[inline(never)]
    fn order_by_lengths(&self, n: i64) -> Option<Ordering> {
        let word = Word::from(&**self);
        let Sort::LongRatio(negative, [top, bottom]) = word.sort() else { return None };
        let beyond = if negative { Ordering::Less } else { Ordering::Greater };
        if n == 0 || negative != (n < 0) {
            return Some(beyond);
        }
        let gap = top.bit_length() as i64
            - bottom.bit_length() as i64
            - i64::from(n.unsigned_abs().ilog2());
        if gap > 1 { Some(beyond) } else { (gap < 0).then_some(beyond.reverse()) }
    }

    // Inlined, it would make a comparison of words save its registers.
    #[cfg_attr(not(small), inline(never))]
    fn compare_boxed(&self, other: &Self, meter: &Meter) -> Result<Ordering> {
        if !cfg!(small)
            && self.heap_limbs() <= 2
            && let ((a, b), (c, d)) = (self.parts(), other.parts())
            && let (Some(x), Some(y)) = (Wides::of(&a, &b), Wides::of(&c, &d))
        {
            return Ok(x.compare(y));
        }
        let sign = self.sign();
        if sign != other.sign() {
            return Ok(sign.cmp(&other.sign()));
        }
        let ((a, b), (c, d)) = (self.parts(), other.parts());
        let gap =
            (a.bit_length() + d.bit_length()) as i64 - (c.bit_length() + b.bit_length()) as i64;
        let by_size = if gap.abs() > 1 {
            gap.cmp(&0)
        } else {
            let ((x, x_twos), (y, y_twos)) = (a.leading_quotient(&b), c.leading_quotient(&d));
            let [x, y] = [(x, x_twos > y_twos), (y, y_twos > x_twos)]
                .map(|(x, up)| u128::from(x) << u8::from(up));
            if x.abs_diff(y) > 12 { x.cmp(&y) } else { Ordering::Equal }
        };
        if by_size.is_ne() {
            return Ok(if sign.is_lt() { by_size.reverse() } else { by_size });
        }
        if *b == *d {
            return Ok(a.cmp(&c));
        }
        let (left, right) = self.cross_multiply(other, meter)?;
        Ok(left.cmp(&right))
    }

    /// Both numerators over the product of the denominators.
    fn cross_multiply(&self, other: &Self, meter: &Meter) -> Result<(Integer, Integer)> {
        let ((a, b), (c, d)) = (self.parts(), other.parts());
        Ok((a.mul(&d, meter)?, c.mul(&b, meter)?))
    }
}

impl PartialEq for Rational {
    fn eq(&self, other: &Self) -> bool {
        if let (Some(a), Some(b)) = (self.as_integer(), other.as_integer()) {
            return a == b;
        }
        *self.numerator() == *other.numerator() && *self.denominator() == *other.denominator()
    }
}
