//! The simplest rational in an interval: the continued fraction that both ends share, plus a term.
//!
//! Terms that hold for a wider interval hold for any interval inside it. So the leading terms come
//! from ends cut to half their length, as in Schönhage's half-gcd, and the cost is that of a gcd.

use crate::error::Result;
use crate::kinds::Rounding;
use crate::meter::Meter;
use crate::value::{Integer, Rational};

/// Ends shorter than this are expanded a term at a time.
const SPLIT_BITS: u64 = 256;

/// A positive fraction, not always in lowest terms.
#[derive(Clone)]
struct End {
    top: Integer,
    bottom: Integer,
}

/// The product of the terms taken so far: it maps a tail `t` to `(a t + b) / (c t + d)`.
struct Terms {
    rows: [[Integer; 2]; 2],
    /// The count of terms is odd, so the map reverses order and its determinant is -1.
    odd: bool,
}

/// What is left of an interval once `terms` are taken from both ends.
struct Expansion {
    terms: Terms,
    low: End,
    high: End,
}

impl Rational {
    /// The simplest rational from `low` to `high`, inclusive, for `low <= high`.
    pub fn simplest_between(low: &Self, high: &Self, meter: &Meter) -> Result<Self> {
        if low == high {
            return Ok(low.clone());
        }
        if high.sign().is_lt() {
            return Self::simplest_between(&high.negate(meter)?, &low.negate(meter)?, meter)?
                .negate(meter);
        }
        if low.sign().is_le() {
            return Ok(Integer::ZERO.into());
        }
        let end = |q: &Self| End { top: q.numerator().clone(), bottom: q.denominator().clone() };
        let Expansion { terms, low, .. } = Expansion::of(end(low), end(high), meter)?;
        // What is left contains an integer; the least one is the simplest.
        let last = low.top.quotient(&low.bottom, Rounding::Ceiling, meter)?;
        let [[a, b], [c, d]] = &terms.rows;
        Self::from_reduced(
            a.mul(&last, meter)?.add(b, meter)?,
            c.mul(&last, meter)?.add(d, meter)?,
            meter,
        )
    }
}

impl Expansion {
    /// Takes terms until the interval contains an integer.
    fn of(low: End, high: End, meter: &Meter) -> Result<Self> {
        let rows = [[Integer::ONE, Integer::ZERO], [Integer::ZERO, Integer::ONE]];
        let mut rest = Self { terms: Terms { rows, odd: false }, low, high };
        while rest.take_one(meter)? {
            let bits = rest.low.bottom.bit_length().max(rest.high.bottom.bit_length());
            if bits >= SPLIT_BITS {
                let (low, high) =
                    (rest.low.cut(bits / 2, false, meter)?, rest.high.cut(bits / 2, true, meter)?);
                rest.take(&Self::of(low, high, meter)?.terms, meter)?;
            }
        }
        Ok(rest)
    }

    /// Takes the next term, unless the interval contains an integer.
    fn take_one(&mut self, meter: &Meter) -> Result<bool> {
        meter.charge(200 + self.low.top.limb_count() + self.high.top.limb_count())?;
        let (term, low_rest) = self.low.top.divide(&self.low.bottom, Rounding::Truncate, meter)?;
        let high_rest = self.high.top.sub(&term.mul(&self.high.bottom, meter)?, meter)?;
        if low_rest.is_zero() || high_rest >= self.high.bottom {
            return Ok(false);
        }
        let low = End { top: self.high.bottom.clone(), bottom: high_rest };
        self.high = End { top: self.low.bottom.clone(), bottom: low_rest };
        self.low = low;
        for [first, second] in &mut self.terms.rows {
            *second = first.mul(&term, meter)?.add(second, meter)?;
            std::mem::swap(first, second);
        }
        self.terms.odd ^= true;
        Ok(true)
    }

    /// Takes terms that are known to hold for the whole interval.
    fn take(&mut self, terms: &Terms, meter: &Meter) -> Result<()> {
        let [[a, b], [c, d]] = &terms.rows;
        for End { top, bottom } in [&mut self.low, &mut self.high] {
            let new_top = two_products([d, top, b, bottom], true, meter)?;
            *bottom = two_products([a, bottom, c, top], true, meter)?;
            *top = new_top;
        }
        if terms.odd {
            std::mem::swap(&mut self.low, &mut self.high);
        }
        for [first, second] in &mut self.terms.rows {
            let new_first = two_products([first, a, second, c], false, meter)?;
            *second = two_products([first, b, second, d], false, meter)?;
            *first = new_first;
        }
        self.terms.odd ^= terms.odd;
        Ok(())
    }
}

/// The magnitude of `a b + c d`, or of their difference.
#[inline(never)]
fn two_products([a, b, c, d]: [&Integer; 4], subtracts: bool, meter: &Meter) -> Result<Integer> {
    let (first, second) = (a.mul(b, meter)?, c.mul(d, meter)?);
    if subtracts { first.sub(&second, meter)?.into_abs(meter) } else { first.add(&second, meter) }
}

impl End {
    /// A nearby fraction on the outer side, whose denominator has about `bits` bits at most.
    fn cut(&self, bits: u64, upward: bool, meter: &Meter) -> Result<Self> {
        let dropped = self.bottom.bit_length().saturating_sub(bits);
        if dropped == 0 {
            return Ok(self.clone());
        }
        let (top, bottom) =
            (self.top.shift_right(dropped, meter)?, self.bottom.shift_right(dropped, meter)?);
        Ok(if upward {
            Self { top: top.add(&Integer::ONE, meter)?, bottom }
        } else {
            Self { top, bottom: bottom.add(&Integer::ONE, meter)? }
        })
    }
}
