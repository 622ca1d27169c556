//! The inverse hyperbolic functions of a double: the logarithm of a rounded number, corrected by
//! what the rounding lost.
//!
//! Inlining is forced on what runs under `with_fusion`, to give it the instructions chosen there.

use super::log;
use super::stages::{nearest, quickly_or};
use crate::elementary::approximate::Approximate;
use crate::elementary::estimate::{Estimate, exact_product, overshoot};
use crate::kinds::flonum::Pair;
use crate::limbs::Fusion;
#[cfg(freestanding)]
use crate::system::Float as _;

/// From here on, the sine's and the cosine's inverses are within 2^-400 of `log 2x`.
const HUGE: f64 = 1e61;

/// Up to here, `2x` is a double.
const HALF_RANGE: f64 = f64::MAX / 2.0;

/// `log(x + sqrt(x^2 + one))`, for `x >= 0` and a `one` of either sign.
#[inline(always)]
fn log_past_root(x: f64, one: f64, f: Fusion) -> Option<Estimate> {
    let square = exact_product(x, x, f);
    let Pair(norm, lost) = Pair::sum(square.0, one);
    let root = if f.is_fused() { f.mul_add(x, x, one) } else { norm + square.1 }.sqrt();
    let residue = lost + square.1 - overshoot(root, root, norm, f);
    let Pair(sum, error) =
        if one > 0.0 { Pair::ordered_sum(root, x) } else { Pair::ordered_sum(x, root) };
    let correction = f.mul_add(0.5, residue, root * error) / (root * sum);
    log::corrected(sum, correction, f).filter(|_| x < HUGE)
}

/// For `x >= 0`.
#[inline(always)]
pub fn asinh_estimate(x: f64, f: Fusion) -> Option<Estimate> {
    if let Some(series) = Estimate::odd_series(x, [-1.0 / 6.0, 3.0 / 40.0, -5.0 / 112.0], f) {
        return Some(series);
    }
    log_past_root(x, 1.0, f)
}

#[inline(always)]
pub fn acosh_estimate(x: f64, f: Fusion) -> Option<Estimate> {
    log_past_root(x, -1.0, f).filter(|_| x > 1.0)
}

/// Twice the value at `x >= 0`.
#[inline(always)]
pub fn atanh_estimate(x: f64, f: Fusion) -> Option<Estimate> {
    if let Some(series) = Estimate::odd_series(x, [1.0 / 3.0, 0.2, 1.0 / 7.0], f) {
        return Some(series.doubled());
    }
    let (top, bottom) = (Pair::ordered_sum(1.0, x), Pair::ordered_sum(1.0, -x));
    let ratio = top.0 / bottom.0;
    let residue = f.mul_add(-ratio, bottom.1, top.1) - overshoot(ratio, bottom.0, top.0, f);
    log::corrected(ratio, residue / top.0, f)
}

#[inline(always)]
pub fn asinh_quickly(x: f64, f: Fusion) -> Option<f64> {
    Some(asinh_estimate(x.abs(), f)?.settle()?.copysign(x))
}

#[inline(always)]
pub fn acosh_quickly(x: f64, f: Fusion) -> Option<f64> {
    acosh_estimate(x, f)?.settle()
}

#[inline(always)]
pub fn atanh_quickly(x: f64, f: Fusion) -> Option<f64> {
    Some(atanh_estimate(x.abs(), f)?.settle()? * 0.5f64.copysign(x))
}

pub fn asinh_formula<T: Approximate>(x: f64) -> T {
    if x < HUGE { T::exactly(x).asinh() } else { log::of_multiple(x, 1) }
}

pub fn acosh_formula<T: Approximate>(x: f64) -> T {
    if x >= HUGE {
        return log::of_multiple(x, 1);
    }
    let excess = T::less_one(x);
    (excess + (excess * (T::exactly(x) + T::ONE)).sqrt()).log1p()
}

pub fn atanh_formula<T: Approximate>(x: f64) -> T {
    (T::exactly(-2.0 * x) / T::less_one(x)).log1p().times(0.5)
}

#[inline(never)]
fn asinh_surely(x: f64) -> f64 {
    match x.abs() {
        size @ HUGE..HALF_RANGE => log::log(2.0 * size).copysign(x),
        size if size.is_finite() => nearest(asinh_formula, asinh_formula, size).copysign(x),
        _ => x + x,
    }
}

#[inline(never)]
fn acosh_surely(x: f64) -> f64 {
    match x {
        ..1.0 => f64::NAN,
        1.0 => 0.0,
        HUGE..HALF_RANGE => log::log(2.0 * x),
        _ if x.is_finite() => nearest(acosh_formula, acosh_formula, x),
        _ => x + x,
    }
}

#[inline(never)]
fn atanh_surely(x: f64) -> f64 {
    match x.abs() {
        size @ ..1.0 => nearest(atanh_formula, atanh_formula, size).copysign(x),
        1.0 => f64::INFINITY.copysign(x),
        _ => x + f64::NAN,
    }
}

#[inline]
pub fn asinh(x: f64) -> f64 {
    quickly_or!(|f| asinh_quickly(x, f), asinh_surely(x))
}

#[inline]
pub fn acosh(x: f64) -> f64 {
    quickly_or!(|f| acosh_quickly(x, f), acosh_surely(x))
}

#[inline]
pub fn atanh(x: f64) -> f64 {
    quickly_or!(|f| atanh_quickly(x, f), atanh_surely(x))
}
