//! The tangent of a double, as the quotient of its sine and cosine.
//!
//! Inlining is forced on what runs under `with_fusion`, to give it the instructions chosen there.

use super::sine::{of_reduced, reduce};
use super::stages::{nearest, quickly_or};
use crate::elementary::approximate::Approximate;
use crate::elementary::estimate::Estimate;
use crate::limbs::Fusion;

/// For a finite `x >= 0`.
#[inline(always)]
pub fn estimate(x: f64, f: Fusion) -> Option<Estimate> {
    if let Some(series) = Estimate::odd_series(x, [1.0 / 3.0, 2.0 / 15.0, 17.0 / 315.0], f) {
        return Some(series);
    }
    let reduced = reduce(x, f)?;
    Some(of_reduced(reduced, 0, f).over(of_reduced(reduced, 1, f), f))
}

#[inline(always)]
pub fn quickly(x: f64, f: Fusion) -> Option<f64> {
    Some(estimate(x.abs(), f)?.settle()? * 1f64.copysign(x))
}

pub fn formula<T: Approximate>(x: f64) -> T {
    let [sin, cos] = T::sin_cos_of_double(x);
    sin / cos
}

#[inline(never)]
fn surely(x: f64) -> f64 {
    if x.is_finite() { nearest(formula, formula, x.abs()) * 1f64.copysign(x) } else { f64::NAN }
}

/// With IEEE 754's special cases.
#[inline]
pub fn tan(x: f64) -> f64 {
    quickly_or!(|f| quickly(x, f), surely(x))
}
