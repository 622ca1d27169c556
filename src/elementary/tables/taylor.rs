//! A function's Taylor series about one node of a table.

use crate::elementary::estimate::{Estimate, head};
use crate::limbs::Fusion;

/// A table is worked out in integers, with this many bits after the point.
pub const POINT: u32 = 96;

/// A node's value has a head that is a multiple of two to minus this, as an offset must.
pub const HEAD_BITS: u32 = 50;

/// Twice a bound on the error of the series' curved part, relative to that part: 2^-49.
const CURVE_TOLERANCE: f64 = 8.0 * f64::EPSILON;

/// Bounds every other error, relative to the result: 2^-72.
const LINE_TOLERANCE: f64 = f64::EPSILON / (1 << 20) as f64;

#[derive(Clone, Copy)]
pub struct Node {
    /// These two are each a short head and the rest.
    pub value: [f64; 2],
    pub slope: [f64; 2],
    /// The coefficients from the second power on.
    pub curve: [f64; 8],
}

/// The product of two numbers under 4 in a table's fixed point.
pub const fn times(a: u128, b: u128) -> u128 {
    const HALF: u32 = POINT / 2;
    let (a_low, b_low) = (a % (1 << HALF), b % (1 << HALF));
    (a >> HALF) * (b >> HALF) + (((a >> HALF) * b_low + a_low * (b >> HALF)) >> HALF)
}

/// `fixed` as a multiple of `2^-bits`, and the rest.
pub const fn split(fixed: u128, bits: u32) -> [f64; 2] {
    let (low, unit) = (fixed % (1 << (POINT - bits)), (1u128 << POINT) as f64);
    [(fixed - low) as f64 / unit, low as f64 / unit]
}

impl Node {
    pub const ZERO: Self = Self { value: [0.0; 2], slope: [0.0; 2], curve: [0.0; 8] };

    /// `offset + sign * y`, which must not be negative, for the value `y` at `h` past the node.
    // To be compiled with the instructions that `with_fusion` chose.
    #[inline(always)]
    pub fn at(&self, h: f64, sign: f64, offset: [f64; 2], f: Fusion) -> Estimate {
        let Self { value, slope, curve: c } = self;
        let (h_head, square) = (head(h), h * h);
        let pair = |index: usize| f.mul_add(h, c[index + 1], c[index]);
        let far = f.mul_add(square, f.mul_add(square, pair(6), pair(4)), pair(2));
        let curve = square * f.mul_add(square, far, pair(0));
        let (start, line) = (f.mul_add(sign, value[0], offset[0]), sign * (slope[0] * h_head));
        let sum = start + line;
        let small = f.mul_add(slope[1], h, f.mul_add(slope[0], h - h_head, value[1]));
        let rest = f.mul_add(sign, small + curve, start - sum + line + offset[1]);
        let margin = f.mul_add(curve.abs(), CURVE_TOLERANCE, sum * LINE_TOLERANCE);
        Estimate { sum, rest, margin }
    }
}
