//! From exact numbers, of which only the leading limbs are read.

use super::wide::{ROUNDING, Wide, power_of_two};
use crate::error::Result;
use crate::kinds::flonum::{Pair, is_moderate};
use crate::kinds::real::Real;
use crate::meter::Meter;
use crate::value::{Integer, Rational};

/// Within this many doublings of 1, products of a few numbers stay in range.
const MODERATE_TWOS: i64 = 200;

/// A magnitude that is not zero as a pair from 1 to 2, and the power of two that scales it back.
#[inline]
fn leading_pair(n: &Integer) -> (Pair, i64) {
    let (bits, twos) = n.leading_wide();
    let high = (bits >> 75) as i64 as f64 * power_of_two(-52);
    let low = ((bits << 53) >> 65) as i64 as f64 * power_of_two(-115);
    (Pair::sum(high, low), twos + 127)
}

impl Wide {
    /// `n / d` as a number from 1/2 to 2 in size, and the power of two that scales it back. Neither
    /// is zero, and `d` is positive.
    #[inline(never)]
    pub fn scaled_fraction(n: &Integer, d: &Integer) -> (Self, i64) {
        let (mut pair, mut twos) = leading_pair(n);
        if !d.is_one() {
            let (bottom, bottom_twos) = leading_pair(d);
            (pair, twos) = (pair / bottom, twos - bottom_twos);
        }
        (Self::rounded(pair, ROUNDING).negate_if(n.is_negative()), twos)
    }

    /// For a `q` that is not zero.
    pub fn scaled(q: &Rational) -> (Self, i64) {
        Self::scaled_fraction(&q.numerator(), &q.denominator())
    }

    /// Times `2^twos`, for a value near 1.
    pub fn unscaled(self, twos: i64) -> Self {
        if twos.abs() > MODERATE_TWOS { Self::UNKNOWN } else { self.times(power_of_two(twos)) }
    }

    fn of_fraction(n: &Integer, d: &Integer) -> Self {
        if n.is_zero() {
            return Self::ZERO;
        }
        let (scaled, twos) = Self::scaled_fraction(n, d);
        scaled.unscaled(twos)
    }

    pub fn of_rational(q: &Rational) -> Self {
        Self::of_fraction(&q.numerator(), &q.denominator())
    }

    #[inline]
    pub fn of_real(x: Real) -> Self {
        match x {
            Real::Flonum(x) if is_moderate(x) => Self::exactly(x + 0.0),
            Real::Flonum(_) | Real::Float(_) => Self::UNKNOWN,
            Real::Exact(q) => match q.to_small().and_then(|n| i32::try_from(n).ok()) {
                Some(n) => Self::exactly(n.into()),
                None => Self::of_rational(q),
            },
        }
    }

    /// `1 - |q|`, given `q` as `near`. Where many bits cancel, they do so exactly.
    pub fn distance_below_one(q: &Rational, near: Self, meter: &Meter) -> Result<Self> {
        let gap = Self::ONE - near.abs();
        if gap.size() >= power_of_two(-24) || gap.size().is_nan() {
            return Ok(gap);
        }
        let (n, d) = q.parts();
        Ok(Self::of_fraction(&d.sub(&n.abs(meter)?, meter)?, &d))
    }
}
