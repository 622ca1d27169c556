//! T's names. One that Scheme has too keeps Scheme's wider arity; T's own take what its manual
//! says.

use super::procedure::ResultKind::Update;
use super::procedure::{Procedure, binary, from, number, predicate, test, unary};
use super::scheme::COMMON;
use crate::context::Context;
use crate::error::Result;
use crate::kinds::Rounding::{self, Ceiling, Floor, Nearest, Truncate};
use crate::tower::compare::{self, Relation};
use crate::tower::predicates as is;
use crate::tower::{arithmetic, division, exactness, rounding};
use crate::value::Value;

const ADD1: Procedure = unary(c"add1", c"knum_add1", arithmetic::add1);
const SUBTRACT1: Procedure = unary(c"subtract1", c"knum_sub1", arithmetic::sub1);
const NOT_EQUAL: Procedure = test(c"not-equal?", c"knum_ne", 2, |ctx, z| {
    Ok(!compare::holds(ctx, Relation::Equal, &z[0], &z[1])?)
});
const NOT_ZERO: Procedure = predicate(c"not-zero?", c"knum_is_nonzero", is::is_nonzero);
const NOT_NEGATIVE: Procedure =
    predicate(c"not-negative?", c"knum_is_nonnegative", is::is_nonnegative);
const NOT_POSITIVE: Procedure =
    predicate(c"not-positive?", c"knum_is_nonpositive", is::is_nonpositive);

/// Rounds to a multiple of the second argument, or without one as Scheme does.
fn round(ctx: &Context, mode: Rounding, args: &[Value]) -> Result<Value> {
    match args.get(1) {
        Some(step) => division::to_multiple(ctx, mode, &args[0], step),
        None => rounding::round(ctx, mode, &args[0]),
    }
}

#[rustfmt::skip]
pub static PROCEDURES: &[Procedure] = &[
    from(COMMON, c"number?"),
    from(COMMON, c"integer?"),
    predicate(c"float?", c"knum_is_flonum", is::is_flonum),
    predicate(c"ratio?", c"knum_is_ratio", is::is_ratio),
    from(COMMON, c"odd?"),
    from(COMMON, c"even?"),
    from(COMMON, c"+"),
    from(COMMON, c"+").named(c"add"),
    from(COMMON, c"-"),
    binary(c"subtract", c"knum_sub", arithmetic::sub),
    unary(c"negate", c"knum_negate", arithmetic::negate),
    from(COMMON, c"*"),
    from(COMMON, c"*").named(c"multiply"),
    from(COMMON, c"/"),
    binary(c"divide", c"knum_divide", arithmetic::divide),
    binary(c"div", c"knum_integer_quotient", |ctx, a, b| division::exact_quotient(ctx, Truncate, a, b)),
    from(COMMON, c"remainder"),
    from(COMMON, c"modulo").named(c"mod"),
    number(c"floor", c"knum_floor_to_multiple", 1, |ctx, x| round(ctx, Floor, x)).up_to(2),
    number(c"ceiling", c"knum_ceiling_to_multiple", 1, |ctx, x| round(ctx, Ceiling, x)).up_to(2),
    number(c"truncate", c"knum_truncate_to_multiple", 1, |ctx, x| round(ctx, Truncate, x)).up_to(2),
    number(c"round", c"knum_round_to_multiple", 1, |ctx, x| round(ctx, Nearest, x)).up_to(2),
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
    unary(c"->integer", c"knum_truncate_to_integer", rounding::to_integer),
    unary(c"->float", c"knum_real_to_flonum", exactness::to_flonum),
];
