//! Two to the power of a double, from the exponential's table.
//!
//! Inlining is forced on what runs under `with_fusion`, to give it the instructions chosen there.

use super::exp::{Growth, LIMIT, TOLERANCE, grow};
use super::pow;
use super::stages::quickly_or;
use crate::elementary::estimate::ROUNDER;
use crate::elementary::tables::powers::STEPS;
use crate::limbs::Fusion;
use std::f64::consts::{LN_2, LOG2_E};

// Out of line, it would be compiled without the fused instructions.
#[inline(always)]
pub fn estimate(x: f64, f: Fusion) -> Option<Growth> {
    const STEP_ROUNDER: f64 = ROUNDER / STEPS as f64;
    let shifted = x + STEP_ROUNDER;
    let (scale, excess) = grow(shifted.to_bits(), (x - (shifted - STEP_ROUNDER)) * LN_2, f);
    // The error of `LN_2` adds under 2^-64 to an exponential's.
    let tolerance = TOLERANCE * 17.0 / 16.0;
    (x.abs() < LIMIT * LOG2_E).then_some(Growth { scale, excess, tolerance })
}

/// With C's special cases.
#[inline]
pub fn exp2(x: f64) -> f64 {
    quickly_or!(|f| estimate(x, f).and_then(|e| e.settle(f)), pow::surely(2.0, x))
}
