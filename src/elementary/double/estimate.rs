//! A quick try's result, the rounding test, and the exact pieces that tries are made of.

/// Adding this leaves the nearest integer in a double's low bits.
pub const ROUNDER: f64 = (3u64 << 51) as f64;

/// A true value is within `margin` of `sum + rest`, with room to round `rest` plus or minus that.
#[derive(Clone, Copy)]
pub struct Estimate {
    pub sum: f64,
    pub rest: f64,
    pub margin: f64,
}

impl Estimate {
    /// The nearest double, if that is certain.
    #[inline(always)]
    pub fn settle(self) -> Option<f64> {
        let lower = self.sum + (self.rest - self.margin);
        (lower == self.sum + (self.rest + self.margin)).then_some(lower)
    }
}

/// The leading 26 bits, so that the product of two is exact.
#[inline(always)]
pub fn head(x: f64) -> f64 {
    f64::from_bits(x.to_bits() & !0 << 27)
}

#[inline(always)]
pub fn is_positive_finite(x: f64) -> bool {
    (1..f64::INFINITY.to_bits()).contains(&x.to_bits())
}
