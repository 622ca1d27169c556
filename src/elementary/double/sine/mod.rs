//! The sine and cosine of a double, from a table and a short series.
//!
//! Inlining is forced on what runs under `with_fusion`, to give it the instructions chosen there.

use super::stages::{nearest, quickly_or};
use crate::elementary::approximate::Approximate;
use crate::elementary::estimate::{Estimate, ROUNDER, head};
use crate::elementary::tables::sines::{SHORT_LIMIT, STEP, STEP_BITS, STEPS, node};
use crate::elementary::tables::turns;
use crate::limbs::Fusion;

/// Bounds the series' error, relative to the result times `z^2`: 2^-49. Eleven roundings, fused or
/// not, come to under 13 times 2^-53.
const SERIES_TOLERANCE: f64 = 8.0 * f64::EPSILON;

/// Bounds the roundings of numbers under 2^-25, relative to a result of half a step: 2^-67.
const TABLE_TOLERANCE: f64 = f64::EPSILON / (1 << 15) as f64;

/// Bounds the reduction's error, relative to an angle of up to `SHORT_LIMIT`: 2^-100.
const REDUCTION_TOLERANCE: f64 = f64::EPSILON / (1u64 << 48) as f64;

/// `x >= 0` as a count of steps, what is left in two parts, and a bound on their error. The second
/// part is under 2^-31.
#[inline(always)]
pub fn reduce(x: f64, f: Fusion) -> Option<(usize, f64, f64, f64)> {
    if x < SHORT_LIMIT {
        let shifted = f.mul_add(x, STEPS as f64 / std::f64::consts::TAU, ROUNDER);
        let count = shifted - ROUNDER;
        // Exact: a multiple of 2^-60 under 2^-7, or else `x` itself.
        let left = f.mul_add(count, -STEP[1], f.mul_add(count, -STEP[0], x));
        return Some((shifted.to_bits() as usize, left, count * -STEP[2], x * REDUCTION_TOLERANCE));
    } else if !x.is_finite() {
        return None;
    }
    let [_, low, high] = turns::fraction(x);
    let share = ((u128::from(high) << 64 | u128::from(low)) << STEP_BITS) as i128;
    let count = (high >> (64 - STEP_BITS)) as usize + usize::from(share < 0);
    let coarse = (share >> 102) as i64 as f64 / (1 << 26) as f64;
    let fine = ((share << 26) as u128 >> 65) as i64 as f64 / (1u128 << 89) as f64;
    let rest = f.mul_add(coarse, STEP[1] + STEP[2], fine * (STEP[0] + STEP[1]));
    Some((count, coarse * STEP[0], rest, SHORT_LIMIT * REDUCTION_TOLERANCE))
}

/// The sine of what `reduce` gave plus `quarters` right angles.
#[inline(always)]
pub fn of_reduced(reduced: (usize, f64, f64, f64), quarters: usize, f: Fusion) -> Estimate {
    let (count, left, left_rest, error) = reduced;
    let ([sin, sin_rest], [cos, cos_rest]) = (node(count, quarters), node(count, quarters + 1));
    let (z, left_head) = (left + left_rest, head(left));
    let square = z * z;
    let even = f.mul_add(square, f.mul_add(square, -1.0 / 720.0, 1.0 / 24.0), -0.5);
    let odd = f.mul_add(square, f.mul_add(square, -1.0 / 5040.0, 1.0 / 120.0), -1.0 / 6.0);
    let curve = f.mul_add(sin + sin_rest, even, (cos + cos_rest) * z * odd);
    let line = cos * left_head;
    let sum = sin + line;
    let small = f.mul_add(cos, left - left_head + left_rest, f.mul_add(cos_rest, z, sin_rest));
    let rest = f.mul_add(square, curve, sin - sum + line + small);
    let relative = f.mul_add(square, SERIES_TOLERANCE, TABLE_TOLERANCE);
    Estimate { sum, rest, margin: f.mul_add(sum.abs(), relative, error) }
}

/// The sine of `x >= 0` plus `quarters` right angles, if `x` is finite.
#[inline(always)]
pub fn estimate(x: f64, quarters: usize, f: Fusion) -> Option<Estimate> {
    Some(of_reduced(reduce(x, f)?, quarters, f))
}

#[inline(always)]
pub fn quickly(x: f64, quarters: usize, f: Fusion) -> Option<f64> {
    estimate(x.abs(), quarters, f).map_or(Some(f64::NAN), Estimate::settle)
}

#[inline(always)]
pub fn sin_quickly(x: f64, f: Fusion) -> Option<f64> {
    Some(quickly(x, 0, f)? * 1f64.copysign(x))
}

/// For up to one right angle more.
pub fn formula<T: Approximate>((x, quarters): (f64, usize)) -> T {
    T::sin_cos_of_double(x)[quarters % 2]
}

#[cold]
#[inline(never)]
fn surely(x: f64, quarters: usize) -> f64 {
    if x.is_finite() { nearest(formula, formula, (x.abs(), quarters)) } else { f64::NAN }
}

#[inline]
pub fn sin(x: f64) -> f64 {
    quickly_or!(|f| sin_quickly(x, f), surely(x, 0) * 1f64.copysign(x))
}

#[inline(never)]
pub fn sin_cos(x: f64) -> (f64, f64) {
    (sin(x), cos(x))
}

#[inline]
pub fn cos(x: f64) -> f64 {
    quickly_or!(|f| quickly(x, 1, f), surely(x, 1))
}
