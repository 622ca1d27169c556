//! The exponential of a double, from a table of powers of two.
//!
//! Inlining is forced on what runs under `with_fusion`, to give it the instructions chosen there.

pub mod close;

use super::stages::{nearest_scaled, quickly_or};
use crate::elementary::approximate::Approximate;
use crate::elementary::estimate::ROUNDER;
use crate::elementary::tables::powers::{POWERS, STEP, STEP_BITS, STEPS};
use crate::kinds::flonum::Pair;
use crate::limbs::Fusion;

/// Up to here a result and its rounding errors are normal.
pub const LIMIT: f64 = 660.0;

/// Bounds an exponential's relative error: 2^-60. Five roundings of numbers under 2^-9, and the
/// product of `r` and the table's error, which is left out, come to 7/8 of it.
pub const TOLERANCE: f64 = f64::EPSILON / 256.0;

/// `x` as a count of steps: in a double's low bits, and as a number.
#[inline(always)]
fn count_steps(x: f64, f: Fusion) -> (u64, f64) {
    let shifted = f.mul_add(x, STEPS as f64 * std::f64::consts::LOG2_E, ROUNDER);
    (shifted.to_bits(), shifted - ROUNDER)
}

/// The exponential of `count` steps, and that double's relative error.
#[inline(always)]
fn power(count: u64) -> [f64; 2] {
    let [power, error] = POWERS[count as usize % STEPS];
    [f64::from_bits(power.to_bits().wrapping_add((count >> STEP_BITS) << 52)), error]
}

/// `x + rest` as a count of steps and what is left. `guide` is near that sum, and `rest` is short
/// of a few steps.
#[inline(always)]
pub fn reduce(x: f64, rest: f64, guide: f64, f: Fusion) -> (u64, f64) {
    let (bits, count) = count_steps(guide, f);
    (bits, f.mul_add(count, -STEP[0], x) + f.mul_add(count, -STEP[1], rest))
}

/// The exponential of what `reduce` gave, as `scale * (1 + excess)`.
#[inline(always)]
pub fn grow(count: u64, r: f64, f: Fusion) -> (f64, f64) {
    let ([scale, error], square) = (power(count), r * r);
    let far = f.mul_add(r, 1.0 / 120.0, 1.0 / 24.0);
    let series = f.mul_add(square, far, f.mul_add(r, 1.0 / 6.0, 0.5));
    (scale, f.mul_add(square, series, r + error))
}

/// A true value is within `scale * tolerance` of `scale * (1 + excess)`.
#[derive(Clone, Copy)]
pub struct Growth {
    pub scale: f64,
    pub excess: f64,
    pub tolerance: f64,
}

impl Growth {
    /// The nearest double, if that is certain.
    #[inline(always)]
    pub fn settle(self, f: Fusion) -> Option<f64> {
        let Self { scale, excess, tolerance } = self;
        let lower = f.mul_add(scale, excess - tolerance, scale);
        (lower.to_bits() == f.mul_add(scale, excess + tolerance, scale).to_bits()).then_some(lower)
    }
}

#[inline(always)]
pub fn estimate(x: f64, f: Fusion) -> Option<Growth> {
    let (count, r) = reduce(x, -0.0, x, f);
    let (scale, excess) = grow(count, r, f);
    (x.abs() < LIMIT).then_some(Growth { scale, excess, tolerance: TOLERANCE })
}

#[inline(always)]
pub fn quickly(x: f64, f: Fusion) -> Option<f64> {
    estimate(x, f)?.settle(f)
}

pub fn formula<T: Approximate>(x: f64) -> (T, i64) {
    T::exactly(x).scaled_exp()
}

#[inline(never)]
fn surely(x: f64) -> f64 {
    if x.is_nan() {
        return x + x;
    }
    close::settle(Pair(x, -0.0), 0.0, 0).unwrap_or_else(|| nearest_scaled(formula, formula, x))
}

#[inline]
pub fn exp(x: f64) -> f64 {
    quickly_or!(|f| quickly(x, f), surely(x))
}
