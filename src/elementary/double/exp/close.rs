//! An exponential with 10 more bits than the quick one, as a second try and for formulas
//! that cancel or add errors.
//!
//! Inlining is forced on what runs under `with_fusion`, to give it the instructions chosen there.

use super::{count_steps, power};
use crate::elementary::double::stages::retry;
use crate::elementary::estimate::{Estimate, PAIR_TOLERANCE, exact_product};
use crate::elementary::tables::powers::{STEP, STEP_BITS, STEPS};
use crate::kinds::flonum::Pair;
use crate::limbs::Fusion;

/// Bounds the series' error, relative to `r^2`: 2^-50. It has ten roundings of 2^-54 of that.
const SERIES_TOLERANCE: f64 = 4.0 * f64::EPSILON;

/// Bounds the errors of the table and of the steps, for each unit of the argument: 2^-79.
const STEP_TOLERANCE: f64 = f64::EPSILON / (1 << 27) as f64;

/// From here on in size, an exponential rounds to infinity or zero, and so does half of it.
const RANGE: f64 = 750.0;

/// A true value is within `margin` of `scale + line + rest`. Near zero, `scale` is 1, and the
/// margin shrinks with the argument.
#[derive(Clone, Copy)]
pub struct Exponential {
    pub scale: f64,
    pub line: f64,
    pub rest: f64,
    pub margin: f64,
}

impl Exponential {
    /// Of `x + low`, up to `LIMIT` in size. `low` is under an ulp of `x`.
    #[inline(always)]
    pub fn of(x: Pair, f: Fusion) -> Self {
        let (bits, count) = count_steps(x.0, f);
        Self::past_steps(x, count, power(bits), f)
    }

    #[inline(always)]
    fn past_steps(Pair(x, low): Pair, count: f64, [scale, error]: [f64; 2], f: Fusion) -> Self {
        let (left, left_rest) = (f.mul_add(count, -STEP[0], x), f.mul_add(count, -STEP[1], low));
        let r = left + left_rest;
        let square = r * r;
        let far = f.mul_add(square, 1.0 / 720.0, f.mul_add(r, 1.0 / 120.0, 1.0 / 24.0));
        let series = f.mul_add(square, far, f.mul_add(r, 1.0 / 6.0, 0.5));
        let small = f.mul_add(square, series, f.mul_add(error, r, error) + left_rest);
        let Pair(line, line_error) = exact_product(scale, left, f);
        let tolerance = f.mul_add(square, SERIES_TOLERANCE, x.abs() * STEP_TOLERANCE);
        Self { scale, line, rest: f.mul_add(scale, small, line_error), margin: scale * tolerance }
    }

    /// The value with `base` in place of `scale`. That is zero or larger than `line`.
    #[inline(always)]
    pub fn on(self, base: Pair, f: Fusion) -> Estimate {
        let Pair(sum, error) = Pair::ordered_sum(base.0, self.line);
        let margin = f.mul_add(sum.abs(), PAIR_TOLERANCE, self.margin);
        Estimate { sum, rest: self.rest + (base.1 + error), margin }
    }

    /// The value, where the argument was in doubt by `doubt`.
    #[inline(always)]
    pub fn estimate(self, doubt: f64, f: Fusion) -> Estimate {
        let power = self.on(Pair(self.scale, -0.0), f);
        Estimate { margin: f.mul_add(power.sum, doubt, power.margin), ..power }
    }
}

/// The exponential of what is within `doubt` of `x`, as a number near 1 and a power of two. `x` is
/// under `RANGE` in size.
#[inline(always)]
pub fn scaled(x: Pair, doubt: f64, f: Fusion) -> (Estimate, i64) {
    let (bits, count) = count_steps(x.0, f);
    let power = Exponential::past_steps(x, count, power(bits % STEPS as u64), f);
    (power.estimate(doubt, f), i64::from(bits as i32 >> STEP_BITS))
}

/// The double nearest that exponential times `2^twos`, if it is certain, for an `x` of any size.
#[inline(never)]
pub fn settle(x: Pair, doubt: f64, twos: i64) -> Option<f64> {
    if x.0.abs() >= RANGE {
        return Some(if x.0 < 0.0 { 0.0 } else { f64::INFINITY });
    }
    let (power, own_twos) = retry(
        #[inline(always)]
        move |f| Some(scaled(x, doubt, f)),
    )?;
    power.settle_scaled(own_twos + twos)
}
