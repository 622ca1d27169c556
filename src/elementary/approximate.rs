//! What the later stages' formulas need of an arithmetic, so that each is written once.

use std::ops::{Add, Div, Mul, Neg, Sub};

/// Two to this power takes any factor that a formula has out of a double's range.
pub const OUT_OF_RANGE: i64 = 4096;

pub trait Approximate:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    const ONE: Self;
    const PI: Self;
    /// A series may stop at two to minus this.
    const BITS: i64;

    /// For a finite `x`.
    fn exactly(x: f64) -> Self;

    /// A double near the value.
    fn leading(self) -> f64;

    /// Times a power of two.
    fn times(self, power_of_two: f64) -> Self;

    /// Allows for terms that a series left out, of up to that size in all.
    fn give_or_take(self, error: f64) -> Self;

    fn sqrt(self) -> Self;

    /// The exponential as a number near 1, and the power of two that scales it back. Far outside a
    /// double's range, that is 1 and plus or minus `OUT_OF_RANGE`.
    fn scaled_exp(self) -> (Self, i64);

    /// `e^x - 1`, up to 640 in size.
    fn growth(self) -> Self;

    /// The logarithm of the value times `2^twos`. Beside 1 only its absolute error is small.
    fn log_scaled(self, twos: i64) -> Self;

    /// `log(1 + t)`.
    fn log1p(self) -> Self;

    /// For up to a right angle.
    fn sin(self) -> Self;

    /// For a finite `x >= 0` of any size.
    fn sin_cos_of_double(x: f64) -> [Self; 2];

    /// The angle of a point `(x, y)` other than the origin, where `y >= 0`.
    fn atan2(y: Self, x: Self) -> Self;

    /// `x - 1`, with no error where bits cancel.
    fn less_one(x: f64) -> Self {
        if (0.5..=2.0).contains(&x) { Self::exactly(x - 1.0) } else { Self::exactly(x) - Self::ONE }
    }

    #[inline(never)]
    fn sinh_cosh(self) -> [Self; 2] {
        let sign = if self.leading() < 0.0 { -1.0 } else { 1.0 };
        let growth = self.times(sign).growth();
        let power = growth + Self::ONE;
        let inverse = Self::ONE / power;
        [(growth + growth * inverse).times(0.5 * sign), (power + inverse).times(0.5)]
    }

    /// For a value that is not negative.
    fn asinh(self) -> Self {
        let square = self * self;
        (self + square / ((square + Self::ONE).sqrt() + Self::ONE)).log1p()
    }
}
