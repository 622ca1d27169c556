//! A real's digits down to a place, as an integer and a rest.

use super::{Rest, Short, order_below, short};
use crate::error::Result;
use crate::has;
use crate::kinds::real::Real;
use crate::kinds::{Rounding, flonum};
use crate::limbs;
use crate::meter::Meter;
use crate::value::Integer;

/// Bits of a quotient past those that are wanted, which show whether an estimate settles them.
const GUARD_BITS: u64 = 64;

/// The magnitude of `n / d * 2^twos`.
pub struct Fraction {
    n: Integer,
    d: Integer,
    pub twos: i64,
}

impl Fraction {
    /// Of a finite real.
    #[inline]
    pub fn of(x: Real, meter: &Meter) -> Result<Self> {
        Ok(match x {
            Real::Float(x) => {
                let (odd, twos) = x.span(&mut 0).to_parts(meter)?;
                Self::scaled_integer(odd, twos)
            }
            Real::Exact(q) => {
                let (n, d) = q.parts();
                Self { n: n.clone(), d: d.clone(), twos: 0 }
            }
            Real::Flonum(x) => {
                let (mantissa, twos) = flonum::decompose(x);
                Self::dyadic(mantissa, twos)
            }
        })
    }

    #[inline]
    pub fn scaled_integer(n: Integer, twos: i64) -> Self {
        Self { n, d: Integer::ONE, twos }
    }

    /// For a mantissa of up to 62 bits.
    #[inline]
    pub fn dyadic(mantissa: u64, twos: i64) -> Self {
        Self::scaled_integer(Integer::small(mantissa as i64).unwrap_or(Integer::ZERO), twos)
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        self.n.is_zero()
    }

    /// A `k` with `radix^k <= self < radix^(k + 5)`, for one that is not zero.
    #[inline]
    pub fn order(&self, radix: u32) -> i64 {
        let below = if self.d.is_one() { 1 } else { self.d.bit_length() as i64 + 1 };
        order_below(self.n.bit_length() as i64 - below + self.twos, radix)
    }

    /// The place of its last digit, or 0 for an integer, if that is at most `most`. A radix with two odd
    /// primes gets only a place that is not earlier, if there is a last digit at all.
    #[inline(never)]
    pub fn last_place(&self, radix: u32, most: i64, meter: &Meter) -> Result<Option<i64>> {
        let [above, below] = [&self.n, &self.d].map(|n| n.trailing_zeros().unwrap_or(0) as i64);
        let (twos, zeros) = ((below - above - self.twos).max(0) as u64, radix.trailing_zeros());
        let mut last = match zeros {
            0 if twos > 0 => return Ok(None),
            _ => twos.div_ceil(zeros.max(1).into()),
        };
        let odd_bits = self.d.bit_length() - below as u64;
        if odd_bits > 1 {
            let odd = radix >> zeros;
            let Some(prime) = (3..=odd).find(|&prime| odd.is_multiple_of(prime)) else {
                return Ok(None);
            };
            // Only one power of it can have that length.
            let (exponent, each) = (limbs::max_digit_count(odd_bits, prime) - 1, odd.ilog(prime));
            let is_alone = prime.pow(each) == odd;
            last = last.max(exponent.div_ceil(if is_alone { each.into() } else { 1 }));
            if is_alone
                && last as i64 <= most
                && !is_power(&self.d.shift(-below, meter)?, prime, exponent, meter)?
            {
                return Ok(None);
            }
        }
        Ok(Some(last as i64).filter(|&last| last <= most))
    }

    /// `truncated`, where two words will do.
    #[inline(never)]
    pub fn truncated_quickly(&self, radix: u32, places: i64) -> Option<(u128, Rest)> {
        let ((_, n), d) = (self.n.to_wide()?, self.d.to_u64()?);
        if let (10, 1, Ok(n)) = (radix, d, u64::try_from(n))
            && let Some(quarters) = (Short { n, d, twos: self.twos }).quarters(places)
        {
            return Some((quarters.whole().into(), quarters.rest()));
        }
        (!cfg!(small)).then(|| short::truncated(n, d, self.twos, radix, places))?
    }

