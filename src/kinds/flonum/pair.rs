//! Double-double arithmetic, for numbers far from both ends of the range.

use super::{two_product, two_sum};
use std::ops::{Add, Div, Mul};

/// A sum of two doubles, the first being that sum rounded.
#[derive(Clone, Copy)]
pub struct Pair(pub f64, pub f64);

impl Pair {
    pub fn sum(x: f64, y: f64) -> Self {
        let (high, low) = two_sum(x, y);
        Self(high, low)
    }

    pub fn product(x: f64, y: f64) -> Self {
        let (high, low) = two_product(x, y);
        Self(high, low)
    }

    /// `a b + c d`, with a relative error near 2^-104 however much cancels.
    pub fn dot(a: f64, b: f64, c: f64, d: f64) -> Self {
        let (first, second) = (Self::product(a, b), Self::product(c, d));
        let (high, low) = (Self::sum(first.0, second.0), Self::sum(first.1, second.1));
        let Self(sum, error) = Self::sum(high.0, high.1 + low.0);
        Self::sum(sum, error + low.1)
    }

    pub fn times(self, power_of_two: f64) -> Self {
        Self(self.0 * power_of_two, self.1 * power_of_two)
    }

    pub fn sqrt(self) -> Self {
        let root = self.0.sqrt();
        Self::sum(root, ((-root).mul_add(root, self.0) + self.1) / (2.0 * root))
    }
}

impl Add for Pair {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let Self(high, low) = Self::sum(self.0, other.0);
        Self::sum(high, low + self.1 + other.1)
    }
}

impl Mul for Pair {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let Self(high, low) = Self::product(self.0, other.0);
        Self::sum(high, low + (self.0 * other.1 + self.1 * other.0))
    }
}

impl Div for Pair {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        let guess = self.0 / other.0;
        Self::sum(guess, ((-guess).mul_add(other.0, self.0) + self.1 - guess * other.1) / other.0)
    }
}
