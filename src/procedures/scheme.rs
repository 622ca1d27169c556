//! The generic arithmetic of the four Schemes.

use super::procedure::{
    Procedure, binary, comparison, division, from, on_list, pair, predicate, unary,
};
use crate::kinds::Operation::{Add, Divide, Mul, Sub};
use crate::tower::compare::{self, Relation};
use crate::tower::division;
use crate::tower::predicates as is;
use crate::tower::{
    arithmetic, complex, divisors, exactness, extremes, nary, power, rationalize, roots, rounding,
};

/// What R7RS and R6RS share.
#[rustfmt::skip]
pub static COMMON: &[Procedure] = &[
    predicate(c"number?", c"knum_is_number", one!(is::IS_NUMBER)),
    predicate(c"complex?", c"knum_is_number", one!(is::IS_NUMBER)),
    predicate(c"real?", c"knum_is_real", one!(is::IS_REAL)),
    predicate(c"rational?", c"knum_is_rational", one!(is::IS_RATIONAL)),
    predicate(c"integer?", c"knum_is_integer", one!(is::IS_INTEGER)),
    predicate(c"exact?", c"knum_is_exact", one!(is::IS_EXACT)),
    predicate(c"inexact?", c"knum_is_inexact", one!(is::IS_INEXACT)),
    predicate(c"finite?", c"knum_is_finite", one!(is::IS_FINITE)),
    predicate(c"infinite?", c"knum_is_infinite", one!(is::IS_INFINITE)),
    predicate(c"nan?", c"knum_is_nan", one!(is::IS_NAN)),
    predicate(c"zero?", c"knum_is_zero", one!(is::IS_ZERO)),
    predicate(c"positive?", c"knum_is_positive", one!(is::IS_POSITIVE)),
    predicate(c"negative?", c"knum_is_negative", one!(is::IS_NEGATIVE)),
    predicate(c"odd?", c"knum_is_odd", one!(is::IS_ODD)),
    predicate(c"even?", c"knum_is_even", one!(is::IS_EVEN)),
    comparison(c"=", c"knum_eq_n", two!(compare::EQUAL), Relation::Equal),
    comparison(c"<", c"knum_lt_n", two!(compare::LESS), Relation::Less),
    comparison(c"<=", c"knum_le_n", two!(compare::LESS_OR_EQUAL), Relation::LessOrEqual),
    comparison(c">", c"knum_gt_n", two!(compare::GREATER), Relation::Greater),
    comparison(c">=", c"knum_ge_n", two!(compare::GREATER_OR_EQUAL), Relation::GreaterOrEqual),
    on_list(c"+", c"knum_add_n", 0, two!(arithmetic::ADD), |ctx, list| nary::apply(ctx, Add, list)),
    on_list(c"*", c"knum_mul_n", 0, two!(arithmetic::MUL), |ctx, list| nary::apply(ctx, Mul, list)),
    on_list(c"-", c"knum_sub_n", 1, two!(arithmetic::SUB), |ctx, list| nary::apply(ctx, Sub, list)).with_one(one!(nary::LONE_SUB)),
    on_list(c"/", c"knum_divide_n", 1, two!(arithmetic::DIVIDE), |ctx, list| nary::apply(ctx, Divide, list)),
    on_list(c"min", c"knum_min_n", 1, two!(extremes::MIN), |ctx, list| extremes::min(ctx, list.items)),
    on_list(c"max", c"knum_max_n", 1, two!(extremes::MAX), |ctx, list| extremes::max(ctx, list.items)),
    on_list(c"gcd", c"knum_gcd_n", 0, two!(divisors::GCD), |ctx, list| divisors::gcd_of(ctx, list.items)),
    on_list(c"lcm", c"knum_lcm_n", 0, two!(divisors::LCM), |ctx, list| divisors::lcm_of(ctx, list.items)),
    unary(c"abs", c"knum_abs", one!(arithmetic::ABS)),
    unary(c"numerator", c"knum_numerator", one!(rounding::NUMERATOR)),
    unary(c"denominator", c"knum_denominator", one!(rounding::DENOMINATOR)),
    unary(c"floor", c"knum_floor", one!(rounding::FLOOR)),
    unary(c"ceiling", c"knum_ceiling", one!(rounding::CEILING)),
    unary(c"truncate", c"knum_truncate", one!(rounding::TRUNCATE)),
    unary(c"round", c"knum_round", one!(rounding::ROUND)),
    unary(c"exact", c"knum_exact", one!(exactness::EXACT)),
    unary(c"inexact", c"knum_inexact", one!(exactness::INEXACT)),
    binary(c"rationalize", c"knum_rationalize", two!(rationalize::RATIONALIZE)),
    binary(c"expt", c"knum_expt", two!(power::EXPT)),
    pair(c"exact-integer-sqrt", c"knum_exact_integer_sqrt", 1, |ctx, k| roots::EXACT_INTEGER_SQRT.apply(ctx, &k[0])),
    binary(c"make-rectangular", c"knum_make_rectangular", two!(complex::MAKE_RECTANGULAR)),
    unary(c"real-part", c"knum_real_part", one!(complex::REAL_PART)),
    unary(c"imag-part", c"knum_imag_part", one!(complex::IMAG_PART)),
    // R5RS's names, which both reports keep in a library of their own.
    binary(c"quotient", c"knum_truncate_quotient", two!(division::TRUNCATE_QUOTIENT)),
    binary(c"remainder", c"knum_truncate_remainder", two!(division::TRUNCATE_REMAINDER)),
    binary(c"modulo", c"knum_floor_remainder", two!(division::FLOOR_REMAINDER)),
    unary(c"inexact->exact", c"knum_exact", one!(exactness::EXACT)),
    unary(c"exact->inexact", c"knum_inexact", one!(exactness::INEXACT)),
];

