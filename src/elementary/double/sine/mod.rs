//! The sine and cosine of a double, from a table and a short series.
//!
//! `pxfm` stops at about 90 bits for these two, and so misrounds one argument in some 2^38. Here the
//! one in some thousands that lands too near a midpoint is settled in fixed point.

pub mod fixed_point;
pub mod reduction;

use super::estimate::{Estimate, ROUNDER, head};
use super::table::{Table, table};
use super::taylor::{POINT, split, times};
use crate::limbs::{Fusion, with_fusion};
use fixed_point::{RIGHT_ANGLE, surely};

/// The table has two to this power of steps in a turn.
pub const STEP_BITS: u32 = 9;

pub const STEPS: usize = 1 << STEP_BITS;

const QUARTER: usize = STEPS / 4;

/// Under this, an angle's count of steps has at most 26 bits.
pub const SHORT_LIMIT: f64 = (1 << 19) as f64;

/// Bounds the series' error, relative to the result times `z^2`: 2^-49. Eleven roundings, fused or
/// not, come to under 13 times 2^-53.
const SERIES_TOLERANCE: f64 = 8.0 * f64::EPSILON;

/// Bounds the roundings of numbers under 2^-25, relative to a result of half a step: 2^-67.
const TABLE_TOLERANCE: f64 = f64::EPSILON / (1 << 15) as f64;

/// Bounds the reduction's error, relative to an angle of up to `SHORT_LIMIT`: 2^-100.
const REDUCTION_TOLERANCE: f64 = f64::EPSILON / (1u64 << 48) as f64;

/// A step in radians, times 2^134.
const FIXED_STEP: u128 = {
    let [_, _, low, high, whole] = RIGHT_ANGLE;
    (whole as u128) << 127 | ((high as u128) << 64 | low as u128) >> 1
};

/// A step as 26 bits, 26 more, and the rest.
pub const STEP: [f64; 3] = {
    let unit = 1.0 / (1u128 << 127) as f64 / QUARTER as f64;
    let (tail, low) = (FIXED_STEP % (1 << 102), FIXED_STEP % (1 << 76));
    [(FIXED_STEP - tail) as f64 * unit, (tail - low) as f64 * unit, low as f64 * unit]
};

/// The sine of each step, as a multiple of 2^-26 and the rest.
static SINES: Table<[[f64; 2]; STEPS]> = table!(sines());

const fn sines() -> [[f64; 2]; STEPS] {
    let mut sines = [[0.0; 2]; STEPS];
    let mut index = 1;
    while index <= QUARTER {
        let x = ((FIXED_STEP >> STEP_BITS) * index as u128) >> (134 - STEP_BITS - POINT);
        let (mut term, mut sum, mut degree) = (x, 0, 1);
        while term > 0 {
            sum = if degree % 4 == 1 { sum + term } else { sum - term };
            degree += 2;
            term = times(term, times(x, x)) / (degree * (degree - 1));
        }
        let [high, low] = if index == QUARTER { [1.0, 0.0] } else { split(sum, 26) };
        (sines[index], sines[2 * QUARTER - index]) = ([high, low], [high, low]);
        (sines[2 * QUARTER + index], sines[STEPS - index]) = ([-high, -low], [-high, -low]);
        index += 1;
    }
    sines
}

/// The sine of `count` steps plus `quarters` right angles, in the table's two parts.
#[inline(always)]
pub fn node(count: usize, quarters: usize) -> [f64; 2] {
    SINES[count.wrapping_add(quarters * QUARTER) % STEPS]
}

/// `x >= 0` as a count of steps, and what is left in two parts. The second is under 2^-31.
#[inline(always)]
fn reduce(x: f64, f: Fusion) -> Option<(usize, f64, f64)> {
    if x < SHORT_LIMIT {
        let shifted = f.mul_add(x, STEPS as f64 / std::f64::consts::TAU, ROUNDER);
        let count = shifted - ROUNDER;
        // Exact: a multiple of 2^-60 under 2^-7, or else `x` itself.
        let left = f.mul_add(count, -STEP[1], f.mul_add(count, -STEP[0], x));
        return Some((shifted.to_bits() as usize, left, count * -STEP[2]));
    } else if !x.is_finite() {
        return None;
    }
    let [_, low, high] = reduction::fraction(x);
    let share = ((u128::from(high) << 64 | u128::from(low)) << STEP_BITS) as i128;
    let count = (high >> (64 - STEP_BITS)) as usize + usize::from(share < 0);
    let coarse = (share >> 102) as i64 as f64 / (1 << 26) as f64;
    let fine = ((share << 26) as u128 >> 65) as i64 as f64 / (1u128 << 89) as f64;
    let rest = f.mul_add(coarse, STEP[1] + STEP[2], fine * (STEP[0] + STEP[1]));
    Some((count, coarse * STEP[0], rest))
}

/// The sine of `x >= 0` plus `quarters` right angles, if `x` is finite.
#[inline(always)]
pub fn estimate(x: f64, quarters: usize, f: Fusion) -> Option<Estimate> {
    let (count, left, left_rest) = reduce(x, f)?;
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
    let reach = if x < SHORT_LIMIT { x } else { SHORT_LIMIT };
    Some(Estimate {
        sum,
        rest,
        margin: f.mul_add(sum.abs(), relative, reach * REDUCTION_TOLERANCE),
    })
}

#[inline(always)]
pub fn quickly(x: f64, quarters: usize, f: Fusion) -> Option<f64> {
    estimate(x.abs(), quarters, f).map_or(Some(f64::NAN), Estimate::settle)
}

/// Correctly rounded, and a NaN if `x` is not finite.
#[inline(always)]
fn wave(x: f64, quarters: usize, f: Fusion) -> f64 {
    quickly(x, quarters, f).unwrap_or_else(|| surely(x, quarters))
}

#[inline(always)]
pub fn sin(x: f64) -> f64 {
    with_fusion(
        #[inline(always)]
        move |f| wave(x, 0, f) * 1f64.copysign(x),
    )
}

#[inline(never)]
pub fn sin_cos(x: f64) -> (f64, f64) {
    (sin(x), cos(x))
}

#[inline(always)]
pub fn cos(x: f64) -> f64 {
    with_fusion(
        #[inline(always)]
        move |f| wave(x, 1, f),
    )
}
