//! The gamma function of a double, and the logarithm of its magnitude.
//!
//! `pxfm` has them at up to eight times the C library's cost, as it does not look for FMA when it
//! runs. It takes the poles, the ends of the range, and what lands too near a midpoint here.

pub mod stirling;

use super::estimate::Estimate;
use super::exp;
use super::log_base::fixed_point::{FRACTION_LIMBS, fixed_log_magnitude};
use crate::kinds::flonum::{Rounded, decompose};
use crate::limbs::{self, Fusion, wide, with_fusion};

/// `pxfm`'s logarithm of gamma can be a NaN from 2^997 on, where its products overflow.
const HUGE: f64 = 1e298;

#[inline(always)]
pub fn lgamma_quickly(x: f64, f: Fusion) -> Option<f64> {
    stirling::estimate(x, f)?.0.settle()
}

#[inline(always)]
pub fn gamma_quickly(x: f64, f: Fusion) -> Option<f64> {
    let (Estimate { sum, rest, margin }, sign) = stirling::estimate(x, f)?;
    let (count, r) = exp::reduce(sum, rest, sum + rest, f);
    let (scale, excess) = exp::grow(count, r, f);
    exp::settle(sign * scale, excess, exp::TOLERANCE + margin, f).filter(|_| sum.abs() < exp::LIMIT)
}

#[inline(never)]
fn gamma_surely(x: f64) -> f64 {
    pxfm::f_tgamma(x)
}

#[inline(never)]
fn lgamma_surely(x: f64) -> f64 {
    if !(HUGE..f64::INFINITY).contains(&x) {
        return pxfm::f_lgamma(x);
    }
    // All of the series but `x (log x - 1)` is under 2^-980 of it.
    let ((mantissa, exponent), mut log) = (decompose(x), fixed_log_magnitude(x));
    log[FRACTION_LIMBS] -= 1;
    limbs::mul_word_assign(&mut log, mantissa, 0);
    let leading = wide::join(log[FRACTION_LIMBS], log[FRACTION_LIMBS - 1]);
    Rounded::from_binary(false, leading, exponent - 64, true).value
}

/// With C's special cases.
#[inline(always)]
pub fn gamma(x: f64) -> f64 {
    with_fusion(
        #[inline(always)]
        move |f| gamma_quickly(x, f).unwrap_or_else(|| gamma_surely(x)),
    )
}

/// `log |gamma x|`, with C's special cases.
#[inline(always)]
pub fn lgamma(x: f64) -> f64 {
    with_fusion(
        #[inline(always)]
        move |f| lgamma_quickly(x, f).unwrap_or_else(|| lgamma_surely(x)),
    )
}