#[rustfmt::skip]
pub static R7RS: &[Procedure] = &[
    predicate(c"exact-integer?", c"knum_is_exact_integer", one!(is::IS_EXACT_INTEGER)),
    unary(c"square", c"knum_square", one!(arithmetic::SQUARE)),
    division(c"floor/", c"knum_floor_divide", &division::FLOOR_DIVIDE),
    binary(c"floor-quotient", c"knum_floor_quotient", two!(division::FLOOR_QUOTIENT)),
    from(COMMON, c"modulo").named(c"floor-remainder"),
    division(c"truncate/", c"knum_truncate_divide", &division::TRUNCATE_DIVIDE),
    from(COMMON, c"quotient").named(c"truncate-quotient"),
    from(COMMON, c"remainder").named(c"truncate-remainder"),
];

#[rustfmt::skip]
pub static R6RS: &[Procedure] = &[
    predicate(c"real-valued?", c"knum_is_real_valued", one!(is::IS_REAL_VALUED)),
    predicate(c"rational-valued?", c"knum_is_rational_valued", one!(is::IS_RATIONAL_VALUED)),
    predicate(c"integer-valued?", c"knum_is_integer_valued", one!(is::IS_INTEGER_VALUED)),
    division(c"div-and-mod", c"knum_div_and_mod", &division::DIV_AND_MOD),
    binary(c"div", c"knum_div", two!(division::DIV)),
    binary(c"mod", c"knum_mod", two!(division::MOD)),
    division(c"div0-and-mod0", c"knum_div0_and_mod0", &division::DIV0_AND_MOD0),
    binary(c"div0", c"knum_div0", two!(division::DIV0)),
    binary(c"mod0", c"knum_mod0", two!(division::MOD0)),
];

#[rustfmt::skip]
pub static LISPKIT: &[Procedure] = &[
    predicate(c"ratnum?", c"knum_is_ratio", one!(is::IS_RATIO)),
    predicate(c"bignum?", c"knum_is_bignum", one!(is::IS_BIGNUM)),
    predicate(c"cflonum?", c"knum_is_cflonum", one!(is::IS_CFLONUM)),
    unary(c"approximate", c"knum_approximate", one!(rationalize::APPROXIMATE_CLOSELY)).or_two(two!(rationalize::APPROXIMATE)),
];
