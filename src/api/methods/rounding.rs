//! Rounding, exactness and fractions.

use crate::api::Number;
use crate::tower::{exactness, rationalize, rounding};

methods! {
    //! Rounding, exactness and fractions.

    /// `x` rounded toward minus infinity, to an integer of the same exactness.
    floor(x) -> Number = rounding::FLOOR;
    /// `x` rounded toward plus infinity, to an integer of the same exactness.
    ceiling(x) -> Number = rounding::CEILING;
    /// `x` rounded toward zero, to an integer of the same exactness.
    truncate(x) -> Number = rounding::TRUNCATE;
    /// `x` rounded to the nearest integer of the same exactness, ties to even.
    round(x) -> Number = rounding::ROUND;
    /// The exact number equal to `z`. A NaN has none; nor has an infinity, outside Kernel.
    exact(z) -> Number = exactness::EXACT;
    /// The inexact number nearest `z`, ties to even.
    inexact(z) -> Number = exactness::INEXACT;
    /// The numerator of a rational in lowest terms, with its exactness.
    numerator(q) -> Number = rounding::NUMERATOR;
    /// The denominator of a rational in lowest terms, with its exactness. It is positive.
    denominator(q) -> Number = rounding::DENOMINATOR;
    /// The simplest rational within `tolerance` of `x`; inexact if either is.
    rationalize(x, tolerance) -> Number = rationalize::RATIONALIZE;
}
