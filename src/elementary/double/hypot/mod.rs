//! The distance of a point from the origin: a root in doubles, and one correction.

use super::estimate::Estimate;
use crate::kinds::flonum::two_sum;
use crate::limbs::{Fusion, with_fusion};
use pxfm::f_hypot as surely;

/// Bounds the relative error: 2^-96. The correction is under 2^-51 and has a few roundings.
const TOLERANCE: f64 = f64::EPSILON / (1u64 << 44) as f64;

/// Only with fusion, and where the squares' errors are normal.
#[inline(always)]
pub fn quickly(x: f64, y: f64, f: Fusion) -> Option<f64> {
    let (first, second) = (x * x, y * y);
    let (norm, error) = two_sum(first, second);
    if !f.is_fused() || !(1e-200..1e200).contains(&norm) {
        return None;
    }
    let root = norm.sqrt();
    let excess =
        f.mul_add(-root, root, norm) + (error + f.mul_add(x, x, -first) + f.mul_add(y, y, -second));
    Estimate { sum: root, rest: excess * (0.5 / root), margin: root * TOLERANCE }.settle()
}

/// With IEEE 754's special cases.
#[inline(always)]
pub fn hypot(x: f64, y: f64) -> f64 {
    with_fusion(
        #[inline(always)]
        move |f| quickly(x, y, f).unwrap_or_else(|| surely(x, y)),
    )
}
