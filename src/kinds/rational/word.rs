//! Rationals whose parts are both immediate: machine arithmetic, and one allocation for the result.

use crate::error::Result;
use crate::kinds::Operation;
use crate::limbs::gcd_word;
use crate::value::{Integer, Rational};
use std::cmp::Ordering;
use std::hint::select_unpredictable;

/// Both parts have at most 63 bits, so two cross products add up inside an `i128`.
#[derive(Clone, Copy)]
pub(super) struct Words {
    numerator: i64,
    denominator: i64,
}

impl Rational {
    #[inline]
    pub(super) fn to_words(&self) -> Option<Words> {
        let (numerator, denominator) = self.parts();
        Some(Words { numerator: numerator.to_small()?, denominator: denominator.to_small()? })
    }
}

#[inline]
fn wide(a: i64, b: i64) -> i128 {
    i128::from(a) * i128::from(b)
}

/// The common divisor with a positive `denominator`.
#[inline]
fn common(n: i64, denominator: i64) -> i64 {
    if denominator == 1 { 1 } else { gcd_word(n.unsigned_abs(), denominator as u64) as i64 }
}

#[inline]
fn finish(numerator: i128, denominator: i128) -> Result<Rational> {
    Rational::from_reduced(Integer::from_i128(numerator)?, Integer::from_i128(denominator)?)
}

impl Words {
    /// For `Divide`, `other` is not zero.
    #[inline(always)]
    pub fn apply(self, operation: Operation, other: Self) -> Result<Rational> {
        let Self { numerator, denominator } = other;
        match operation {
            Operation::Add => self.add(other),
            Operation::Sub => self.add(Self { numerator: -numerator, denominator }),
            Operation::Mul => self.mul(other),
            Operation::Divide => self.mul(Self {
                numerator: denominator * numerator.signum(),
                denominator: numerator.abs(),
            }),
        }
    }

    pub fn compare(self, other: Self) -> Ordering {
        wide(self.numerator, other.denominator).cmp(&wide(other.numerator, self.denominator))
    }

    #[inline(always)]
    fn add(self, other: Self) -> Result<Rational> {
        let (a, b, c, d) = (self.numerator, self.denominator, other.numerator, other.denominator);
        if (a.abs() | b | c.abs() | d) >> 31 != 0 {
            return self.add_wide(other);
        }
        // Two denominators in five share a factor, so dividing by 1 beats a branch on that.
        let (b, d) = (b as u32, d as u32);
        let shared = gcd_word(b.into(), d.into()) as u32;
        let (b_only, d_only) = (i64::from(b / shared), i64::from(d / shared));
        let (sum, shared) = (a * d_only + c * b_only, u64::from(shared));
        let rest = sum.unsigned_abs() % shared;
        let excess = gcd_word(select_unpredictable(rest == 0, shared, rest), shared) as u32;
        let numerator = Integer::from_i64(sum / i64::from(excess))?;
        Rational::from_reduced(numerator, Integer::from_i64(b_only * i64::from(d / excess))?)
    }

    #[inline(never)]
    fn add_wide(self, other: Self) -> Result<Rational> {
        let (a, b, c, d) = (self.numerator, self.denominator, other.numerator, other.denominator);
        let shared = common(b, d);
        if shared == 1 {
            return finish(wide(a, d) + wide(c, b), wide(b, d));
        }
        let b = b / shared;
        let sum = wide(a, d / shared) + wide(c, b);
        let excess = common((sum % i128::from(shared)) as i64, shared);
        finish(sum / i128::from(excess), wide(b, d / excess))
    }

    fn mul(self, other: Self) -> Result<Rational> {
        let (a, b, c, d) = (self.numerator, self.denominator, other.numerator, other.denominator);
        let (first, second) = (common(a, d), common(c, b));
        finish(wide(a / first, c / second), wide(b / second, d / first))
    }
}
