//! The generic arithmetic of the four Schemes.

use super::body::{OfOne, OfTwo};
use super::procedure::{
    Procedure, binary, comparison, division, from, on_list, pair, predicate, unary,
};
use crate::kinds::Operation::{Add, Divide, Mul, Sub};
use crate::tower::compare::Relation;
use crate::tower::division;
use crate::tower::predicates as is;
use crate::tower::{
    arithmetic, complex, divisors, exactness, extremes, nary, power, rationalize, rounding,
};

/// What R7RS and R6RS share.
#[rustfmt::skip]
pub static COMMON: &[Procedure] = &[
    predicate(c"number?", c"knum_is_number", &is::IS_NUMBER),
    predicate(c"complex?", c"knum_is_number", &is::IS_NUMBER),
    predicate(c"real?", c"knum_is_real", &is::IS_REAL),
    predicate(c"rational?", c"knum_is_rational", &is::IS_RATIONAL),
    predicate(c"integer?", c"knum_is_integer", &is::IS_INTEGER),
    predicate(c"exact?", c"knum_is_exact", &is::IS_EXACT),
    predicate(c"inexact?", c"knum_is_inexact", &is::IS_INEXACT),
    predicate(c"finite?", c"knum_is_finite", &is::IS_FINITE),
    predicate(c"infinite?", c"knum_is_infinite", &is::IS_INFINITE),
    predicate(c"nan?", c"knum_is_nan", &is::IS_NAN),
    predicate(c"zero?", c"knum_is_zero", &is::IS_ZERO),
    predicate(c"positive?", c"knum_is_positive", &is::IS_POSITIVE),
    predicate(c"negative?", c"knum_is_negative", &is::IS_NEGATIVE),
    predicate(c"odd?", c"knum_is_odd", &is::IS_ODD),
    predicate(c"even?", c"knum_is_even", &is::IS_EVEN),
    comparison(c"=", c"knum_eq_n", Relation::Equal),
    comparison(c"<", c"knum_lt_n", Relation::Less),
    comparison(c"<=", c"knum_le_n", Relation::LessOrEqual),
    comparison(c">", c"knum_gt_n", Relation::Greater),
    comparison(c">=", c"knum_ge_n", Relation::GreaterOrEqual),
    on_list(c"+", c"knum_add_n", 0, OfTwo::Number(&arithmetic::ADD), |ctx, list| nary::apply(ctx, Add, list)),
    on_list(c"*", c"knum_mul_n", 0, OfTwo::Number(&arithmetic::MUL), |ctx, list| nary::apply(ctx, Mul, list)),
    on_list(c"-", c"knum_sub_n", 1, OfTwo::Number(&arithmetic::SUB), |ctx, list| nary::apply(ctx, Sub, list)).with_one(OfOne::Number(&nary::LONE_SUB)),
    on_list(c"/", c"knum_divide_n", 1, OfTwo::Number(&arithmetic::DIVIDE), |ctx, list| nary::apply(ctx, Divide, list)),
    on_list(c"min", c"knum_min_n", 1, OfTwo::Number(&extremes::MIN), |ctx, list| extremes::min(ctx, list.items)),
    on_list(c"max", c"knum_max_n", 1, OfTwo::Number(&extremes::MAX), |ctx, list| extremes::max(ctx, list.items)),
    on_list(c"gcd", c"knum_gcd_n", 0, OfTwo::Number(&divisors::GCD), |ctx, list| divisors::gcd_of(ctx, list.items)),
    on_list(c"lcm", c"knum_lcm_n", 0, OfTwo::Number(&divisors::LCM), |ctx, list| divisors::lcm_of(ctx, list.items)),
    unary(c"abs", c"knum_abs", &arithmetic::ABS),
    unary(c"numerator", c"knum_numerator", &rounding::NUMERATOR),
    unary(c"denominator", c"knum_denominator", &rounding::DENOMINATOR),
    unary(c"floor", c"knum_floor", &rounding::FLOOR),
    unary(c"ceiling", c"knum_ceiling", &rounding::CEILING),
    unary(c"truncate", c"knum_truncate", &rounding::TRUNCATE),
    unary(c"round", c"knum_round", &rounding::ROUND),
    unary(c"exact", c"knum_exact", &exactness::EXACT),
    unary(c"inexact", c"knum_inexact", &exactness::INEXACT),
    binary(c"rationalize", c"knum_rationalize", &rationalize::RATIONALIZE),
    binary(c"expt", c"knum_expt", &power::EXPT),
    pair(c"exact-integer-sqrt", c"knum_exact_integer_sqrt", 1, |ctx, k| power::EXACT_INTEGER_SQRT.apply(ctx, &k[0])),
    binary(c"make-rectangular", c"knum_make_rectangular", &complex::MAKE_RECTANGULAR),
    unary(c"real-part", c"knum_real_part", &complex::REAL_PART),
    unary(c"imag-part", c"knum_imag_part", &complex::IMAG_PART),
    // R5RS's names, which both reports keep in a library of their own.
    binary(c"quotient", c"knum_truncate_quotient", &division::TRUNCATE_QUOTIENT),
    binary(c"remainder", c"knum_truncate_remainder", &division::TRUNCATE_REMAINDER),
    binary(c"modulo", c"knum_floor_remainder", &division::FLOOR_REMAINDER),
    unary(c"inexact->exact", c"knum_exact", &exactness::EXACT),
    unary(c"exact->inexact", c"knum_inexact", &exactness::INEXACT),
];

#[rustfmt::skip]
pub static R7RS: &[Procedure] = &[
    predicate(c"exact-integer?", c"knum_is_exact_integer", &is::IS_EXACT_INTEGER),
    unary(c"square", c"knum_square", &arithmetic::SQUARE),
    division(c"floor/", c"knum_floor_divide", &division::FLOOR_DIVIDE),
    binary(c"floor-quotient", c"knum_floor_quotient", &division::FLOOR_QUOTIENT),
    from(COMMON, c"modulo").named(c"floor-remainder"),
    division(c"truncate/", c"knum_truncate_divide", &division::TRUNCATE_DIVIDE),
    from(COMMON, c"quotient").named(c"truncate-quotient"),
    from(COMMON, c"remainder").named(c"truncate-remainder"),
];

#[rustfmt::skip]
pub static R6RS: &[Procedure] = &[
    predicate(c"real-valued?", c"knum_is_real_valued", &is::IS_REAL_VALUED),
    predicate(c"rational-valued?", c"knum_is_rational_valued", &is::IS_RATIONAL_VALUED),
    predicate(c"integer-valued?", c"knum_is_integer_valued", &is::IS_INTEGER_VALUED),
    division(c"div-and-mod", c"knum_div_and_mod", &division::DIV_AND_MOD),
    binary(c"div", c"knum_div", &division::DIV),
    binary(c"mod", c"knum_mod", &division::MOD),
    division(c"div0-and-mod0", c"knum_div0_and_mod0", &division::DIV0_AND_MOD0),
    binary(c"div0", c"knum_div0", &division::DIV0),
    binary(c"mod0", c"knum_mod0", &division::MOD0),
];

#[rustfmt::skip]
pub static LISPKIT: &[Procedure] = &[
    predicate(c"ratnum?", c"knum_is_ratio", &is::IS_RATIO),
    predicate(c"bignum?", c"knum_is_bignum", &is::IS_BIGNUM),
    predicate(c"cflonum?", c"knum_is_cflonum", &is::IS_CFLONUM),
    unary(c"approximate", c"knum_approximate", &rationalize::APPROXIMATE_CLOSELY).or_two(OfTwo::Number(&rationalize::APPROXIMATE)),
];
