//! T's names. One that Scheme has too keeps Scheme's wider arity; T's own take what its manual
//! says.

use super::procedure::ResultKind::Update;
use super::procedure::{Procedure, binary, from, predicate, relation, unary};
use super::scheme::COMMON;
use crate::tower::compare::{self};
use crate::tower::predicates as is;
use crate::tower::{arithmetic, division, exactness, rounding};

const ADD1: Procedure = unary(c"add1", c"knum_add1", one!(arithmetic::ADD1));
const SUBTRACT1: Procedure = unary(c"subtract1", c"knum_sub1", one!(arithmetic::SUB1));
const NOT_EQUAL: Procedure = relation(c"not-equal?", c"knum_ne", two!(compare::NOT_EQUAL));
const NOT_ZERO: Procedure = predicate(c"not-zero?", c"knum_is_nonzero", one!(is::IS_NONZERO));
const NOT_NEGATIVE: Procedure =
    predicate(c"not-negative?", c"knum_is_nonnegative", one!(is::IS_NONNEGATIVE));
const NOT_POSITIVE: Procedure =
    predicate(c"not-positive?", c"knum_is_nonpositive", one!(is::IS_NONPOSITIVE));

#[rustfmt::skip]
pub static PROCEDURES: &[Procedure] = &[
    from(COMMON, c"number?"),
    from(COMMON, c"integer?"),
    predicate(c"float?", c"knum_is_flonum", one!(is::IS_FLONUM)),
    predicate(c"ratio?", c"knum_is_ratio", one!(is::IS_RATIO)),
    from(COMMON, c"odd?"),
    from(COMMON, c"even?"),
    from(COMMON, c"+"),
    from(COMMON, c"+").named(c"add"),
    from(COMMON, c"-"),
    binary(c"subtract", c"knum_sub", two!(arithmetic::SUB)),
    unary(c"negate", c"knum_negate", one!(arithmetic::NEGATE)),
    from(COMMON, c"*"),
    from(COMMON, c"*").named(c"multiply"),
    from(COMMON, c"/"),
    binary(c"divide", c"knum_divide", two!(arithmetic::DIVIDE)),
    binary(c"div", c"knum_integer_quotient", two!(division::INTEGER_QUOTIENT)),
    from(COMMON, c"remainder"),
    from(COMMON, c"modulo").named(c"mod"),
    unary(c"floor", c"knum_floor_to_multiple", one!(rounding::FLOOR)).or_two(two!(division::FLOOR_TO_MULTIPLE)),
    unary(c"ceiling", c"knum_ceiling_to_multiple", one!(rounding::CEILING)).or_two(two!(division::CEILING_TO_MULTIPLE)),
    unary(c"truncate", c"knum_truncate_to_multiple", one!(rounding::TRUNCATE)).or_two(two!(division::TRUNCATE_TO_MULTIPLE)),
    unary(c"round", c"knum_round_to_multiple", one!(rounding::ROUND)).or_two(two!(division::ROUND_TO_MULTIPLE)),
    from(COMMON, c"expt"),
    from(COMMON, c"abs"),
    from(COMMON, c"gcd"),
    from(COMMON, c"min"),
    from(COMMON, c"max"),
    ADD1,
    ADD1.named(c"1+"),
    ADD1.named(c"increment").returning(Update),
    SUBTRACT1,
    SUBTRACT1.named(c"-1+"),
    SUBTRACT1.named(c"decrement").returning(Update),
    from(COMMON, c"="),
    from(COMMON, c"=").named(c"equal?").up_to(2),
    from(COMMON, c"<"),
    from(COMMON, c"<").named(c"less?").up_to(2),
    from(COMMON, c">"),
    from(COMMON, c">").named(c"greater?").up_to(2),
    from(COMMON, c">="),
    from(COMMON, c">=").named(c"not-less?").up_to(2),
    from(COMMON, c"<="),
    from(COMMON, c"<=").named(c"not-greater?").up_to(2),
    NOT_EQUAL,
    NOT_EQUAL.named(c"n="),
    from(COMMON, c"zero?"),
    from(COMMON, c"zero?").named(c"=0?"),
    from(COMMON, c"negative?"),
    from(COMMON, c"negative?").named(c"<0?"),
    from(COMMON, c"positive?"),
    from(COMMON, c"positive?").named(c">0?"),
    NOT_ZERO,
    NOT_ZERO.named(c"n=0?"),
    NOT_NEGATIVE,
    NOT_NEGATIVE.named(c">=0?"),
    NOT_POSITIVE,
    NOT_POSITIVE.named(c"<=0?"),
    unary(c"->integer", c"knum_truncate_to_integer", one!(rounding::TO_INTEGER)),
    unary(c"->float", c"knum_real_to_flonum", one!(exactness::TO_FLONUM)),
];
