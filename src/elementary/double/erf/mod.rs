//! The error function of a double and its complement, from Taylor series about tables of nodes.
//!
//! `pxfm` has them at five times the C library's cost, as it does not look for FMA when it runs.
//! It takes the ends of the range, and what lands too near a midpoint here.

mod nodes;

use super::estimate::{Estimate, ROUNDER, head};
use super::exp;
use crate::limbs::{Fusion, with_fusion};
use nodes::{CENTER, NODE_SHIFT, STEPS, TAIL, tail_position};

/// From here on, the rounding errors of a series about zero are normal.
const LEAST: f64 = 1e-280;

/// Bounds the terms that a series up to 1 leaves out, relative to `x`: 2^-65.
const CENTER_TOLERANCE: f64 = f64::EPSILON / 8192.0;

/// The terms that a later series leaves out are under 2^-47.5 of its curved part, so its error is
/// under this many times its own margin.
const TAIL_INFLATION: f64 = 5.0;

/// Covers the roundings of a tail's difference from 1 or 2: 2^-100.
const DIFFERENCE_TOLERANCE: f64 = f64::EPSILON / (1u64 << 48) as f64;

/// `offset + sign * erf x`, for `x` up to 1.
#[inline(always)]
fn center(x: f64, sign: f64, offset: f64, f: Fusion) -> Option<Estimate> {
    let shifted = f.mul_add(x, STEPS as f64, ROUNDER);
    let node = CENTER.get(shifted.to_bits() as u8 as usize).filter(|_| x >= LEAST)?;
    let near =
        node.at(f.mul_add(shifted - ROUNDER, -1.0 / STEPS as f64, x), sign, [offset, 0.0], f);
    Some(Estimate { margin: f.mul_add(x, CENTER_TOLERANCE, near.margin), ..near })
}

/// `erfc x`, for `x` from 1 to the table's end.
#[inline(always)]
fn tail(x: f64, f: Fusion) -> Option<Estimate> {
    let rounded = (1.0 + x).to_bits().wrapping_add(1 << (NODE_SHIFT - 1)) >> NODE_SHIFT;
    let index = usize::try_from(rounded.wrapping_sub(2f64.to_bits() >> NODE_SHIFT)).ok()?;
    let smooth = TAIL.get(index)?.at(tail_position(index) - x, 1.0, [-0.0; 2], f);
    let short = head(x);
    let (count, r) = exp::reduce(-short * short, (short - x) * (short + x), -x * x, f);
    let (scale, excess) = exp::grow(count, r, f);
    let (scale_head, smooth_head) = (head(scale), head(smooth.sum));
    let (sum, whole) = (scale_head * smooth_head, smooth.sum + smooth.rest);
    let low = scale_head * (smooth.sum - smooth_head + smooth.rest);
    let rest = f.mul_add(f.mul_add(scale, excess, scale - scale_head), whole, low);
    // The product's own roundings come to less than the exponential's error.
    let margin = f.mul_add(sum, 2.0 * exp::TOLERANCE, TAIL_INFLATION * scale * smooth.margin);
    Some(Estimate { sum, rest, margin })
}

/// `offset + sign * erf x`, which must not be negative, for `x >= 0` and an offset of 0 or 1.
#[inline(always)]
pub fn estimate(x: f64, sign: f64, offset: f64, f: Fusion) -> Option<Estimate> {
    if x < 1.0 {
        return center(x, sign, offset, f);
    }
    let (tail, limit) = (tail(x, f)?, offset + sign);
    let sum = f.mul_add(-sign, tail.sum, limit);
    let rest = f.mul_add(-sign, tail.rest, f.mul_add(-sign, tail.sum, limit - sum));
    Some(Estimate { sum, rest, margin: f.mul_add(limit, DIFFERENCE_TOLERANCE, tail.margin) })
}

#[inline(always)]
pub fn erf_quickly(x: f64, f: Fusion) -> Option<f64> {
    Some(estimate(x.abs(), 1.0, 0.0, f)?.settle()?.copysign(x))
}

#[inline(always)]
pub fn erfc_quickly(x: f64, f: Fusion) -> Option<f64> {
    estimate(x.abs(), 1f64.copysign(-x), 1.0, f)?.settle()
}

#[inline(never)]
fn erf_surely(x: f64) -> f64 {
    pxfm::f_erf(x)
}

#[inline(never)]
fn erfc_surely(x: f64) -> f64 {
    pxfm::f_erfc(x)
}

#[inline(always)]
pub fn erf(x: f64) -> f64 {
    with_fusion(
        #[inline(always)]
        move |f| erf_quickly(x, f).unwrap_or_else(|| erf_surely(x)),
    )
}

#[inline(always)]
pub fn erfc(x: f64) -> f64 {
    with_fusion(
        #[inline(always)]
        move |f| erfc_quickly(x, f).unwrap_or_else(|| erfc_surely(x)),
    )
}
