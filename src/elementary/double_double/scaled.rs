//! Pairs with an exponent of their own, so that nothing overflows or underflows.

use super::wide::{Wide, power_of_two};
use crate::elementary::approximate::Approximate;
use std::ops::{Add, Div, Mul, Neg, Sub};

/// A term this many doublings below another is within the other's bound on one rounding.
const NEGLIGIBLE_TWOS: i64 = 110;
/// The exponent of a zero, far below any other.
const NO_EXPONENT: i64 = -1 << 40;
/// Past here, the reciprocal of an exponential is negligible beside it.
const ONE_SIDED: f64 = 50.0;

/// `wide * 2^twos`, where `wide` is zero, unknown, or narrow and from 1 to 2 in size.
#[derive(Clone, Copy)]
pub struct Scaled {
    wide: Wide,
    twos: i64,
}

impl Scaled {
    pub const ONE: Self = Self { wide: Wide::ONE, twos: 0 };
    const ZERO: Self = Self { wide: Wide::ZERO, twos: NO_EXPONENT };
    const UNKNOWN: Self = Self { wide: Wide::UNKNOWN, twos: 0 };

    /// For a `wide` that is far from both ends of the range.
    #[inline(never)]
    fn new(wide: Wide, twos: i64) -> Self {
        if !wide.is_narrow() {
            return if wide.is_zero() { Self::ZERO } else { Self::UNKNOWN };
        }
        let own = (wide.size().to_bits() >> 52) as i64 - 1023;
        Self { wide: wide.times(power_of_two(-own)), twos: twos + own }
    }

    #[inline(never)]
    fn both([first, second]: &[Wide; 2]) -> [Self; 2] {
        [Self::new(*first, 0), Self::new(*second, 0)]
    }

    /// For a finite `x`.
    #[inline(never)]
    pub fn exactly(x: f64) -> Self {
        let twos = if x.abs() < 1.0 { -200 } else { 200 };
        Self::new(Wide::exactly(x * power_of_two(-twos)), twos)
    }

    /// `1 - x`, with no error where bits cancel.
    #[inline(never)]
    pub fn below_one(x: f64) -> Self {
        if (0.5..=2.0).contains(&x) { Self::exactly(1.0 - x) } else { Self::ONE - Self::exactly(x) }
    }

    /// Times `2^twos`.
    pub fn shifted(self, twos: i64) -> Self {
        Self { twos: self.twos + twos, ..self }
    }

    pub fn negate_if(self, negate: bool) -> Self {
        Self { wide: self.wide.negate_if(negate), ..self }
    }

    fn is_negligible(&self) -> bool {
        self.twos < -NEGLIGIBLE_TWOS
    }

    /// Allows for a negligible term that was left out.
    fn nearly(self) -> Self {
        Self { wide: Wide::rounded(self.wide.pair, self.wide.radius), ..self }
    }

    /// The value in units of `2^twos`, or some other value that is as negligible or as huge.
    fn in_units(&self, twos: i64) -> Wide {
        self.wide.times(power_of_two(
            (self.twos - twos).clamp(-2 * NEGLIGIBLE_TWOS, 2 * NEGLIGIBLE_TWOS),
        ))
    }

    /// `a b + c d`.
    #[inline(never)]
    pub fn dot(a: &Self, b: &Self, c: &Self, d: &Self) -> Self {
        let twos = (a.twos + b.twos).max(c.twos + d.twos);
        Self::new(
            Wide::dot(&a.in_units(twos - b.twos), &b.wide, &c.in_units(twos - d.twos), &d.wide),
            twos,
        )
    }

    #[inline(never)]
    pub fn sqrt(self) -> Self {
        Self::new(self.in_units(self.twos & !1).sqrt(), self.twos >> 1)
    }

    #[inline(never)]
    pub fn log(self) -> Self {
        Self::new(self.wide.log_scaled(self.twos), 0)
    }

    /// `log(1 + t)`.
    #[inline(never)]
    pub fn log1p(self) -> Self {
        match self.twos {
            _ if self.is_negligible() => self.nearly(),
            NEGLIGIBLE_TWOS.. => self.nearly().log(),
            _ => Self::new(self.in_units(0).log1p(), 0),
        }
    }

    /// Past 3000, where no factor that a formula has brings it back into range, some other number
    /// that is as far out.
    #[inline(never)]
    pub fn exp(self) -> Self {
        let x = self.in_units(0);
        if x.size() < 700.0 {
            let (wide, twos) = x.scaled_exp();
            return Self::new(wide, twos);
        }
        let (root, twos) = x.times(0.25).scaled_exp();
        let square = root * root;
        Self::new(square * square, 4 * twos)
    }

    /// For a finite `x >= 0`.
    #[inline(never)]
    pub fn sinh_cosh_of_double(x: f64) -> [Self; 2] {
        let scaled = Self::exactly(x);
        if scaled.is_negligible() {
            return [scaled.nearly(), Self::ONE.nearly()];
        } else if x > ONE_SIDED {
            return [scaled.exp().shifted(-1).nearly(); 2];
        }
        Self::both(&Wide::exactly(x).sinh_cosh())
    }

    #[inline(never)]
    pub fn sin_cos(self) -> [Self; 2] {
        if self.is_negligible() {
            return [self.nearly(), Self::ONE.nearly()];
        }
        Self::both(&self.in_units(0).sin_cos())
    }

    /// For a finite `x >= 0`.
    #[inline(never)]
    pub fn sin_cos_of_double(x: f64) -> [Self; 2] {
        if x < 1.0 {
            return Self::exactly(x).sin_cos();
        }
        Self::both(&Wide::sin_cos_of_double(x))
    }

    /// The angle of the point `(x, y)`. A zero `y` lies above the cut.
    #[inline(never)]
    pub fn atan2(y: &Self, x: &Self) -> Self {
        if y.twos - x.twos < -NEGLIGIBLE_TWOS && x.wide.leading() > 0.0 {
            return (*y / *x).nearly();
        }
        Self::new(Wide::atan2(y.in_units(x.twos), x.wide), 0)
    }

    /// The nearest double, if that is certain. An exact zero has no sign.
    #[inline(never)]
    pub fn settle(&self) -> Option<f64> {
        match self.twos {
            -1000..1000 => Some(self.wide.settle()? * power_of_two(self.twos)),
            _ if self.wide.is_zero() => Some(0.0),
            _ => Some(self.wide.nearest_scaled(self.twos)?.value),
        }
    }
}

impl Neg for Scaled {
    type Output = Self;

    fn neg(self) -> Self {
        self.negate_if(true)
    }
}

impl Add for Scaled {
    type Output = Self;

    #[inline(never)]
    fn add(self, other: Self) -> Self {
        let twos = self.twos.max(other.twos);
        Self::new(self.in_units(twos) + other.in_units(twos), twos)
    }
}

impl Sub for Scaled {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Scaled {
    type Output = Self;

    #[inline(never)]
    fn mul(self, other: Self) -> Self {
        Self::new(self.wide * other.wide, self.twos + other.twos)
    }
}

impl Div for Scaled {
    type Output = Self;

    #[inline(never)]
    fn div(self, other: Self) -> Self {
        Self::new(self.wide / other.wide, self.twos - other.twos)
    }
}
