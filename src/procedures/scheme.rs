//! The generic arithmetic of the four Schemes.

use super::procedure::{
    Procedure, binary, comparison, from, number, on_list, pair, predicate, unary,
};
use crate::kinds::Operation::{Add, Divide, Mul, Sub};
use crate::kinds::Rounding::{Ceiling, Centered, Euclidean, Floor, Nearest, Truncate};
use crate::tower::compare::Relation;
use crate::tower::division::{both, quotient, remainder};
use crate::tower::predicates as is;
use crate::tower::{
    arithmetic, complex, divisors, exactness, extremes, nary, power, rationalize, rounding,
};

/// What R7RS and R6RS share.
#[rustfmt::skip]
pub static COMMON: &[Procedure] = &[
    predicate(c"number?", c"knum_is_number", is::is_number),
    predicate(c"complex?", c"knum_is_number", is::is_number),
    predicate(c"real?", c"knum_is_real", is::is_real),
    predicate(c"rational?", c"knum_is_rational", is::is_rational),
    predicate(c"integer?", c"knum_is_integer", is::is_integer),
    predicate(c"exact?", c"knum_is_exact", is::is_exact),
    predicate(c"inexact?", c"knum_is_inexact", is::is_inexact),
    predicate(c"finite?", c"knum_is_finite", is::is_finite),
    predicate(c"infinite?", c"knum_is_infinite", is::is_infinite),
    predicate(c"nan?", c"knum_is_nan", is::is_nan),
    predicate(c"zero?", c"knum_is_zero", is::is_zero),
    predicate(c"positive?", c"knum_is_positive", is::is_positive),
    predicate(c"negative?", c"knum_is_negative", is::is_negative),
    predicate(c"odd?", c"knum_is_odd", is::is_odd),
    predicate(c"even?", c"knum_is_even", is::is_even),
    comparison(c"=", c"knum_eq_n", Relation::Equal),
    comparison(c"<", c"knum_lt_n", Relation::Less),
    comparison(c"<=", c"knum_le_n", Relation::LessOrEqual),
    comparison(c">", c"knum_gt_n", Relation::Greater),
    comparison(c">=", c"knum_ge_n", Relation::GreaterOrEqual),
    on_list(c"+", c"knum_add_n", 0, |ctx, list| nary::apply(ctx, Add, list)),
    on_list(c"*", c"knum_mul_n", 0, |ctx, list| nary::apply(ctx, Mul, list)),
    on_list(c"-", c"knum_sub_n", 1, |ctx, list| nary::apply(ctx, Sub, list)),
    on_list(c"/", c"knum_divide_n", 1, |ctx, list| nary::apply(ctx, Divide, list)),
    on_list(c"min", c"knum_min_n", 1, |ctx, list| extremes::min(ctx, list.items)),
    on_list(c"max", c"knum_max_n", 1, |ctx, list| extremes::max(ctx, list.items)),
    on_list(c"gcd", c"knum_gcd_n", 0, |ctx, list| divisors::gcd_of(ctx, list.items)),
    on_list(c"lcm", c"knum_lcm_n", 0, |ctx, list| divisors::lcm_of(ctx, list.items)),
    unary(c"abs", c"knum_abs", arithmetic::abs),
    unary(c"numerator", c"knum_numerator", rounding::numerator),
    unary(c"denominator", c"knum_denominator", rounding::denominator),
    unary(c"floor", c"knum_floor", |ctx, x| rounding::round(ctx, Floor, x)),
    unary(c"ceiling", c"knum_ceiling", |ctx, x| rounding::round(ctx, Ceiling, x)),
    unary(c"truncate", c"knum_truncate", |ctx, x| rounding::round(ctx, Truncate, x)),
    unary(c"round", c"knum_round", |ctx, x| rounding::round(ctx, Nearest, x)),
    unary(c"exact", c"knum_exact", exactness::exact),
    unary(c"inexact", c"knum_inexact", exactness::inexact),
    binary(c"rationalize", c"knum_rationalize", rationalize::rationalize),
    binary(c"expt", c"knum_expt", power::expt),
    pair(c"exact-integer-sqrt", c"knum_exact_integer_sqrt", 1, |ctx, k| power::exact_integer_sqrt(ctx, &k[0])),
    binary(c"make-rectangular", c"knum_make_rectangular", complex::make_rectangular),
    unary(c"real-part", c"knum_real_part", complex::real_part),
    unary(c"imag-part", c"knum_imag_part", complex::imag_part),
    // R5RS's names, which both reports keep in a library of their own.
    binary(c"quotient", c"knum_truncate_quotient", |ctx, a, b| quotient(ctx, Truncate, a, b)),
    binary(c"remainder", c"knum_truncate_remainder", |ctx, a, b| remainder(ctx, Truncate, a, b)),
    binary(c"modulo", c"knum_floor_remainder", |ctx, a, b| remainder(ctx, Floor, a, b)),
    unary(c"inexact->exact", c"knum_exact", exactness::exact),
    unary(c"exact->inexact", c"knum_inexact", exactness::inexact),
];

#[rustfmt::skip]
pub static R7RS: &[Procedure] = &[
    predicate(c"exact-integer?", c"knum_is_exact_integer", is::is_exact_integer),
    unary(c"square", c"knum_square", arithmetic::square),
    pair(c"floor/", c"knum_floor_divide", 2, |ctx, x| both(ctx, Floor, &x[0], &x[1])),
    binary(c"floor-quotient", c"knum_floor_quotient", |ctx, a, b| quotient(ctx, Floor, a, b)),
    from(COMMON, c"modulo").named(c"floor-remainder"),
    pair(c"truncate/", c"knum_truncate_divide", 2, |ctx, x| both(ctx, Truncate, &x[0], &x[1])),
    from(COMMON, c"quotient").named(c"truncate-quotient"),
    from(COMMON, c"remainder").named(c"truncate-remainder"),
];

#[rustfmt::skip]
pub static R6RS: &[Procedure] = &[
    predicate(c"real-valued?", c"knum_is_real_valued", is::is_real_valued),
    predicate(c"rational-valued?", c"knum_is_rational_valued", is::is_rational_valued),
    predicate(c"integer-valued?", c"knum_is_integer_valued", is::is_integer_valued),
    pair(c"div-and-mod", c"knum_div_and_mod", 2, |ctx, x| both(ctx, Euclidean, &x[0], &x[1])),
    binary(c"div", c"knum_div", |ctx, a, b| quotient(ctx, Euclidean, a, b)),
    binary(c"mod", c"knum_mod", |ctx, a, b| remainder(ctx, Euclidean, a, b)),
    pair(c"div0-and-mod0", c"knum_div0_and_mod0", 2, |ctx, x| both(ctx, Centered, &x[0], &x[1])),
    binary(c"div0", c"knum_div0", |ctx, a, b| quotient(ctx, Centered, a, b)),
    binary(c"mod0", c"knum_mod0", |ctx, a, b| remainder(ctx, Centered, a, b)),
];

#[rustfmt::skip]
pub static LISPKIT: &[Procedure] = &[
    predicate(c"ratnum?", c"knum_is_ratio", is::is_ratio),
    predicate(c"bignum?", c"knum_is_bignum", is::is_bignum),
    predicate(c"cflonum?", c"knum_is_cflonum", is::is_cflonum),
    number(c"approximate", c"knum_approximate", 1, |ctx, x| rationalize::approximate(ctx, &x[0], x.get(1))).up_to(2),
];
