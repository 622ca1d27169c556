//! The correctly rounded logarithm of one double in the base of another.
//!
//! Both logarithms come from a table and a short series, first as quick estimates and then to
//! 2^-67. A quotient never lies on a midpoint.
//!
//! Inlining is forced on what runs under `with_fusion`, to give it the instructions chosen there.

use super::log;
use super::stages::{nearest, quickly_or, retry};
use crate::elementary::approximate::Approximate;
use crate::elementary::estimate::{Estimate, head, is_positive_finite};
use crate::limbs::Fusion;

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
    let ordinary = |x: f64| is_positive_finite(x) && x.to_bits() != 1f64.to_bits();
    if !ordinary(x) || !ordinary(base) {
        return log::log(x) / log::log(base);
    }
    retry(
        #[inline(always)]
        move |f| closer_estimate(x, base, f).settle(),
    )
    .unwrap_or_else(|| nearest(formula, formula, [x, base]))
}

/// For positive finite numbers other than 1.
#[inline(always)]
pub fn closer_estimate(x: f64, base: f64, f: Fusion) -> Estimate {
    let ((top, top_rest), (bottom, bottom_rest)) = (log::closely(x, f), log::closely(base, f));
    let inverse = 1.0 / (bottom + bottom_rest);
    let sum = head((top + top_rest) * inverse);
    let residue = f.mul_add(-sum, bottom, top) + f.mul_add(-sum, bottom_rest, top_rest);
    Estimate { sum, rest: residue * inverse, margin: sum.abs() * log::CLOSE_TOLERANCE }
}

pub fn formula<T: Approximate>([x, base]: [f64; 2]) -> T {
    log::formula::<T>(x) / log::formula(base)
}

/// IEEE 754's quotient of logarithms where one of them is zero, infinite or a NaN.
#[inline]
pub fn log_base(x: f64, base: f64) -> f64 {
    quickly_or!(|f| quickly(x, base, f), surely(x, base))
}
