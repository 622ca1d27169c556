//! The angle of a point, from the inverse tangent of its smaller coordinate over its larger.
//!
//! Inlining is forced on what runs under `with_fusion`, to give it the instructions chosen there.

use super::RIGHT_ANGLE;
use crate::elementary::approximate::Approximate;
use crate::elementary::double::stages::{nearest, quickly_or, retry};
use crate::elementary::estimate::{Estimate, overshoot};
use crate::kinds::flonum::{Rounded, decompose, scale};
use crate::limbs::Fusion;
use std::f64::consts::{FRAC_PI_2, PI};

/// Within these bounds on the coordinates, their ratio and its remainder are normal.
const RANGE: [f64; 2] = [1e-140, 1e140];

/// An angle under 2^-60 is its tangent less 2^-121 of that, and a ratio of doubles that is no
/// midpoint is 2^-107 from any. Beside a right angle or two, it changes no rounding.
const TINY: f64 = 1.0 / (1u64 << 60) as f64;

/// For each octant above the axis: a sign, and the count of right angles that it is turned from.
const OCTANTS: [[f64; 2]; 4] = [[1.0, 0.0], [-1.0, 1.0], [-1.0, 2.0], [1.0, 1.0]];

/// For `y >= 0`.
#[inline(always)]
pub fn estimate(y: f64, x: f64, f: Fusion) -> Option<Estimate> {
    // As integers, so that neither choice is a branch and a NaN is the larger.
    let (height, width) = (y.to_bits(), x.abs().to_bits());
    let [rise, run] = [height.min(width), height.max(width)].map(f64::from_bits);
    if !(rise >= RANGE[0] && run <= RANGE[1]) {
        return None;
    }
    let octant = 2 * usize::from(x.is_sign_negative()) + usize::from(height > width);
    let ([sign, right_angles], tangent) = (OCTANTS[octant], rise / run);
    let lost = overshoot(tangent, run, rise, f) / f.mul_add(tangent, rise, run);
    let angle = super::estimate(tangent, sign, RIGHT_ANGLE.map(|part| right_angles * part), f)?;
    Some(Estimate { rest: f.mul_add(-sign, lost, angle.rest), ..angle })
}

#[inline(always)]
pub fn quickly(y: f64, x: f64, f: Fusion) -> Option<f64> {
    Some(estimate(y.abs(), x, f)?.settle()?.copysign(y))
}

pub fn formula<T: Approximate>([y, x]: [f64; 2]) -> T {
    T::atan2(T::exactly(y), T::exactly(x))
}

/// What is just under `y / x`, rounded, for positive finite numbers. Only a quotient that is a
/// midpoint of subnormals differs from a division's.
fn under_quotient(y: f64, x: f64) -> f64 {
    let ((rise, y_exponent), (run, x_exponent)) = (decompose(y), decompose(x));
    let lift = u128::from(rise).leading_zeros();
    let exponent = y_exponent - x_exponent - i64::from(lift);
    let quotient = ((u128::from(rise) << lift) - 1) / u128::from(run.max(1));
    Rounded::from_binary(false, quotient, exponent, true).value
}

/// For `y >= 0`.
fn above_axis(y: f64, x: f64) -> f64 {
    let (left, tangent) = (x.is_sign_negative(), y / x.abs());
    if y == 0.0 || x.is_infinite() && y.is_finite() {
        if left { PI } else { 0.0 }
    } else if x.is_infinite() {
        atan2(1.0, x.signum())
    } else if tangent < TINY {
        if left { PI } else { under_quotient(y, x) }
    } else if tangent > 1.0 / TINY {
        FRAC_PI_2
    } else {
        let twos = decompose(y).1;
        let [y, x] = [y, x].map(|coordinate| scale(coordinate, -twos));
        retry(
            #[inline(always)]
            move |f| quickly(y, x, f),
        )
        .unwrap_or_else(|| nearest(formula, formula, [y, x]))
    }
}

#[inline(never)]
fn surely(y: f64, x: f64) -> f64 {
    if y.is_nan() || x.is_nan() { y + x } else { above_axis(y.abs(), x).copysign(y) }
}

/// With IEEE 754's special cases.
#[inline]
pub fn atan2(y: f64, x: f64) -> f64 {
    quickly_or!(|f| quickly(y, x, f), surely(y, x))
}
