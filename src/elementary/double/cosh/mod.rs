//! The hyperbolic cosine of a double, from the exponentials of it and of its negation.

use super::exp::{LIMIT, TOLERANCE, grow, reduce};
use crate::limbs::{Fusion, with_fusion};
use pxfm::f_cosh as surely;

#[inline(always)]
pub fn quickly(x: f64, f: Fusion) -> Option<f64> {
    let (count, r) = reduce(x.abs(), -0.0, x.abs(), f);
    let ((up, up_excess), (down, down_excess)) =
        (grow(count, r, f), grow(count.wrapping_neg(), -r, f));
    let sum = up + down;
    let rest = f.mul_add(up, up_excess, f.mul_add(down, down_excess, up - sum + down));
    let lower = sum + f.mul_add(sum, -1.5 * TOLERANCE, rest);
    let certain = lower.to_bits() == (sum + f.mul_add(sum, 1.5 * TOLERANCE, rest)).to_bits();
    (certain && x.abs() < LIMIT).then_some(0.5 * lower)
}

/// With IEEE 754's special cases.
#[inline(always)]
pub fn cosh(x: f64) -> f64 {
    with_fusion(
        #[inline(always)]
        move |f| quickly(x, f).unwrap_or_else(|| surely(x)),
    )
}
