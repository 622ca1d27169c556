//! A pair of doubles with a radius, its field operations, and the rounding tests.

use crate::elementary::estimate::ROUNDER;
use crate::elementary::nearest::Nearest;
use crate::kinds::flonum::{Pair, Rounded, decompose, scale};
use std::ops::{Add, Div, Mul, Neg, Sub};

pub const fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((1023 + exponent) as u64) << 52)
}

/// Bounds the relative error of one operation on pairs.
pub const ROUNDING: f64 = power_of_two(-101);
/// Bounds what an underflow in a product or a quotient loses.
pub const UNDERFLOW: f64 = power_of_two(-1010);
/// A radius up to this share of a value moves a function by its slope times the radius, give or
/// take what `INFLATION` allows.
pub const NARROW: f64 = power_of_two(-30);
/// Covers the second-order terms that radii leave out, and their own roundings.
const INFLATION: f64 = 1.01;
/// A part of a complex result with this relative error is within 0.51 ulp once it is rounded.
const PART_TOLERANCE: f64 = power_of_two(-60);

/// The reals within `radius` of `pair`.
#[derive(Clone, Copy)]
pub struct Wide {
    pub(super) pair: Pair,
    pub(super) radius: f64,
}

impl Wide {
    pub const ZERO: Self = Self::exactly(0.0);
    pub const ONE: Self = Self::exactly(1.0);
    /// What never settles, and makes every result that it enters the same.
    pub const UNKNOWN: Self = Self { pair: Pair(f64::NAN, f64::NAN), radius: f64::NAN };

    pub const fn exactly(x: f64) -> Self {
        Self { pair: Pair(x, 0.0), radius: 0.0 }
    }

    /// A constant, given as the nearest pair.
    pub fn constant(pair: Pair) -> Self {
        Self::rounded(pair, 0.0)
    }

    /// The result of one operation on pairs, which was within `radius` before it was rounded.
    #[inline]
    pub(super) fn rounded(pair: Pair, radius: f64) -> Self {
        Self { pair, radius: radius + ROUNDING * pair.0.abs() }
    }

    /// The double nearest the middle.
    pub fn leading(self) -> f64 {
        self.pair.0
    }

    /// The two doubles of the middle, and the radius.
    pub fn parts(self) -> [f64; 3] {
        [self.pair.0, self.pair.1, self.radius]
    }

    pub(super) fn size(self) -> f64 {
        self.pair.0.abs()
    }

    /// Whether it is the single point zero.
    pub fn is_zero(self) -> bool {
        self.size() + self.radius == 0.0
    }

    /// Whether the radius is small beside the value, which is then not zero.
    pub fn is_narrow(self) -> bool {
        self.radius < NARROW * self.size()
    }

    /// Times a power of two that takes nothing out of the normal range.
    #[inline]
    pub fn times(self, power_of_two: f64) -> Self {
        Self { pair: self.pair.times(power_of_two), radius: self.radius * power_of_two.abs() }
    }

    pub fn abs(self) -> Self {
        self.negate_if(self.pair.0 < 0.0)
    }

    pub fn negate_if(self, negate: bool) -> Self {
        if negate { -self } else { self }
    }

    #[inline]
    fn sum(self, other: Self) -> Self {
        let radius = self.radius + other.radius + ROUNDING * (self.size() + other.size());
        Self { pair: self.pair + other.pair, radius }
    }

    #[inline]
    fn product(self, other: Self) -> Self {
        let spread = (self.size() + self.radius) * other.radius + other.size() * self.radius;
        let lost = if self.is_zero() || other.is_zero() { 0.0 } else { UNDERFLOW };
        Self::rounded(self.pair * other.pair, spread + lost)
    }

    /// `a b + c d`, in one call.
    #[inline(never)]
    pub fn dot(a: &Self, b: &Self, c: &Self, d: &Self) -> Self {
        a.product(*b).sum(c.product(*d))
    }

    #[inline(never)]
    pub fn sqrt(self) -> Self {
        if self.is_zero() {
            return Self::ZERO;
        } else if !self.is_narrow() {
            return Self::UNKNOWN;
        }
        let root = self.pair.sqrt();
        Self::rounded(root, self.radius / (2.0 * root.0))
    }

    /// For a narrow value near 1: one of Newton's steps from `guess`, the leading double's root.
    pub fn cbrt(self, guess: f64) -> Self {
        let Pair(high, low) = self.pair;
        let square = Pair::product(guess, guess);
        let (cube, slope) = (square * Pair(guess, 0.0), 3.0 * square.0);
        let step = (high - cube.0 + (low - cube.1)) / slope;
        Self::rounded(Pair::ordered_sum(guess, step), self.radius / slope)
    }

