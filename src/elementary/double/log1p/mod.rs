//! `log(1 + x)` for a double: the logarithm of the rounded sum, corrected by what the sum lost.
//!
//! Inlining is forced on what runs under `with_fusion`, to give it the instructions chosen there.

use super::log;
use super::stages::{nearest, quickly_or};
use crate::elementary::approximate::Approximate;
use crate::elementary::estimate::Estimate;
use crate::kinds::flonum::two_sum;
use crate::limbs::Fusion;

/// Under 2^-17 the logarithm's margin, which does not shrink with `x`, would settle too little.
const SERIES_REACH: f64 = 1.0 / (1 << 17) as f64;

/// Bounds the series' error, relative to `x^2`: 2^-50.
const SERIES_TOLERANCE: f64 = 4.0 * f64::EPSILON;

/// From here on, the 1 moves the logarithm by under 2^-400.
const HUGE: f64 = 1e121;

#[inline(always)]
pub fn estimate(x: f64, f: Fusion) -> Option<Estimate> {
    if x.abs() < SERIES_REACH {
        let (square, series) = (x * x, f.mul_add(x, f.mul_add(x, -0.25, 1.0 / 3.0), -0.5));
        return Some(Estimate { sum: x, rest: square * series, margin: square * SERIES_TOLERANCE });
    }
    let (sum, lost) = two_sum(1.0, x);
    log::corrected(sum, lost / sum, f)
}

#[inline(always)]
pub fn quickly(x: f64, f: Fusion) -> Option<f64> {
    estimate(x, f)?.settle()
}

pub fn formula<T: Approximate>(x: f64) -> T {
    // Below -1/2 the sum is exact.
    if (-0.5..HUGE).contains(&x) { T::exactly(x).log1p() } else { log::formula(1.0 + x) }
}

#[inline(never)]
fn surely(x: f64) -> f64 {
    if x > -1.0 && x.is_finite() {
        nearest(formula, formula, x).copysign(x)
    } else {
        log::log(1.0 + x)
    }
}

/// With IEEE 754's special cases.
#[inline]
pub fn log1p(x: f64) -> f64 {
    quickly_or!(|f| quickly(x, f), surely(x))
}
