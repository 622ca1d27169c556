//! The formats of floats, and the one routine that rounds to any of them.

use crate::kinds::positional::{Rest, RoundingMode};
use crate::limbs;
use crate::limbs::floating::{Head, Span, TOP_BIT};
use crate::memory;
use std::cmp::Ordering;

/// A long float's magnitude is under two to this power, and at least two to minus it.
pub const MOST_ORDER: i64 = 1 << 52;

/// Singles, doubles, or the long floats of one precision. The greater of two is the wider, and at
/// the same precision that is the long one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct FloatFormat(u64);

impl FloatFormat {
    /// What an exact number has, which is under any other.
    pub const NONE: Self = Self(0);
    pub const SINGLE: Self = Self(2 * f32::MANTISSA_DIGITS as u64);
    pub const DOUBLE: Self = Self(2 * f64::MANTISSA_DIGITS as u64);
    pub const LEAST_PRECISION: u64 = 2;

    /// For a precision within the highest size limit.
    #[inline]
    pub fn long(precision: u64) -> Self {
        Self(2 * precision + 1)
    }

    #[inline]
    pub fn is_long(self) -> bool {
        self.0 % 2 == 1
    }

    #[inline]
    pub fn precision(self) -> u64 {
        self.0 / 2
    }

    /// The limbs that its bits fill.
    #[inline]
    pub fn len(self) -> usize {
        memory::saturated(self.precision().div_ceil(64))
    }

    #[inline]
    pub fn grid(self) -> Grid {
        let (least_order, most_order) = match self {
            _ if self.is_long() => (1 - MOST_ORDER, MOST_ORDER),
            Self::SINGLE => (-148, f32::MAX_EXP.into()),
            _ => (-1073, f64::MAX_EXP.into()),
        };
        Grid { precision: self.precision(), least_order, most_order, is_gradual: !self.is_long() }
    }
}

/// The numbers that a result may become.
#[derive(Clone, Copy)]
pub struct Grid {
    pub precision: u64,
    /// Those of the least magnitude and of the greatest.
    pub least_order: i64,
    pub most_order: i64,
    /// Whether all are multiples of the least, as with subnormals.
    pub is_gradual: bool,
}

/// What goes with the limbs of a rounded number.
#[derive(Clone, Copy)]
pub struct Fitted {
    pub order: i64,
    /// Its magnitude, ordered against the true one.
    pub error: Ordering,
    pub overflowed: bool,
}

impl Fitted {
    #[inline]
    pub fn underflowed(self) -> bool {
        self.order == Span::ZERO && self.error.is_ne()
    }
}

impl Grid {
    /// How many bits a number of that order keeps. Under the least there are none, or fewer.
    #[inline]
    pub fn kept_bits(self, order: i64) -> i64 {
        let above_least = order - self.least_order + 1;
        let is_short = self.is_gradual || above_least <= 0;
        if is_short { above_least.min(self.precision as i64) } else { self.precision as i64 }
    }

    /// Rounds a finite number other than zero in place. It has as few limbs as hold its kept bits,
    /// but at least one.
    // Each caller knows most of the grid, and at a few limbs a call costs as much as the rounding.
    #[cfg_attr(not(small), inline(always))]
    pub fn round(self, limbs: &mut [u64], head: Head, mode: RoundingMode) -> Fitted {
        let kept = self.kept_bits(head.order);
        if kept <= 0 {
            return self.round_under_least(limbs, head, mode);
        }
        let fitted = Self::round_in_range(limbs, head, kept as u64, mode);
        if fitted.order > self.most_order {
            self.overflow(limbs, head.negative, mode)
        } else {
            fitted
        }
    }

    /// `round` to `kept` bits, for a number that is sure to stay in range.
    // As `round`.
    #[inline(always)]
    pub fn round_in_range(limbs: &mut [u64], head: Head, kept: u64, mode: RoundingMode) -> Fitted {
        let (unit, mut order) = (1 << (kept.wrapping_neg() % 64), head.order);
        let below = match limbs[0] & (unit - 1) {
            _ if unit == 1 => head.rest,
            low => low << (kept % 64) | u64::from(head.rest != 0),
        };
        let rest = Rest::new(below >= TOP_BIT, below << 1 != 0);
        let steps = mode.steps_away(head.negative, limbs[0] & unit != 0, rest);
        limbs[0] &= !(unit - 1);
        if limbs::add_word_assign(limbs, unit * u64::from(steps)) != 0 {
            (limbs[limbs.len() - 1], order) = (TOP_BIT, order + 1);
        }
        let error = if steps { Ordering::Greater } else { 0.cmp(&below) };
        Fitted { order, error, overflowed: false }
    }

    #[cold]
    fn round_under_least(self, limbs: &mut [u64], head: Head, mode: RoundingMode) -> Fitted {
        let is_half = self.kept_bits(head.order) == 0;
        let is_more = || Span { negative: false, order: 0, limbs }.significant_bits() > 1;
        let rest = Rest::new(is_half, !is_half || is_more() || head.rest != 0);
        // With no index here or in `overflow`, rounding a double cannot panic.
        if let [low @ .., top] = limbs {
            low.fill(0);
            *top = TOP_BIT;
        }
        let (order, error) = match mode.steps_away(head.negative, false, rest) {
            true => (self.least_order, Ordering::Greater),
            false => (Span::ZERO, Ordering::Less),
        };
        Fitted { order, error, overflowed: false }
    }

    #[cold]
    fn overflow(self, limbs: &mut [u64], negative: bool, mode: RoundingMode) -> Fitted {
        limbs.fill(u64::MAX);
        if let [low, ..] = limbs {
            *low <<= self.precision.wrapping_neg() % 64;
        }
        let (order, error) = match mode.steps_away(negative, true, Rest::new(true, true)) {
            true => (Span::INFINITE, Ordering::Greater),
            false => (self.most_order, Ordering::Less),
        };
        Fitted { order, error, overflowed: true }
    }
}
