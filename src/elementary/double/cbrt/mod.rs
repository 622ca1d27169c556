//! The cube root of a double: a guess so short that its cube is exact, and a series in what that
//! cube misses by. Integers settle what lands too near a midpoint.
//!
//! Inlining is forced on what runs under `with_fusion`, to give it the instructions chosen there.

use crate::elementary::estimate::{Estimate, is_positive_finite};
use crate::kinds::flonum::decompose;
use crate::limbs::{Fusion, with_fusion};

/// Chebyshev's interpolant of the root from 1 to 2, within 2^-16.2 of it.
const GUESS: [f64; 5] = [0.5092481, 0.7117424, -0.2939541, 0.083079, -0.0101022];

const ROOTS_OF_TWOS: [f64; 3] = [1.0, 1.259921049894873, 1.5874010519681994];

/// Adding this rounds a number from 1 to 2 to 17 bits.
const SHORTENER: f64 = (1u64 << 36) as f64;

/// Bounds the error: 2^-64. The correction is under 2^-14.7 and has six roundings.
const MARGIN: f64 = f64::EPSILON / 4096.0;

/// The root of `significand * 2^twos`, for a significand from 1 to 2 and `twos < 3`.
#[inline(always)]
pub fn estimate(significand: f64, twos: usize, f: Fusion) -> Estimate {
    let (m, cube) = (significand, significand * f64::from(1 << twos));
    let (square, inverse) = (m * m, 1.0 / cube);
    let far = f.mul_add(square, GUESS[4], f.mul_add(m, GUESS[3], GUESS[2]));
    let guess = f.mul_add(square, far, f.mul_add(m, GUESS[1], GUESS[0]));
    let sum = f.mul_add(guess, ROOTS_OF_TWOS[twos], SHORTENER) - SHORTENER;
    // The root is `sum / cbrt(1 - h)`.
    let h = f.mul_add(-sum * sum, sum, cube) * inverse;
    let far = f.mul_add(h, 35.0 / 243.0, 14.0 / 81.0);
    let series = f.mul_add(h * h, far, f.mul_add(h, 2.0 / 9.0, 1.0 / 3.0));
    Estimate { sum, rest: sum * h * series, margin: MARGIN }
}

/// The nearer of the two doubles that the estimate leaves.
#[cold]
fn surely(significand: f64, twos: usize, Estimate { sum, rest, margin }: Estimate) -> f64 {
    let lower = sum + (rest - margin);
    let midpoint = u128::from(2 * decompose(lower).0 + 1);
    // The cubes have 162 bits but agree in the first 60, so their lowest 128 tell which is greater.
    let cube = u128::from(decompose(significand).0) << (107 + twos);
    if (cube.wrapping_sub(midpoint.wrapping_pow(3)) as i128) < 0 { lower } else { lower.next_up() }
}

#[inline(always)]
fn of_normal(x: f64, f: Fusion) -> f64 {
    // The bias is a multiple of three.
    let field = x.abs().to_bits() >> 52;
    let significand = f64::from_bits(x.to_bits() << 12 >> 12 | 1f64.to_bits());
    let twos = (field % 3) as usize;
    let estimate = estimate(significand, twos, f);
    let root = estimate.settle().unwrap_or_else(|| surely(significand, twos, estimate));
    root * f64::from_bits((field / 3 + 682) << 52).copysign(x)
}

#[cold]
#[inline(never)]
fn of_abnormal(x: f64) -> f64 {
    const LIFT: f64 = (1 << 18) as f64;
    if is_positive_finite(x.abs()) { cbrt(x * (LIFT * LIFT * LIFT)) / LIFT } else { x + x }
}

#[inline]
pub fn cbrt(x: f64) -> f64 {
    with_fusion(
        #[inline(always)]
        move |f| if x.is_normal() { of_normal(x, f) } else { of_abnormal(x) },
    )
}
