//! Upper bounds of one word, for the radius of a ball. Every operation rounds up.

use crate::kinds::float::Dyadic;
use crate::limbs::floating::Span;
use crate::limbs::sqrt_word;
use std::ops::{Add, Mul};

/// So that a product of two mantissas, or a sum, fits a word.
const BITS: u32 = 31;

/// `mantissa * 2^(order - BITS)`, which is under two to the order.
#[derive(Clone, Copy)]
pub struct Radius {
    /// It has exactly `BITS` bits, or is zero.
    mantissa: u64,
    pub order: i64,
}

impl Radius {
    pub const ZERO: Self = Self { mantissa: 0, order: Span::ZERO };

    #[inline]
    pub const fn power_of_two(twos: i64) -> Self {
        Self { mantissa: 1 << (BITS - 1), order: twos + 1 }
    }

    /// At least `count * 2^twos`, for a count that is not zero.
    #[inline]
    pub fn new(count: u64, twos: i64) -> Self {
        let zeros = (count | 1).leading_zeros();
        let raised = (count << zeros >> (64 - BITS)) + 1;
        let carry = raised >> BITS;
        Self { mantissa: raised >> carry, order: twos + 64 - i64::from(zeros) + carry as i64 }
    }

    /// At least the magnitude of a finite number.
    #[inline]
    pub fn above(x: Span) -> Self {
        if x.is_ordinary() { Self::new(x.top(), x.order - 64) } else { Self::ZERO }
    }

    /// What the operation that made `x` may have cut off.
    #[inline]
    pub fn of_cut(x: &Dyadic) -> Self {
        if x.is_cut() { Self::power_of_two(x.order - 64 * x.len() as i64) } else { Self::ZERO }
    }

    #[inline]
    pub fn is_zero(self) -> bool {
        self.mantissa == 0
    }

    #[inline]
    pub fn scaled(self, twos: i64) -> Self {
        if self.is_zero() { self } else { Self { order: self.order + twos, ..self } }
    }

    pub fn to_dyadic(self) -> Dyadic {
        Dyadic::word(false, self.order, self.mantissa << (64 - BITS))
    }

    /// Over a number that is at least `|x| - doubt`, unless that may be near zero.
    pub fn over(self, x: Span, doubt: Self) -> Option<Self> {
        let gap = Some(x.order.saturating_sub(doubt.order)).filter(|&gap| gap >= 2)?;
        let least = (x.top() >> (64 - BITS)) - (doubt.mantissa >> gap.min(63)) - 1;
        Some(match self.mantissa << 32 {
            0 => self,
            top => Self::new(top / least + 1, self.order - x.order - 32),
        })
    }

    /// Over the square root of a positive `x`.
    pub fn over_root(self, x: Span) -> Self {
        let least = sqrt_word(x.top() >> (x.order & 1)).max(1);
        match self.mantissa << 32 {
            0 => self,
            top => Self::new(top / least + 1, self.order - i64::from(BITS) - ((x.order + 1) >> 1)),
        }
    }
}

impl Add for Radius {
    type Output = Self;

    #[cfg_attr(small, inline(never))]
    #[cfg_attr(not(small), inline)]
    fn add(self, other: Self) -> Self {
        let (large, small) = if self.order < other.order { (other, self) } else { (self, other) };
        if small.is_zero() {
            return large;
        }
        let sum = large.mantissa + (small.mantissa >> (large.order - small.order).min(63)) + 1;
        let carry = sum >> BITS;
        // The sum of two mantissas and 1 may halve to one bit more, so that case goes round again.
        match (sum + carry) >> carry {
            mantissa if mantissa >> BITS == 0 => {
                Self { mantissa, order: large.order + carry as i64 }
            }
            _ => Self::power_of_two(large.order + 1),
        }
    }
}

impl Mul for Radius {
    type Output = Self;

    #[cfg_attr(small, inline(never))]
    #[cfg_attr(not(small), inline)]
    fn mul(self, other: Self) -> Self {
        match self.mantissa * other.mantissa {
            0 => Self::ZERO,
            product => Self::new(product, self.order + other.order - 2 * i64::from(BITS)),
        }
    }
}
