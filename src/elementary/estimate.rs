//! A quick try's result, the rounding test, and the exact pieces that tries are made of.
//!
//! Inlining is forced on what runs under `with_fusion`, to give it the instructions chosen there.

use crate::kinds::flonum::{Pair, scale};
use crate::limbs::Fusion;

/// Adding this leaves the nearest integer in a double's low bits.
pub const ROUNDER: f64 = (3u64 << 51) as f64;

/// Covers the roundings of a sum's second double: 2^-100.
pub const PAIR_TOLERANCE: f64 = f64::EPSILON / (1u64 << 48) as f64;

/// A true value is within `margin` of `sum + rest`, with room to round `rest` plus or minus that.
#[derive(Clone, Copy)]
pub struct Estimate {
    pub sum: f64,
    pub rest: f64,
    pub margin: f64,
}

impl Estimate {
    /// The nearest double, if that is certain.
    #[inline]
    pub fn settle(self) -> Option<f64> {
        let lower = self.sum + (self.rest - self.margin);
        (lower == self.sum + (self.rest + self.margin)).then_some(lower)
    }

    /// `settle` of a positive value times `2^twos`, which may overflow or be subnormal.
    #[inline(never)]
    pub fn settle_scaled(self, twos: i64) -> Option<f64> {
        let value = scale(self.settle()?, twos);
        if value > f64::MIN_POSITIVE {
            return Some(value);
        }
        // Past the least normal, doubles are as far apart as subnormals are.
        let least = scale(f64::MIN_POSITIVE, -twos);
        let Pair(sum, error) = Pair::sum(least, self.sum);
        let raised =
            Self { sum, rest: self.rest + error, margin: self.margin + least * PAIR_TOLERANCE };
        Some(scale(raised.settle()? - least, twos))
    }

    /// `x + c[0] x^3 + c[1] x^5 + c[2] x^7`, if `x >= 0` is under 2^-9. The coefficients, and those
    /// left out, are at most 1/3, so the error is under 2^-51 of `x^3`.
    #[inline(always)]
    pub fn odd_series(x: f64, c: [f64; 3], f: Fusion) -> Option<Self> {
        let square = x * x;
        let (cube, series) = (square * x, f.mul_add(square, f.mul_add(square, c[2], c[1]), c[0]));
        let margin = cube * (2.0 * f64::EPSILON);
        (x < 1.0 / 512.0).then_some(Self { sum: x, rest: cube * series, margin })
    }

    #[inline]
    pub fn doubled(self) -> Self {
        Self { sum: 2.0 * self.sum, rest: 2.0 * self.rest, margin: 2.0 * self.margin }
    }

    /// For a `sum` that is the larger part, or zero.
    #[inline]
    fn pair(self) -> Pair {
        Pair::ordered_sum(self.sum, self.rest)
    }

    /// The quotient. A margin must be over 2^-96 of its value, to cover the roundings here.
    #[inline(always)]
    pub fn over(self, divisor: Self, f: Fusion) -> Self {
        let (a, b) = (self.pair(), divisor.pair());
        let inverse = 1.0 / b.0;
        let sum = a.0 * inverse;
        let residue = f.mul_add(-sum, b.1, a.1) - overshoot(sum, b.0, a.0, f);
        let margin = f.mul_add(sum.abs(), divisor.margin, self.margin) * inverse.abs();
        Self { sum, rest: residue * inverse, margin }
    }
}

/// The leading 26 bits, so that the product of two is exact.
#[inline]
pub fn head(x: f64) -> f64 {
    f64::from_bits(x.to_bits() & !0 << 27)
}

#[inline]
pub fn is_positive_finite(x: f64) -> bool {
    (1..f64::INFINITY.to_bits()).contains(&x.to_bits())
}

/// `a * b - near`, where `near` is within 2^-26 of the product, barring overflow and underflow.
/// Without fusion this is Dekker's product.
#[inline(always)]
pub fn overshoot(a: f64, b: f64, near: f64, f: Fusion) -> f64 {
    if f.is_fused() {
        return f.mul_add(a, b, -near);
    }
    let [a_head, b_head] = [a, b].map(|x| head(f64::from_bits(x.to_bits().wrapping_add(1 << 26))));
    let (a_tail, b_tail) = (a - a_head, b - b_head);
    a_head * b_head - near + a_head * b_tail + a_tail * b_head + a_tail * b_tail
}

/// `a * b` and its rounding error.
#[inline(always)]
pub fn exact_product(a: f64, b: f64, f: Fusion) -> Pair {
    Pair(a * b, overshoot(a, b, a * b, f))
}

/// `a * b`, to 2^-103 of it.
#[inline(always)]
pub fn pair_product(a: Pair, b: Pair, f: Fusion) -> Pair {
    let Pair(high, low) = exact_product(a.0, b.0, f);
    Pair(high, f.mul_add(a.0, b.1, f.mul_add(a.1, b.0, low)))
}
