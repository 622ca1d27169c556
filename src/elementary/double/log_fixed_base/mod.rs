//! A double's logarithm in base 2 or 10: the natural one times a constant.
//!
//! Inlining is forced on what runs under `with_fusion`, to give it the instructions chosen there.

use super::stages::quickly_or;
use super::{log, log_base};
use crate::elementary::estimate::Estimate;
use crate::kinds::flonum::Pair;
use crate::limbs::Fusion;
use std::f64::consts::{LOG2_E, LOG10_E};

/// The logarithm of `e` in base 2, and in base 10.
pub const BINARY: Pair = Pair(LOG2_E, 2.0355273740931033e-17);
pub const DECIMAL: Pair = Pair(LOG10_E, 1.098319650216765e-17);

/// Only with fusion. The product adds three roundings of the rest, so the margin grows by a quarter.
#[inline(always)]
pub fn estimate(x: f64, Pair(high, low): Pair, f: Fusion) -> Option<Estimate> {
    if !f.is_fused() {
        return None;
    }
    let log = log::estimate(x, f)?;
    let sum = log.sum * high;
    let lost = f.mul_add(log.sum, low, f.mul_add(log.sum, high, -sum));
    Some(Estimate {
        sum,
        rest: f.mul_add(log.rest, high, lost),
        margin: log.margin * (1.25 * high),
    })
}

#[inline(always)]
pub fn quickly(x: f64, log_of_e: Pair, f: Fusion) -> Option<f64> {
    estimate(x, log_of_e, f)?.settle()
}

/// With IEEE 754's special cases.
#[inline]
pub fn log2(x: f64) -> f64 {
    quickly_or!(|f| quickly(x, BINARY, f), log_base::surely(x, 2.0))
}

/// With IEEE 754's special cases.
#[inline]
pub fn log10(x: f64) -> f64 {
    quickly_or!(|f| quickly(x, DECIMAL, f), log_base::surely(x, 10.0))
}
