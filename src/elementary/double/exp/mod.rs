//! The exponential of a double, from a table of powers of two.
//!
//! `pxfm` has it at about one and a half times the C library's cost. It takes the special cases,
//! the ends of the range, and the few results that land too near a midpoint here.

use super::estimate::ROUNDER;
use super::log::LOG_2;
use super::table::{Table, table};
use super::taylor::{POINT, times};
use crate::limbs::{Fusion, with_fusion};
use pxfm::f_exp as surely;

/// The table has two to this power of steps from 1 to 2.
pub const STEP_BITS: u32 = 8;

pub const STEPS: usize = 1 << STEP_BITS;

/// Up to here a result and its rounding errors are normal.
pub const LIMIT: f64 = 660.0;

/// Bounds an exponential's relative error: 2^-60. Five roundings of numbers under 2^-9, and the
/// product of `r` and the table's error, which is left out, come to 7/8 of it.
pub const TOLERANCE: f64 = f64::EPSILON / 256.0;

/// `log 2 / STEPS`, as 32 bits and the rest.
pub const STEP: [f64; 2] = {
    let high = f64::from_bits(LOG_2[0].to_bits() & !0 << 21);
    [high / STEPS as f64, (LOG_2[0] - high + LOG_2[1]) / STEPS as f64]
};

/// `2^(i / STEPS)`, as a double and that double's relative error.
pub static POWERS: Table<[[f64; 2]; STEPS]> = table!(powers());

const fn powers() -> [[f64; 2]; STEPS] {
    const ONE: u128 = 1 << POINT;
    let log_2 = ((LOG_2[0] * ONE as f64) as u128) + (LOG_2[1] * ONE as f64) as u128;
    let mut powers = [[0.0; 2]; STEPS];
    let mut index = 0;
    while index < STEPS {
        let x = log_2 * index as u128 / STEPS as u128;
        let (mut term, mut sum, mut k) = (ONE, 0, 1);
        while term > 0 {
            sum += term;
            term = times(term, x) / k;
            k += 1;
        }
        let high = sum as f64;
        powers[index] = [high / ONE as f64, (sum as i128 - high as i128) as f64 / high];
        index += 1;
    }
    powers
}

/// `x + rest` as a count of steps and what is left. `guide` is near that sum, and `rest` is short
/// of a few steps.
#[inline(always)]
pub fn reduce(x: f64, rest: f64, guide: f64, f: Fusion) -> (u64, f64) {
    let shifted = f.mul_add(guide, STEPS as f64 * std::f64::consts::LOG2_E, ROUNDER);
    let count = shifted - ROUNDER;
    (shifted.to_bits(), f.mul_add(count, -STEP[0], x) + f.mul_add(count, -STEP[1], rest))
}

/// The exponential of what `reduce` gave, as `scale * (1 + excess)`.
#[inline(always)]
pub fn grow(count: u64, r: f64, f: Fusion) -> (f64, f64) {
    let [power, error] = POWERS[count as usize % STEPS];
    let scale = f64::from_bits(power.to_bits().wrapping_add((count >> STEP_BITS) << 52));
    let square = r * r;
    let far = f.mul_add(r, 1.0 / 120.0, 1.0 / 24.0);
    let series = f.mul_add(square, far, f.mul_add(r, 1.0 / 6.0, 0.5));
    (scale, f.mul_add(square, series, r + error))
}

/// `scale * (1 + excess)`, if its rounding is certain.
#[inline(always)]
pub fn settle(scale: f64, excess: f64, tolerance: f64, f: Fusion) -> Option<f64> {
    let lower = f.mul_add(scale, excess - tolerance, scale);
    (lower.to_bits() == f.mul_add(scale, excess + tolerance, scale).to_bits()).then_some(lower)
}

#[inline(always)]
pub fn quickly(x: f64, f: Fusion) -> Option<f64> {
    let (count, r) = reduce(x, -0.0, x, f);
    let (scale, excess) = grow(count, r, f);
    settle(scale, excess, TOLERANCE, f).filter(|_| x.abs() < LIMIT)
}

#[inline(always)]
pub fn exp(x: f64) -> f64 {
    with_fusion(
        #[inline(always)]
        move |f| quickly(x, f).unwrap_or_else(|| surely(x)),
    )
}
