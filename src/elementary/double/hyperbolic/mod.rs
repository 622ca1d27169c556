//! The hyperbolic sine, cosine and tangent of a double, from exponentials.
//!
//! Inlining is forced on what runs under `with_fusion`, to give it the instructions chosen there.

use super::exp::close::{self, Exponential};
use super::exp::{LIMIT, TOLERANCE, grow, reduce};
use super::stages::{nearest, nearest_scaled, quickly_or, retry};
use crate::elementary::approximate::Approximate;
use crate::elementary::estimate::Estimate;
use crate::kinds::flonum::Pair;
use crate::limbs::Fusion;

/// From here on, the smaller exponential is under 2^-400 of the larger.
const ONE_SIDED: f64 = 140.0;

/// From here on, the tangent is within 2^-56 of 1.
const FLAT: f64 = 20.0;

/// Twice the cosine of `x >= 0`.
#[inline(always)]
pub fn cosh_estimate(x: f64, f: Fusion) -> Option<Estimate> {
    let (count, r) = reduce(x, -0.0, x, f);
    let ((up, up_excess), (down, down_excess)) =
        (grow(count, r, f), grow(count.wrapping_neg(), -r, f));
    let sum = up + down;
    let rest = f.mul_add(up, up_excess, f.mul_add(down, down_excess, up - sum + down));
    (x < LIMIT).then_some(Estimate { sum, rest, margin: sum * (1.5 * TOLERANCE) })
}

#[inline(always)]
pub fn cosh_quickly(x: f64, f: Fusion) -> Option<f64> {
    Some(0.5 * cosh_estimate(x.abs(), f)?.settle()?)
}

/// `e^x + sign * e^-x` for `x >= 0`, from the close exponentials.
#[inline(always)]
pub fn closer_estimate(x: f64, sign: f64, f: Fusion) -> Option<Estimate> {
    let (up, down) = (Exponential::of(Pair(x, -0.0), f), Exponential::of(Pair(-x, -0.0), f));
    let Pair(line, error) = Pair::ordered_sum(up.line, sign * down.line);
    let (rest, margin) = (up.rest + sign * down.rest + error, up.margin + down.margin);
    let both = Exponential { line, rest, margin, ..up };
    (x < LIMIT).then_some(both.on(Pair::ordered_sum(up.scale, sign * down.scale), f))
}

/// Twice the sine of `x >= 0`.
#[inline(always)]
pub fn sinh_estimate(x: f64, f: Fusion) -> Option<Estimate> {
    match Estimate::odd_series(x, [1.0 / 6.0, 1.0 / 120.0, 1.0 / 5040.0], f) {
        Some(series) => Some(series.doubled()),
        None => closer_estimate(x, -1.0, f),
    }
}

#[inline(always)]
pub fn sinh_quickly(x: f64, f: Fusion) -> Option<f64> {
    Some(sinh_estimate(x.abs(), f)?.settle()? * 0.5f64.copysign(x))
}

/// For `x` from 0 to `FLAT`.
#[inline(always)]
pub fn tanh_estimate(x: f64, f: Fusion) -> Estimate {
    if let Some(series) = Estimate::odd_series(x, [-1.0 / 3.0, 2.0 / 15.0, -17.0 / 315.0], f) {
        return series;
    }
    let power = Exponential::of(Pair(2.0 * x, -0.0), f);
    let plus = |one: f64| power.on(Pair::ordered_sum(power.scale, one), f);
    plus(-1.0).over(plus(1.0), f)
}

#[inline(always)]
pub fn tanh_quickly(x: f64, f: Fusion) -> Option<f64> {
    Some(if x.abs() >= FLAT { 1.0 } else { tanh_estimate(x.abs(), f).settle()? }.copysign(x))
}

/// The sine of `x >= 0` for an index of 0, and the cosine for 1.
pub fn formula<T: Approximate>((x, index): (f64, usize)) -> (T, i64) {
    if x < ONE_SIDED {
        return (T::exactly(x).sinh_cosh()[index % 2], 0);
    }
    let (power, twos) = T::exactly(x).scaled_exp();
    (power, twos - 1)
}

pub fn tanh_formula<T: Approximate>(x: f64) -> T {
    let growth = T::exactly(2.0 * x).growth();
    growth / (growth + T::exactly(2.0))
}

#[inline(never)]
fn surely(x: f64, index: usize) -> f64 {
    if !x.is_finite() {
        return x * x;
    }
    let size = x.abs();
    if size >= ONE_SIDED
        && let Some(value) = close::settle(Pair(size, -0.0), 0.0, -1)
    {
        return value;
    }
    nearest_scaled(formula, formula, (size, index))
}

#[inline]
fn sinh_surely(x: f64) -> f64 {
    surely(x, 0).copysign(x)
}

#[inline(never)]
fn cosh_surely(x: f64) -> f64 {
    retry(
        #[inline(always)]
        move |f| closer_estimate(x.abs(), 1.0, f)?.settle(),
    )
    .map_or_else(|| surely(x, 1), |twice| 0.5 * twice)
}

#[inline(never)]
fn tanh_surely(x: f64) -> f64 {
    match x.abs() {
        size @ ..FLAT => nearest(tanh_formula, tanh_formula, size).copysign(x),
        FLAT.. => 1f64.copysign(x),
        _ => x + x,
    }
}

#[inline]
pub fn sinh(x: f64) -> f64 {
    quickly_or!(|f| sinh_quickly(x, f), sinh_surely(x))
}

#[inline]
pub fn cosh(x: f64) -> f64 {
    quickly_or!(|f| cosh_quickly(x, f), cosh_surely(x))
}

#[inline]
pub fn tanh(x: f64) -> f64 {
    quickly_or!(|f| tanh_quickly(x, f), tanh_surely(x))
}
