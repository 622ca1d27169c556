//! Comparisons and predicates.

use crate::api::Number;
use crate::tower::{compare, predicates};
use std::cmp::Ordering;

methods! {
    //! Comparisons, by true values, and predicates. For a representation, see [`Number::kind`].

    /// Whether `a = b`. For `eqv?`, see [`Number::eqv`].
    eq(a, b) -> bool = compare::EQUAL;
    /// Whether `a < b`, for reals.
    lt(a, b) -> bool = compare::LESS;
    /// Whether `a <= b`, for reals.
    le(a, b) -> bool = compare::LESS_OR_EQUAL;
    /// Whether `a > b`, for reals.
    gt(a, b) -> bool = compare::GREATER;
    /// Whether `a >= b`, for reals.
    ge(a, b) -> bool = compare::GREATER_OR_EQUAL;
    /// How one real stands to another; `None` if one is a NaN.
    compare(a, b) -> Option<Ordering> = compare::ORDER;
    /// Whether `z` is real.
    is_real(z) -> bool = predicates::IS_REAL;
    /// Whether `z` is a finite real.
    is_rational(z) -> bool = predicates::IS_RATIONAL;
    /// Whether `z` is an integer. In every dialect but T, 2.0 is one.
    is_integer(z) -> bool = predicates::IS_INTEGER;
    /// Whether `z` is exact, as [`Number::is_exact`] tells without a context.
    is_exact(z) -> bool = predicates::IS_EXACT;
    /// Whether `z` is inexact.
    is_inexact(z) -> bool = predicates::IS_INEXACT;
    /// Whether no part of `z` is infinite or a NaN.
    is_finite(z) -> bool = predicates::IS_FINITE;
    /// Whether a part of `z` is infinite.
    is_infinite(z) -> bool = predicates::IS_INFINITE;
    /// Whether a part of `z` is a NaN, or has no primary value.
    is_nan(z) -> bool = predicates::IS_NAN;
    /// Whether `z = 0`.
    is_zero(z) -> bool = predicates::IS_ZERO;
    /// Whether `x > 0`.
    is_positive(x) -> bool = predicates::IS_POSITIVE;
    /// Whether `x < 0`.
    is_negative(x) -> bool = predicates::IS_NEGATIVE;
    /// Whether an integer is odd.
    is_odd(n) -> bool = predicates::IS_ODD;
    /// Whether an integer is even.
    is_even(n) -> bool = predicates::IS_EVEN;
}
