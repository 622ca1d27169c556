//! Rationals whose parts are both immediate: machine arithmetic, and no allocation but the result's.
//!
//! Inlining is forced so that an operation runs in one frame, with its words in registers.

use super::abreast;
use crate::error::Result;
use crate::kinds::Operation;
use crate::limbs::gcd_word;
use crate::meter::Meter;
use crate::value::{Integer, Rational};
use std::cmp::Ordering;

/// Both parts have at most 63 bits, so two cross products add up inside an `i128`. Inlined after
/// `from_halves`, the same code compiles to 64-bit arithmetic.
#[derive(Clone, Copy)]
pub struct Words {
    numerator: i64,
    denominator: i64,
}

impl Rational {
    #[inline]
    pub fn to_words(&self) -> Option<Words> {
        // It is only a shortcut.
        if cfg!(small) {
            return None;
        }
        let (numerator, denominator) = self.parts();
        Some(Words { numerator: numerator.to_small()?, denominator: denominator.to_small()? })
    }

    /// The operation on two fractions in lowest terms. For `Divide`, `c` is not zero.
    #[inline(always)]
    pub fn of_halves(
        operation: Operation,
        (a, b): (i32, i32),
        (c, d): (i32, i32),
        meter: &Meter,
    ) -> Result<Self> {
        // Widened inside, where the compiler then sees that 64 bits will do.
        #[inline(never)]
        fn sum(a: i32, b: i32, c: i32, d: i32, subtract: bool, meter: &Meter) -> Result<Rational> {
            let c = if subtract { -i64::from(c) } else { c.into() };
            Words::from_halves((a, b)).add(c, d.into(), meter)
        }
        #[inline(never)]
        fn product(a: i32, b: i32, c: i32, d: u32, meter: &Meter) -> Result<Rational> {
            Words::from_halves((a, b)).mul(c.into(), d.into(), meter)
        }
        match operation {
            Operation::Add => sum(a, b, c, d, false, meter),
            Operation::Sub => sum(a, b, c, d, true, meter),
            Operation::Mul => product(a, b, c, d.unsigned_abs(), meter),
            Operation::Divide => product(a, b, d * c.signum(), c.unsigned_abs(), meter),
        }
    }
}

#[inline]
fn wide(a: i64, b: i64) -> i128 {
    i128::from(a) * i128::from(b)
}

/// The common divisor with a positive `denominator`.
#[inline]
fn common(n: i64, denominator: i64) -> i64 {
    gcd_word(n.unsigned_abs(), denominator as u64) as i64
}

#[inline(always)]
fn finish(numerator: i128, denominator: i128, meter: &Meter) -> Result<Rational> {
    let small = |n: i128| Integer::small(n.try_into().ok()?);
    match (small(numerator), small(denominator)) {
        (Some(n), Some(d)) => Rational::from_reduced(n, d, meter),
        _ => finish_boxed(numerator, denominator, meter),
    }
}

#[inline(never)]
fn finish_boxed(numerator: i128, denominator: i128, meter: &Meter) -> Result<Rational> {
    Rational::from_reduced(
        Integer::from_i128(numerator, meter)?,
        Integer::from_i128(denominator, meter)?,
        meter,
    )
}

impl Words {
    #[inline]
    fn from_halves((numerator, denominator): (i32, i32)) -> Self {
        Self { numerator: numerator.into(), denominator: denominator.into() }
    }

    /// For `Divide`, `other` is not zero.
    #[inline(always)]
    pub fn apply(self, operation: Operation, other: Self, meter: &Meter) -> Result<Rational> {
        let (c, d) = (other.numerator, other.denominator);
        // Two steps, so that a caller that is not compiled for one operation has one copy of each.
        let (c, d) = match operation {
            Operation::Sub => (-c, d),
            Operation::Divide => (d * c.signum(), c.abs()),
            _ => (c, d),
        };
        match operation {
            Operation::Add | Operation::Sub => self.add(c, d, meter),
            Operation::Mul | Operation::Divide => self.mul(c, d, meter),
        }
    }

    /// Nothing cancels in a square.
    pub fn square(self, meter: &Meter) -> Result<Rational> {
        finish(
            wide(self.numerator, self.numerator),
            wide(self.denominator, self.denominator),
            meter,
        )
    }

    pub fn compare(self, other: Self) -> Ordering {
        wide(self.numerator, other.denominator).cmp(&wide(other.numerator, self.denominator))
    }

    #[inline(always)]
    fn add(self, c: i64, d: i64, meter: &Meter) -> Result<Rational> {
        let Self { numerator: a, denominator: b } = self;
        let shared = common(b, d);
        if shared == 1 {
            return finish(wide(a, d) + wide(c, b), wide(b, d), meter);
        }
        let b = b / shared;
        let sum = wide(a, d / shared) + wide(c, b);
        // A 128-bit division is a call, and most sums do without.
        let short = i64::try_from(sum);
        let rest = short.map_or_else(|_| (sum % i128::from(shared)) as i64, |sum| sum % shared);
        match common(rest, shared) {
            1 => finish(sum, wide(b, d), meter),
            excess => {
                let reduced =
                    short.map_or_else(|_| sum / i128::from(excess), |sum| (sum / excess).into());
                finish(reduced, wide(b, d / excess), meter)
            }
        }
    }

    #[inline(always)]
    fn mul(self, c: i64, d: i64, meter: &Meter) -> Result<Rational> {
        let Self { numerator: a, denominator: b } = self;
        let parts = [a.unsigned_abs(), d as u64, c.unsigned_abs(), b as u64];
        let (first, second) = if abreast::suits_words(parts) {
            let (first, second) = abreast::of_words(parts[0], parts[1], parts[2], parts[3]);
            (first as i64, second as i64)
        } else {
            (common(a, d), common(c, b))
        };
        finish(wide(a / first, c / second), wide(b / second, d / first), meter)
    }
}
