//! Sums of two products of doubles, and their quotients, at any exponents. Each result is the
//! nearest double.

use super::{Rounded, decompose};
use crate::limbs::{self, wide};

/// The exponent of a zero, far below any other.
const NO_EXPONENT: i64 = -1 << 20;

/// `magnitude * 2^twos` and a sign. It is right to 123 bits, and rounds as the true value does.
#[derive(Clone, Copy)]
pub struct Dot {
    negative: bool,
    magnitude: u128,
    twos: i64,
}

/// A finite double, as a word of 63 bits unless it is zero.
#[derive(Clone, Copy)]
pub struct Factor {
    negative: bool,
    word: u64,
    twos: i64,
}

impl Factor {
    #[inline]
    pub fn of(x: f64) -> Self {
        let (mantissa, exponent) = decompose(x);
        let shift = (mantissa | 1).leading_zeros() - 1;
        let twos = if mantissa == 0 { NO_EXPONENT } else { exponent - i64::from(shift) };
        Self { negative: x.is_sign_negative(), word: mantissa << shift, twos }
    }

    #[inline]
    fn times(&self, other: &Self) -> Dot {
        Dot {
            negative: self.negative != other.negative,
            magnitude: wide::product(self.word, other.word),
            twos: self.twos + other.twos,
        }
    }
}

impl Dot {
    /// `a b + c d`, or `a b - c d`, with its top bit set. A zero has the sign that IEEE 754 gives it.
    #[inline(never)]
    pub fn of([a, b, c, d]: [&Factor; 4], subtract: bool) -> Self {
        let (first, mut second) = (a.times(b), c.times(d));
        second.negative ^= subtract;
        let (large, small) =
            if first.twos < second.twos { (second, first) } else { (first, second) };
        // A product ends in 20 zeros, so bits are lost only where at most one can cancel.
        let gap = (large.twos - small.twos).min(127) as u32;
        let lost = small.magnitude != 0 && small.magnitude.trailing_zeros() < gap;
        let aligned = (small.magnitude >> gap | u128::from(lost)) as i128;
        let sum = large.magnitude as i128
            + if large.negative == small.negative { aligned } else { -aligned };
        if sum == 0 {
            return Self { negative: large.negative && small.negative, magnitude: 0, twos: 0 };
        }
        let zeros = sum.unsigned_abs().leading_zeros();
        Self {
            negative: large.negative != (sum < 0),
            magnitude: sum.unsigned_abs() << zeros,
            twos: large.twos - i64::from(zeros),
        }
    }

    #[inline(never)]
    pub fn nearest(&self) -> f64 {
        let (high, low) = wide::split(self.magnitude);
        Rounded::from_word(self.negative, high, self.twos + 64, low != 0).value
    }

    /// The quotient by a positive `divisor`, unless it lies too near a midpoint to tell.
    #[inline(never)]
    pub fn over(&self, divisor: &Self) -> Option<f64> {
        /// Bounds what the operands' last bits change of the remainder.
        const DOUBT: i128 = 1 << 10;
        if self.magnitude == 0 {
            return Some(if self.negative { -0.0 } else { 0.0 });
        }
        let ((high, low), (top, bottom)) =
            (wide::split(self.magnitude >> 1), wide::split(divisor.magnitude));
        let (mut quotient, rest) = limbs::div_wide(high, low, top);
        let mut rest = i128::from(rest) - (wide::product(quotient, bottom) >> 64) as i128;
        for _ in 0..2 {
            let over = rest < 0;
            (quotient, rest) =
                (quotient - u64::from(over), rest + i128::from(top * u64::from(over)));
        }
        let least = quotient - u64::from(rest < DOUBT);
        let most = quotient.saturating_add((rest > i128::from(top) - DOUBT).into());
        Rounded::between(self.negative, least, most, self.twos - divisor.twos - 63)
    }
}
