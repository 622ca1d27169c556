//! Division with a remainder.

use crate::api::Number;
use crate::tower::division;

methods! {
    //! Division with a remainder, of any reals.

    /// `a / b` rounded toward minus infinity.
    floor_quotient(a, b) -> Number = division::FLOOR_QUOTIENT;
    /// What [`floor_quotient`](Self::floor_quotient) leaves, with the sign of `b`: `modulo`.
    #[doc(alias = "modulo")]
    floor_remainder(a, b) -> Number = division::FLOOR_REMAINDER;
    /// [`floor_quotient`](Self::floor_quotient) and what it leaves.
    floor_divide(a, b) -> (Number, Number) = division::FLOOR_DIVIDE;
    /// `a / b` rounded toward zero: `quotient`.
    truncate_quotient(a, b) -> Number = division::TRUNCATE_QUOTIENT;
    /// What [`truncate_quotient`](Self::truncate_quotient) leaves, with the sign of `a`: `remainder`.
    truncate_remainder(a, b) -> Number = division::TRUNCATE_REMAINDER;
    /// [`truncate_quotient`](Self::truncate_quotient) and what it leaves.
    truncate_divide(a, b) -> (Number, Number) = division::TRUNCATE_DIVIDE;
    /// `a / b` rounded toward plus infinity.
    ceiling_quotient(a, b) -> Number = division::CEILING_QUOTIENT;
    /// What [`ceiling_quotient`](Self::ceiling_quotient) leaves, with the sign opposite to that of `b`.
    ceiling_remainder(a, b) -> Number = division::CEILING_REMAINDER;
    /// [`ceiling_quotient`](Self::ceiling_quotient) and what it leaves.
    ceiling_divide(a, b) -> (Number, Number) = division::CEILING_DIVIDE;
    /// `a / b` rounded to the nearest integer, and in a tie to the even one.
    round_quotient(a, b) -> Number = division::ROUND_QUOTIENT;
    /// What [`round_quotient`](Self::round_quotient) leaves: `|r| <= |b|/2`.
    round_remainder(a, b) -> Number = division::ROUND_REMAINDER;
    /// [`round_quotient`](Self::round_quotient) and what it leaves.
    round_divide(a, b) -> (Number, Number) = division::ROUND_DIVIDE;
    /// The quotient that leaves `0 <= r < |b|`: R6RS's `div`.
    #[doc(alias = "div")]
    euclidean_quotient(a, b) -> Number = division::DIV;
    /// What [`euclidean_quotient`](Self::euclidean_quotient) leaves: R6RS's `mod`.
    #[doc(alias = "mod")]
    euclidean_remainder(a, b) -> Number = division::MOD;
    /// [`euclidean_quotient`](Self::euclidean_quotient) and what it leaves.
    #[doc(alias = "div_and_mod")]
    euclidean_divide(a, b) -> (Number, Number) = division::DIV_AND_MOD;
    /// The quotient that leaves `-|b|/2 <= r < |b|/2`: R6RS's `div0`.
    #[doc(alias = "div0")]
    balanced_quotient(a, b) -> Number = division::DIV0;
    /// What [`balanced_quotient`](Self::balanced_quotient) leaves: R6RS's `mod0`.
    #[doc(alias = "mod0")]
    balanced_remainder(a, b) -> Number = division::MOD0;
    /// [`balanced_quotient`](Self::balanced_quotient) and what it leaves.
    #[doc(alias = "div0_and_mod0")]
    balanced_divide(a, b) -> (Number, Number) = division::DIV0_AND_MOD0;
}
