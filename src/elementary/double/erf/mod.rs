//! The error function of a double and its complement, from Taylor series about tables of nodes.
//!
//! Inlining is forced on what runs under `with_fusion`, to give it the instructions chosen there.

pub mod formulas;
mod nodes;

use super::exp::close::{self, Exponential};
use super::stages::{nearest_scaled, quickly_or, retry};
use crate::elementary::estimate::{Estimate, PAIR_TOLERANCE, ROUNDER, exact_product};
use crate::kinds::flonum::Pair;
use crate::limbs::Fusion;
use nodes::{CENTER, NODE_SHIFT, STEPS, TAIL, tail_position};

/// From here on, the rounding errors of a series about zero are normal.
const LEAST: f64 = 1e-280;

/// Bounds the terms that a series up to 1 leaves out, relative to `x`: 2^-72.
const CENTER_TOLERANCE: f64 = f64::EPSILON / (1 << 20) as f64;

/// Bounds the relative error from a later series' 63-bit ratios, and the exponential's: 2^-64.
const TAIL_TOLERANCE: f64 = f64::EPSILON / 4096.0;

/// From here on, the complement is under 2^-55.
const FLAT: f64 = 6.0;

/// From here on, the rounding errors of the complement are not all normal.
const FAR: f64 = 25.0;

/// From here on, the complement rounds to zero.
const VANISHING: f64 = 27.3;

/// `offset + sign * erf x`, for `x` up to 1.
#[inline(always)]
fn center(x: f64, sign: f64, offset: f64, f: Fusion) -> Option<Estimate> {
    let shifted = f.mul_add(x, STEPS as f64, ROUNDER);
    let node = CENTER.get(shifted.to_bits() as u8 as usize).filter(|_| x >= LEAST)?;
    let near =
        node.at(f.mul_add(shifted - ROUNDER, -1.0 / STEPS as f64, x), sign, [offset, 0.0], f);
    Some(Estimate { margin: f.mul_add(x, CENTER_TOLERANCE, near.margin), ..near })
}

/// `erfc x` from 1 to the table's end, scaled as `bell` is, which estimates `e^(-x^2)`.
#[inline(always)]
fn tail(x: f64, bell: Estimate, f: Fusion) -> Option<Estimate> {
    let rounded = (1.0 + x).to_bits().wrapping_add(1 << (NODE_SHIFT - 1)) >> NODE_SHIFT;
    let index = usize::try_from(rounded.wrapping_sub(2f64.to_bits() >> NODE_SHIFT)).ok()?;
    let smooth = TAIL.get(index)?.at(tail_position(index) - x, 1.0, [-0.0; 2], f);
    let (Pair(sum, error), whole) =
        (exact_product(bell.sum, smooth.sum, f), smooth.sum + smooth.rest);
    let rest = f.mul_add(bell.rest, whole, f.mul_add(bell.sum, smooth.rest, error));
    Some(Estimate { sum, rest, margin: f.mul_add(sum, TAIL_TOLERANCE, bell.sum * smooth.margin) })
}

/// `offset + sign * erf x`, which must not be negative, for `x >= 0` and an offset of 0 or 1.
#[inline(always)]
pub fn estimate(x: f64, sign: f64, offset: f64, f: Fusion) -> Option<Estimate> {
    if x < 1.0 {
        return center(x, sign, offset, f);
    }
    let bell = Exponential::of(exact_product(-x, x, f), f).estimate(0.0, f);
    let (tail, limit) = (tail(x, bell, f).filter(|_| x < FAR)?, offset + sign);
    let sum = f.mul_add(-sign, tail.sum, limit);
    let rest = f.mul_add(-sign, tail.rest, f.mul_add(-sign, tail.sum, limit - sum));
    Some(Estimate { sum, rest, margin: f.mul_add(limit, PAIR_TOLERANCE, tail.margin) })
}

/// `erfc x` and a power of two, for `x` from 1 to `VANISHING`.
#[inline(always)]
pub fn scaled_tail(x: f64, f: Fusion) -> Option<(Estimate, i64)> {
    let (bell, twos) = close::scaled(exact_product(-x, x, f), 0.0, f);
    Some((tail(x, bell, f)?, twos))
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
    match x.abs() {
        0.0 => x,
        size @ ..FLAT => nearest_scaled(formulas::erf, formulas::erf, size).copysign(x),
        FLAT.. => 1f64.copysign(x),
        _ => x + x,
    }
}

#[inline(never)]
fn erfc_surely(x: f64) -> f64 {
    match x {
        _ if x.abs() < LEAST => 1.0,
        _ if x <= -FLAT => 2.0,
        ..FAR => nearest_scaled(formulas::erfc, formulas::erfc, x),
        FAR..VANISHING => retry(
            #[inline(always)]
            move |f| scaled_tail(x, f),
        )
        .and_then(|(tail, twos)| tail.settle_scaled(twos))
        .unwrap_or_else(|| nearest_scaled(formulas::erfc, formulas::erfc, x)),
        VANISHING.. => 0.0,
        _ => x + x,
    }
}

#[inline]
pub fn erf(x: f64) -> f64 {
    quickly_or!(|f| erf_quickly(x, f), erf_surely(x))
}

#[inline]
pub fn erfc(x: f64) -> f64 {
    quickly_or!(|f| erfc_quickly(x, f), erfc_surely(x))
}
