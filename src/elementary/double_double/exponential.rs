//! Exponentials, from the doubles' table of powers of two.

use super::wide::{NARROW, Wide, plus_product, polynomial, power_of_two};
use crate::elementary::approximate::OUT_OF_RANGE;
use crate::elementary::estimate::ROUNDER;
use crate::elementary::tables::powers::{POWERS, STEP, STEP_BITS, STEPS};
use crate::kinds::flonum::Pair;
use std::f64::consts::LOG2_E;

/// Up to here both doubles of a result are normal.
const NORMAL_LIMIT: f64 = 640.0;
/// Well before here a result has become an infinity or a zero.
const LIMIT: f64 = 750.0;
/// Bounds the series' error, relative to its sum, which is under 2^-9.5.
const SERIES_TOLERANCE: f64 = power_of_two(-71);
/// Bounds the error of the table, and that of the step for each unit of the argument.
const TABLE_TOLERANCE: f64 = power_of_two(-84);

/// `e^r - 1`, for up to half a step.
fn series(r: Pair) -> Pair {
    const TAIL: [f64; 5] = [1.0 / 6.0, 1.0 / 24.0, 1.0 / 120.0, 1.0 / 720.0, 1.0 / 5040.0];
    r * polynomial(r, &[Pair(1.0, 0.0), Pair(0.5, 0.0)], &TAIL)
}

impl Wide {
    pub fn exp(self) -> Self {
        let (scaled, twos) = self.scaled_exp();
        if self.size() < NORMAL_LIMIT { scaled.times(power_of_two(twos)) } else { Self::UNKNOWN }
    }

    /// The double nearest the exponential, if that is certain, at the ends of the range too.
    pub fn settle_exp(self) -> Option<f64> {
        let (scaled, twos) = self.scaled_exp();
        match self.size() < NORMAL_LIMIT {
            true => Some(scaled.settle()? * power_of_two(twos)),
            false => Some(scaled.nearest_scaled(twos)?.value),
        }
    }

    /// As [`Approximate`](crate::elementary::approximate::Approximate) describes it.
    #[inline(never)]
    pub fn scaled_exp(self) -> (Self, i64) {
        if self.size() >= LIMIT && self.is_narrow() {
            return (Self::ONE, if self.pair.0 < 0.0 { -OUT_OF_RANGE } else { OUT_OF_RANGE });
        } else if !(self.size() < LIMIT && self.radius < NARROW) {
            return (Self::UNKNOWN, 0);
        }
        let Pair(high, low) = self.pair;
        let shifted = high * (STEPS as f64 * LOG2_E) + ROUNDER;
        let count = shifted - ROUNDER;
        let growth =
            series(Pair::sum(high - count * STEP[0], low) + Pair::product(-count, STEP[1]));
        let [power, error] = POWERS[count as i64 as usize % STEPS];
        let power = Pair(power, power * error);
        let Pair(sum, rest) = plus_product(power, power, growth);
        let pair = Pair::ordered_sum(sum, rest);
        let own = SERIES_TOLERANCE * growth.0.abs() + TABLE_TOLERANCE * (1.0 + high.abs());
        (Self { pair, radius: pair.0 * (own + self.radius) }, count as i64 >> STEP_BITS)
    }

    /// `e^x - 1`.
    pub fn growth(self) -> Self {
        if !(self.size() < STEP[0] / 2.0 && self.radius < NARROW) {
            return self.exp() - Self::ONE;
        }
        let pair = series(self.pair);
        Self { pair, radius: SERIES_TOLERANCE * pair.0.abs() + (1.0 + pair.0) * self.radius }
    }
}
