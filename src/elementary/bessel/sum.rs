//! The terms and the sum of a series in pairs of doubles. One bound on the error of a whole step
//! takes far less time than `Wide`'s bound on each operation.

use crate::elementary::approximate::Approximate;
use crate::elementary::double_double::{Wide, power_of_two};
use crate::elementary::estimate::{overshoot, pair_product};
use crate::kinds::flonum::Pair;
use crate::limbs::Fusion;

/// Bound the relative error of a step in pairs, and of one in doubles.
const PAIR_STEP: f64 = power_of_two(-102);
const DOUBLE_STEP: f64 = power_of_two(-50);

/// Doubles will do for a term under this share of the sum.
const SMALL: f64 = power_of_two(-24);

/// To 2^-104 of it. The second double may reach an ulp of the first.
#[inline]
pub fn quotient(Pair(high, low): Pair, divisor: f64, f: Fusion) -> Pair {
    let near = high / divisor;
    Pair(near, (low - overshoot(near, divisor, high, f)) / divisor)
}

#[inline]
pub fn product(a: Pair, b: Pair, f: Fusion) -> Pair {
    let Pair(high, low) = pair_product(a, b, f);
    Pair::ordered_sum(high, low)
}

#[derive(Clone, Copy)]
pub struct Term {
    pub value: Pair,
    /// Bounds the relative error.
    pub doubt: f64,
}

impl Term {
    pub const ONE: Self = Self { value: Pair(1.0, 0.0), doubt: 0.0 };

    pub fn size(self) -> f64 {
        self.value.0.abs()
    }

    /// Times `ratio / divisor`, for a sum of about the size `scale`.
    #[inline]
    pub fn next(self, ratio: Pair, divisor: f64, scale: f64, f: Fusion) -> Self {
        if self.size() < SMALL * scale {
            let value = Pair(self.value.0 * (ratio.0 / divisor), 0.0);
            return Self { value, doubt: self.doubt + DOUBLE_STEP };
        }
        let value = product(self.value, quotient(ratio, divisor, f), f);
        Self { value, doubt: self.doubt + PAIR_STEP }
    }
}

/// Each addition to `head` leaves its rounding error in `rest`.
#[derive(Clone, Copy)]
pub struct Sum {
    head: f64,
    rest: f64,
    error: f64,
}

impl Sum {
    pub const ZERO: Self = Self { head: 0.0, rest: 0.0, error: 0.0 };
    pub const ONE: Self = Self { head: 1.0, ..Self::ZERO };

    #[inline]
    pub fn plus(self, term: Term) -> Self {
        let Pair(head, lost) = Pair::sum(self.head, term.value.0);
        let rest = self.rest + (lost + term.value.1);
        let rounding = f64::EPSILON * (self.rest.abs() + rest.abs());
        Self { head, rest, error: self.error + (term.size() * term.doubt + rounding) }
    }

    /// The total, where the terms that were left out come to at most `tail`.
    pub fn within(self, tail: f64) -> Wide {
        Wide::constant(Pair::sum(self.head, self.rest)).give_or_take(self.error + tail)
    }
}
