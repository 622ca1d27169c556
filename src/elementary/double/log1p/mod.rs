//! `log(1 + x)` for a double: the logarithm of the rounded sum, corrected by what the sum lost.

use super::estimate::Estimate;
use super::log;
use crate::kinds::flonum::two_sum;
use crate::limbs::{Fusion, with_fusion};
use pxfm::f_log1p as surely;

/// Under 2^-17 the logarithm's margin, which does not shrink with `x`, would settle too little.
const SERIES_REACH: f64 = 1.0 / (1 << 17) as f64;

/// Bounds the series' error, relative to `x^2`: 2^-50.
const SERIES_TOLERANCE: f64 = 4.0 * f64::EPSILON;

#[inline(always)]
pub fn estimate(x: f64, f: Fusion) -> Option<Estimate> {
    if x.abs() < SERIES_REACH {
        let (square, series) = (x * x, f.mul_add(x, f.mul_add(x, -0.25, 1.0 / 3.0), -0.5));
        return Some(Estimate { sum: x, rest: square * series, margin: square * SERIES_TOLERANCE });
    }
    // The correction adds one rounding to the logarithm's, for which its margin has room.
    let (sum, lost) = two_sum(1.0, x);
    let log = log::estimate(sum, f)?;
    Some(Estimate { rest: log.rest + lost / sum, ..log })
}

#[inline(always)]
pub fn quickly(x: f64, f: Fusion) -> Option<f64> {
    estimate(x, f)?.settle()
}

/// With IEEE 754's special cases.
#[inline(always)]
pub fn log1p(x: f64) -> f64 {
    with_fusion(
        #[inline(always)]
        move |f| quickly(x, f).unwrap_or_else(|| surely(x)),
    )
}
