//! Complex numbers.

use super::wide::Wide;
use crate::error::Result;
use crate::kinds::complex::Complex;
use crate::kinds::flonum::Pair;
use crate::kinds::real::Real;
use crate::meter::Meter;
use std::ops::{Div, Mul};

/// The real and the imaginary part.
#[derive(Clone, Copy)]
pub struct Point(pub Wide, pub Wide);

impl Point {
    pub const ONE: Self = Self(Wide::ONE, Wide::ZERO);

    pub fn of(z: Complex) -> Self {
        Self(Wide::of_real(z.re), Wide::of_real(z.im))
    }

    pub fn settle(self) -> Option<[f64; 2]> {
        Some([self.0.settle_part()?, self.1.settle_part()?])
    }

    pub fn stretch(self, factor: Wide) -> Self {
        Self(self.0 * factor, self.1 * factor)
    }

    pub fn conjugate_if(self, conjugate: bool) -> Self {
        Self(self.0, self.1.negate_if(conjugate))
    }

    pub fn norm(self) -> Wide {
        Wide::dot(&self.0, &self.0, &self.1, &self.1)
    }

    /// The principal root, for an imaginary part that is not negative.
    pub fn sqrt(self) -> Self {
        let Self(x, y) = self;
        let large = (self.norm().sqrt() + x.abs()).times(0.5).sqrt();
        let small = (y / large).times(0.5);
        if x.leading() < 0.0 { Self(small, large) } else { Self(large, small) }
    }

    /// The principal logarithm. A zero imaginary part lies above the cut, whatever its sign.
    pub fn log(self) -> Self {
        let Self(x, y) = self;
        let norm = self.norm();
        let re = if x.radius + y.radius == 0.0 && (norm.leading() - 1.0).abs() < 1e-6 {
            Wide::rounded(Pair::norm_less_one(x.pair.0, y.pair.0), 0.0).log1p()
        } else {
            norm.log_scaled(0)
        };
        let on_axis = !cfg!(small) && y.is_zero() && x.leading() > 0.0 && x.radius == 0.0;
        Self(re.times(0.5), if on_axis { Wide::ZERO } else { Wide::atan2(y, x) })
    }

    /// `log` of a number that is not zero, and of any size if it is an exact real.
    pub fn log_of(z: Complex, meter: &Meter) -> Result<Self> {
        let angle = if z.re.sign_like() < 0.0 { Wide::PI } else { Wide::ZERO };
        Ok(match z.re {
            Real::Exact(q) if z.is_real() => Self(Wide::log_of_rational(q, meter)?, angle),
            _ => Self::of(z).log(),
        })
    }

    pub fn exp(self) -> Self {
        let [sin, cos] = self.1.sin_cos();
        Self(cos, sin).stretch(self.0.exp())
    }

    /// For `count >= 1`.
    pub fn pow(self, count: u64) -> Self {
        (0..count.ilog2()).rev().fold(self, |Self(a, b), bit| {
            let square = Self(Wide::dot(&a, &a, &-b, &b), (a * b).times(2.0));
            if count >> bit & 1 == 1 { square * self } else { square }
        })
    }
}

impl Mul for Point {
    type Output = Self;

    fn mul(self, Self(c, d): Self) -> Self {
        let Self(a, b) = self;
        if d.is_zero() {
            self.stretch(c)
        } else {
            Self(Wide::dot(&a, &c, &-b, &d), Wide::dot(&a, &d, &b, &c))
        }
    }
}

impl Div for Point {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        if other.1.is_zero() {
            return Self(self.0 / other.0, self.1 / other.0);
        }
        let (Self(re, im), norm) = (self * other.conjugate_if(true), other.norm());
        Self(re / norm, im / norm)
    }
}
