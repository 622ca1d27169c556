//! Rationals whose parts are both immediate: machine arithmetic, and one allocation for the result.

use crate::error::Result;
use crate::kinds::Operation;
use crate::limbs::gcd_word;
use crate::value::{Integer, Rational};
use std::cmp::Ordering;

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
    #[inline]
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

    fn add(self, other: Self) -> Result<Rational> {
        let (a, b, c, d) = (self.numerator, self.denominator, other.numerator, other.denominator);
        let shared = if b == 1 { 1 } else { common(b, d) };
        if shared == 1 {
            return finish(wide(a, d) + wide(c, b), wide(b, d));
        }
        let b = b / shared;
        let sum = wide(a, d / shared) + wide(c, b);
        match i64::try_from(sum) {
            Ok(sum) => {
                let excess = common(sum % shared, shared);
                finish((sum / excess).into(), wide(b, d / excess))
            }
            Err(_) => {
                let excess = common((sum % i128::from(shared)) as i64, shared);
                finish(sum / i128::from(excess), wide(b, d / excess))
            }
        }
    }

    fn mul(self, other: Self) -> Result<Rational> {
        let (a, b, c, d) = (self.numerator, self.denominator, other.numerator, other.denominator);
        let (first, second) = (common(a, d), common(c, b));
        finish(wide(a / first, c / second), wide(b / second, d / first))
    }
}
