//! The correctly rounded logarithm of one double in the base of another, with no allocation.
//!
//! Both logarithms come from a table and a short series, first as quick estimates and then to
//! 2^-67. The one quotient in some thousands that lands too near a midpoint is settled in 384-bit
//! fixed point. A quotient never lies on a midpoint, and among the 2^126 pairs none is expected
//! within 2^-200 of one.

pub mod fixed_point;

use super::estimate::{Estimate, head, is_positive_finite};
use super::log;
use crate::limbs::{Fusion, with_fusion};
use fixed_point::is_past_midpoint;

/// Bounds the quotient's relative error: 2^-66.
const TOLERANCE: f64 = f64::EPSILON / 16384.0;

/// Only with fusion, which keeps the residue's roundings under an eighth of the logarithms'
/// margins; those have over a third to spare. A base of 1 gives NaNs, which never settle.
#[inline(always)]
pub fn estimate(x: f64, base: f64, f: Fusion) -> Option<Estimate> {
    if !f.is_fused() {
        return None;
    }
    let (top, bottom) = (log::estimate(x, f)?, log::estimate(base, f)?);
    let inverse = 1.0 / (bottom.sum + bottom.rest);
    let sum = (top.sum + top.rest) * inverse;
    let residue = f.mul_add(-sum, bottom.sum, top.sum) + f.mul_add(-sum, bottom.rest, top.rest);
    let margin = f.mul_add(sum.abs(), bottom.margin, top.margin) * inverse.abs();
    Some(Estimate { sum, rest: residue * inverse, margin })
}

#[inline(always)]
pub fn quickly(x: f64, base: f64, f: Fusion) -> Option<f64> {
    estimate(x, base, f)?.settle()
}

#[cold]
#[inline(never)]
pub fn surely(x: f64, base: f64) -> f64 {
    with_fusion(
        #[inline(always)]
        move |f| quotient(x, base, f),
    )
}

#[inline(always)]
fn quotient(x: f64, base: f64, f: Fusion) -> f64 {
    let ordinary = |x: f64| is_positive_finite(x) && x.to_bits() != 1f64.to_bits();
    if !ordinary(x) || !ordinary(base) {
        return pxfm::f_log(x) / pxfm::f_log(base);
    }
    let ((top, top_rest), (bottom, bottom_rest)) = (log::closely(x, f), log::closely(base, f));
    let inverse = 1.0 / (bottom + bottom_rest);
    let guess = head((top + top_rest) * inverse);
    let residue = f.mul_add(-guess, bottom, top) + f.mul_add(-guess, bottom_rest, top_rest);
    let margin = guess * TOLERANCE;
    let inner = guess + f.mul_add(residue, inverse, -margin);
    let outer = guess + f.mul_add(residue, inverse, margin);
    if inner == outer || !is_past_midpoint(x, base, inner) { inner } else { outer }
}

/// IEEE 754's quotient of logarithms where one of them is zero, infinite or a NaN.
#[inline(always)]
pub fn log_base(x: f64, base: f64) -> f64 {
    with_fusion(
        #[inline(always)]
        move |f| quickly(x, base, f).unwrap_or_else(|| surely(x, base)),
    )
}
