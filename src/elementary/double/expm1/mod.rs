//! `e^x - 1` for a double, from the close exponential.
//!
//! Inlining is forced on what runs under `with_fusion`, to give it the instructions chosen there.

use super::exp::close::Exponential;
use super::exp::{LIMIT, exp};
use super::stages::{nearest, quickly_or};
use crate::elementary::approximate::Approximate;
use crate::elementary::estimate::Estimate;
use crate::kinds::flonum::Pair;
use crate::limbs::Fusion;

/// Under 2^-17 four terms of the series will do.
const SERIES_REACH: f64 = 1.0 / (1 << 17) as f64;

/// Bounds their error, relative to `x^2`: 2^-51.
const SERIES_TOLERANCE: f64 = 2.0 * f64::EPSILON;

/// Past this in size, the smaller of the exponential and 1 is under 2^-860 of the other.
const FAR: f64 = 600.0;

#[inline(always)]
pub fn estimate(x: f64, f: Fusion) -> Option<Estimate> {
    if x.abs() < SERIES_REACH {
        let (square, series) = (x * x, f.mul_add(x, f.mul_add(x, 1.0 / 24.0, 1.0 / 6.0), 0.5));
        return Some(Estimate { sum: x, rest: square * series, margin: square * SERIES_TOLERANCE });
    }
    let power = Exponential::of(Pair(x, -0.0), f);
    (x.abs() < LIMIT).then_some(power.on(Pair::sum(power.scale, -1.0), f))
}

#[inline(always)]
pub fn quickly(x: f64, f: Fusion) -> Option<f64> {
    Some(estimate(x, f)?.settle()?.copysign(x))
}

pub fn formula<T: Approximate>(x: f64) -> T {
    T::exactly(x).growth()
}

#[inline(never)]
fn surely(x: f64) -> f64 {
    match x {
        _ if x.abs() < FAR => nearest(formula, formula, x).copysign(x),
        ..0.0 => -1.0,
        _ => exp(x),
    }
}

/// With IEEE 754's special cases.
#[inline]
pub fn expm1(x: f64) -> f64 {
    quickly_or!(|f| quickly(x, f), surely(x))
}
