//! The logarithm of gamma beside its zeros at 1 and 2, where Stirling's series cancels.
//!
//! Inlining is forced on what runs under `with_fusion`, to give it the instructions chosen there.

use crate::elementary::estimate::{Estimate, PAIR_TOLERANCE, pair_product};
use crate::kinds::flonum::Pair;
use crate::limbs::Fusion;

/// Taylor's coefficients about `a`: digamma there, then Hurwitz's `(-1)^k zeta(k, a) / k`.
struct Series {
    slope: Pair,
    bend: Pair,
    rest: [f64; 10],
}

const AT_ONE: Series = Series {
    slope: Pair(-0.5772156649015329, 4.942915152430645e-18),
    bend: Pair(0.8224670334241132, 1.520336175199238e-17),
    rest: [
        -0.40068563438653143,
        0.27058080842778454,
        -0.20738555102867398,
        0.1695571769974082,
        -0.1440498967688461,
        0.12550966952474304,
        -0.11133426586956469,
        0.1000994575127818,
        -0.09095401714582904,
        0.083353840546109,
    ],
};

const AT_TWO: Series = Series {
    slope: Pair(0.42278433509846713, 4.942915152430645e-18),
    bend: Pair(0.3224670334241132, 1.520336175199238e-17),
    rest: [
        -0.0673523010531981,
        0.020580808427784546,
        -0.007385551028673986,
        0.0028905103307415234,
        -0.001192753911703261,
        0.0005096695247430425,
        -0.00022315475845357939,
        9.945751278180853e-5,
        -4.492623673813314e-5,
        2.050721277567069e-5,
    ],
};

/// Within this distance `h` of a zero, the terms left out are under 2^-53 of `h^3`.
const REACH: f64 = 1.0 / 32.0;

/// Bounds the error, relative to `h^3`: 2^-50.
const TOLERANCE: f64 = 4.0 * f64::EPSILON;

#[inline(always)]
pub fn estimate(x: f64, f: Fusion) -> Option<Estimate> {
    let (series, h) = if x < 1.5 { (&AT_ONE, x - 1.0) } else { (&AT_TWO, x - 2.0) };
    let far = series.rest.iter().rev().fold(0.0, |sum, &c| f.mul_add(sum, h, c));
    let turn = pair_product(series.bend, Pair(h, 0.0), f);
    let Pair(mean, error) = Pair::ordered_sum(series.slope.0, turn.0);
    let mean = Pair(mean, f.mul_add(h * h, far, error + turn.1 + series.slope.1));
    let Pair(sum, rest) = pair_product(mean, Pair(h, 0.0), f);
    let margin = h.abs() * f.mul_add(h * h, TOLERANCE, PAIR_TOLERANCE);
    (h.abs() < REACH).then_some(Estimate { sum, rest, margin })
}