    /// The whole part of it times `radix^places`, and the rest. It is not zero.
    #[inline(never)]
    pub fn truncated(&self, radix: u32, places: i64, meter: &Meter) -> Result<(Integer, Rest)> {
        let most_digits = self.order(radix) + 5 + places;
        if most_digits < 0 {
            return Ok((Integer::ZERO, Rest::new(false, true)));
        }
        let (zeros, count) = (radix.trailing_zeros(), places.unsigned_abs());
        let odd = Integer::from_i32((radix >> zeros) as i32);
        let twos = self.twos + i64::from(zeros) * places + 1;
        // A few digits of a huge or a tiny number need only the power's leading bits. With these, its
        // error is far under a unit of the guard.
        let mut guard = GUARD_BITS;
        let (halves, more) = loop {
            let width = 6 * most_digits as u64 + guard + 2 * GUARD_BITS;
            if cfg!(small) && !has::LONG_FLOATS || count / 4 <= width || odd.is_one() {
                break self.scaled(&odd.pow(count, meter)?, places < 0, twos, meter)?;
            }
            let (power, cut) = leading_power(&odd, count, width, meter)?;
            let twos = twos + guard as i64 + cut * places.signum();
            let (guarded, _) = self.scaled(&power, places < 0, twos, meter)?;
            let whole =
                |step| guarded.add(&Integer::from_i32(step), meter)?.shift(-(guard as i64), meter);
            if let halves = whole(2)?
                && halves == whole(-3)?
            {
                break (halves, true);
            }
            guard *= 4;
        };
        Ok((halves.shift(-1, meter)?, Rest::new(halves.is_odd(), more)))
    }

    /// The whole part of `n / d * 2^twos`, times or over `power`, and whether there is more.
    #[inline(never)]
    fn scaled(
        &self,
        power: &Integer,
        divides: bool,
        twos: i64,
        meter: &Meter,
    ) -> Result<(Integer, bool)> {
        let (n, d) = match divides {
            true => (self.n.clone(), self.d.mul(power, meter)?),
            false => (self.n.mul(power, meter)?, self.d.clone()),
        };
        let is_cut = n.trailing_zeros().is_some_and(|zeros| (zeros as i64) < -twos);
        let n = n.into_abs(meter)?.shift(twos, meter)?;
        if d.is_one() {
            return Ok((n, is_cut));
        }
        let (quotient, rest) = divided(&n, &d, meter)?;
        Ok((quotient, is_cut || !rest.is_zero()))
    }
}

/// Whether `n` is `prime^exponent`. The last word settles most cases.
fn is_power(n: &Integer, prime: u32, exponent: u64, meter: &Meter) -> Result<bool> {
    let step = |power: u64, bit: u32| {
        let factor = if exponent >> bit & 1 == 1 { prime.into() } else { 1 };
        power.wrapping_mul(power).wrapping_mul(factor)
    };
    Ok((0..u64::BITS - exponent.leading_zeros()).rev().fold(1, step) == n.low_limb()
        && *n == Integer::from_i32(prime as i32).pow(exponent, meter)?)
}

#[inline(never)]
fn divided(n: &Integer, d: &Integer, meter: &Meter) -> Result<(Integer, Integer)> {
    n.divide(d, Rounding::Truncate, meter)
}

/// The first `width` bits of a power, and how many follow. They fall short by under `4 * exponent`.
fn leading_power(
    base: &Integer,
    exponent: u64,
    width: u64,
    meter: &Meter,
) -> Result<(Integer, i64)> {
    let (mut power, mut cut) = (Integer::ONE, 0);
    for bit in (0..=exponent.ilog2()).rev() {
        let factor = if exponent >> bit & 1 == 1 { power.mul(base, meter)? } else { power.clone() };
        let product = power.mul(&factor, meter)?;
        let excess = product.bit_length().saturating_sub(width) as i64;
        (power, cut) = (product.shift(-excess, meter)?, 2 * cut + excess);
    }
    Ok((power, cut))
}
