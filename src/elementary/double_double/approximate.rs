//! Pairs, as the arithmetic of the doubles' second stage.

use super::Wide;
use crate::elementary::approximate::Approximate;

impl Approximate for Wide {
    const ONE: Self = Self::ONE;
    const PI: Self = Self::PI;
    const BITS: i64 = 82;

    fn exactly(x: f64) -> Self {
        Self::exactly(x)
    }

    fn leading(self) -> f64 {
        self.leading()
    }

    fn times(self, power_of_two: f64) -> Self {
        self.times(power_of_two)
    }

    fn give_or_take(self, error: f64) -> Self {
        Self { radius: self.radius + error, ..self }
    }

    fn sqrt(self) -> Self {
        self.sqrt()
    }

    fn scaled_exp(self) -> (Self, i64) {
        self.scaled_exp()
    }

    fn growth(self) -> Self {
        self.growth()
    }

    fn log_scaled(self, twos: i64) -> Self {
        self.log_scaled(twos)
    }

    fn log1p(self) -> Self {
        self.log1p()
    }

    fn sin(self) -> Self {
        self.sin_cos()[0]
    }

    fn sin_cos_of_double(x: f64) -> [Self; 2] {
        Self::sin_cos_of_double(x)
    }

    fn atan2(y: Self, x: Self) -> Self {
        Self::atan2(y, x)
    }
}
