//! The inverse tangent of a double, from Taylor series about a table of nodes.
//!
//! A step is at most 2^-6.5 of the distance to the poles, so the terms left out are under 2^-52 of
//! the curved part. With ten roundings, fused or not, the error is under 2^-49 of that part and
//! 2^-73 of the result.
//!
//! Inlining is forced on what runs under `with_fusion`, to give it the instructions chosen there.

pub mod angle;

use super::stages::quickly_or;
use crate::elementary::estimate::Estimate;
use crate::elementary::tables::arctangents::{NODE_SHIFT, NODES, position};
use crate::limbs::Fusion;

pub const RIGHT_ANGLE: [f64; 2] = [std::f64::consts::FRAC_PI_2, 6.123233995736766e-17];

/// `offset + sign * atan x` for `x >= 0`, if the table reaches that far.
#[inline(always)]
pub fn estimate(x: f64, sign: f64, offset: [f64; 2], f: Fusion) -> Option<Estimate> {
    // Ties go down, so `x` is at least half its node and their difference is exact.
    let rounded = (1.0 + x).to_bits().wrapping_add((1 << (NODE_SHIFT - 1)) - 1) >> NODE_SHIFT;
    let index = rounded.wrapping_sub(1f64.to_bits() >> NODE_SHIFT) as usize;
    Some(NODES.get(index)?.at(x - position(index), sign, offset, f))
}

#[inline(always)]
pub fn quickly(x: f64, f: Fusion) -> Option<f64> {
    Some(estimate(x.abs(), 1.0, [-0.0; 2], f)?.settle()?.copysign(x))
}

#[inline(never)]
fn surely(x: f64) -> f64 {
    angle::atan2(x, 1.0)
}

#[inline]
pub fn atan(x: f64) -> f64 {
    quickly_or!(|f| quickly(x, f), surely(x))
}