    /// The middle of a positive value near 1 to 62 bits, as a word and the exponent of its unit.
    pub fn nearest_word(self) -> (u64, i64) {
        const SPARE_BITS: i64 = 9;
        let (mantissa, exponent) = decompose(self.pair.0);
        let units = self.pair.1 * power_of_two(SPARE_BITS - exponent) + ROUNDER - ROUNDER;
        ((mantissa << SPARE_BITS).wrapping_add_signed(units as i64), exponent - SPARE_BITS)
    }

    fn margin(self) -> f64 {
        INFLATION * self.radius + ROUNDING * self.size()
    }

    fn is_in_range(self) -> bool {
        (power_of_two(-940)..f64::MAX).contains(&self.size())
    }

    /// The nearest double, if that is certain and normal.
    pub fn settle(self) -> Option<f64> {
        let (Pair(high, low), margin) = (self.pair, self.margin());
        let lower = high + (low - margin);
        (lower == high + (low + margin) && self.is_in_range()).then_some(lower)
    }

    /// The value times `2^twos`, rounded, if the side of the rounding is certain too.
    pub fn settle_scaled(self, twos: i64) -> Option<Rounded> {
        const SPARE_BITS: i64 = 10;
        let Pair(high, low) = self.pair;
        self.settle().filter(|&value| value == high && low.abs() > self.margin())?;
        let (mantissa, exponent) = decompose(high);
        let lean = if (low < 0.0) == (high < 0.0) { 1 } else { -1 };
        let nudged = (mantissa << SPARE_BITS).wrapping_add_signed(lean);
        Some(Rounded::from_word(high < 0.0, nudged, exponent - SPARE_BITS + twos, false))
    }

    /// `settle_scaled`, also beside a double. There the side cannot be told, but only a result
    /// beside a midpoint of subnormals needs it.
    pub fn nearest_scaled(self, twos: i64) -> Option<Nearest> {
        if let Some(rounded) = self.settle_scaled(twos) {
            return Some(rounded.into());
        }
        let near = self.settle()?;
        let value = scale(near, twos);
        let certain = value.abs() > f64::MIN_POSITIVE
            || scale(near.next_down(), twos) == scale(near.next_up(), twos);
        certain.then(|| Nearest::new(value, false))
    }

    /// A double that will do for a part of a complex result.
    pub fn settle_part(self) -> Option<f64> {
        let close = self.margin() < PART_TOLERANCE * self.size() && self.is_in_range();
        (close || self.is_zero()).then_some(self.pair.0 + 0.0)
    }
}

/// The polynomial whose coefficients, lowest first, are `heads` and then `tail`. The tail's terms
/// are so small that doubles will do for them.
#[inline]
pub fn polynomial(z: Pair, heads: &[Pair], tail: &[f64]) -> Pair {
    let far = tail.iter().rev().copied().reduce(|sum, c| sum * z.0 + c).unwrap_or(0.0);
    heads.iter().rev().fold(Pair(far, 0.0), |sum, &head| plus_product(head, z, sum))
}

/// `base + x y`, where the product is the smaller or the base is zero. The second double of the
/// result may pass half an ulp of the first, which then need not wait for it.
#[inline]
pub fn plus_product(base: Pair, x: Pair, y: Pair) -> Pair {
    let Pair(product, error) = Pair::product(x.0, y.0);
    let Pair(high, low) = Pair::ordered_sum(base.0, product);
    Pair(high, (low + (base.1 + error)) + (x.0 * y.1 + x.1 * y.0))
}

impl Neg for Wide {
    type Output = Self;

    fn neg(self) -> Self {
        self.times(-1.0)
    }
}

impl Add for Wide {
    type Output = Self;

    #[inline(never)]
    fn add(self, other: Self) -> Self {
        self.sum(other)
    }
}

impl Sub for Wide {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Wide {
    type Output = Self;

    #[inline(never)]
    fn mul(self, other: Self) -> Self {
        self.product(other)
    }
}

impl Div for Wide {
    type Output = Self;

    #[inline(never)]
    fn div(self, other: Self) -> Self {
        if !other.is_narrow() {
            return Self::UNKNOWN;
        }
        let quotient = self.pair / other.pair;
        let lost = if self.is_zero() { 0.0 } else { UNDERFLOW };
        Self::rounded(
            quotient,
            (self.radius + lost + quotient.0.abs() * other.radius) / other.size() + lost,
        )
    }
}
