//! `log(1 + x)` for a double: the logarithm of the rounded sum, corrected by what the sum lost.

use super::estimate::Estimate;
use super::log;
use crate::kinds::flonum::two_sum;
use crate::limbs::{Fusion, with_fusion};
use pxfm::f_log1p as surely;

/// The correction adds one rounding to the logarithm's, for which its margin has room.
#[inline(always)]
pub fn estimate(x: f64, f: Fusion) -> Option<Estimate> {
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
