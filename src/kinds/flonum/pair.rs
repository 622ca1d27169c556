//! Double-double arithmetic, for numbers far from both ends of the range.

use super::{two_product, two_sum};
use crate::limbs::fused_mul_add;
#[cfg(freestanding)]
use crate::system::Float as _;
use std::ops::{Add, Div, Mul};

/// A sum of two doubles, the first being that sum rounded.
#[derive(Clone, Copy)]
pub struct Pair(pub f64, pub f64);

impl Pair {
    #[inline]
    pub fn sum(x: f64, y: f64) -> Self {
        let (high, low) = two_sum(x, y);
        Self(high, low)
    }

    /// `sum` in half the steps, for `|x| >= |y|` or a zero `x` (Dekker's Fast2Sum).
    #[inline]
    pub fn ordered_sum(x: f64, y: f64) -> Self {
        let high = x + y;
        Self(high, y - (high - x))
    }

    #[inline]
    pub fn product(x: f64, y: f64) -> Self {
        let (high, low) = two_product(x, y);
        Self(high, low)
    }

    /// `a b + c d`, with a relative error near 2^-104 however much cancels.
    #[inline]
    pub fn dot(a: f64, b: f64, c: f64, d: f64) -> Self {
        let (first, second) = (Self::product(a, b), Self::product(c, d));
        let (high, low) = (Self::sum(first.0, second.0), Self::sum(first.1, second.1));
        let Self(sum, error) = Self::sum(high.0, high.1 + low.0);
        Self::sum(sum, error + low.1)
    }

    /// `x^2 + y^2 - 1`, with a relative error near 2^-104 however much cancels. The terms are first
    /// made into ones that do not overlap (Shewchuk's Grow-Expansion).
    pub fn norm_less_one(x: f64, y: f64) -> Self {
        let (first, second) = (Self::product(x, x), Self::product(y, y));
        let mut terms = [first.1, first.0, second.1, second.0, -1.0];
        for next in 2..terms.len() {
            for index in 0..next {
                (terms[next], terms[index]) = two_sum(terms[next], terms[index]);
            }
        }
        terms.into_iter().fold(Self(0.0, 0.0), |sum, term| sum + Self(term, 0.0))
    }

    #[inline]
    pub fn times(self, power_of_two: f64) -> Self {
        Self(self.0 * power_of_two, self.1 * power_of_two)
    }

    #[inline]
    pub fn sqrt(self) -> Self {
        let root = self.0.sqrt();
        Self::ordered_sum(root, (fused_mul_add(-root, root, self.0) + self.1) / (2.0 * root))
    }
}

impl Add for Pair {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        let Self(high, low) = Self::sum(self.0, other.0);
        Self::sum(high, low + self.1 + other.1)
    }
}

impl Mul for Pair {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        let Self(high, low) = Self::product(self.0, other.0);
        Self::ordered_sum(high, low + (self.0 * other.1 + self.1 * other.0))
    }
}

impl Div for Pair {
    type Output = Self;

    #[inline]
    fn div(self, other: Self) -> Self {
        let guess = self.0 / other.0;
        Self::ordered_sum(
            guess,
            (fused_mul_add(-guess, other.0, self.0) + self.1 - guess * other.1) / other.0,
        )
    }
}
