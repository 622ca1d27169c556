//! A power of doubles, as the exponential of a logarithm that has 14 bits to spare.

use super::estimate::{head, is_positive_finite};
use super::exp::{LIMIT, TOLERANCE, grow, reduce, settle};
use super::log::closely;
use crate::limbs::{Fusion, with_fusion};
use pxfm::f_pow as surely;

/// Bounds the error of `y log x`, relative to that product: 2^-66.
const LOG_TOLERANCE: f64 = f64::EPSILON / 16384.0;

#[inline(always)]
pub fn quickly(x: f64, y: f64, f: Fusion) -> Option<f64> {
    if !is_positive_finite(x) {
        return None;
    }
    let ((log, log_rest), y_head) = (closely(x, f), head(y));
    let (product, rest) = (y_head * log, f.mul_add(y, log_rest, (y - y_head) * log));
    let whole = product + rest;
    let (count, r) = reduce(product, rest, whole, f);
    let (scale, excess) = grow(count, r, f);
    let tolerance = f.mul_add(whole.abs(), LOG_TOLERANCE, TOLERANCE);
    settle(scale, excess, tolerance, f).filter(|_| whole.abs() < LIMIT)
}

/// With IEEE 754's special cases.
#[inline(always)]
pub fn pow(x: f64, y: f64) -> f64 {
    with_fusion(
        #[inline(always)]
        move |f| quickly(x, y, f).unwrap_or_else(|| surely(x, y)),
    )
}
