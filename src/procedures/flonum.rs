//! Flonum operations, without the elementary functions. They follow IEEE 754 in every dialect.

use super::procedure::ResultKind::{Condition, Constant};
use super::procedure::{Procedure, binary, from, number, pair, predicate, test, unary};
use crate::error::{Cause, Error, Result, Status};
use crate::kinds::Rounding::{Ceiling, Centered, Euclidean, Floor, Nearest, Truncate};
use crate::kinds::flonum::{self as fl, Bits, divide, fraction};
use crate::tower::compare::Relation::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual};
use crate::tower::unboxed::Unboxed;
use crate::tower::{exactness, flonum, operand, predicates};
use crate::value::Value;

fn condition(cause: Cause) -> Result<Value> {
    Ok(Error::from(cause).into())
}

fn is_condition(object: &Value, status: Status) -> Result<bool> {
    Ok(object.to_error().is_some_and(|error| error.status() == status))
}

/// What R6RS and LispKit share.
#[rustfmt::skip]
pub static COMMON: &[Procedure] = &[
    predicate(c"flonum?", c"knum_is_flonum", predicates::is_flonum),
    unary(c"real->flonum", c"knum_real_to_flonum", exactness::to_flonum),
    test(c"flzero?", c"knum_fl_is_zero", 1, |_, x| f64::test(x, |x| Bits::of(x).is_zero())),
    test(c"flpositive?", c"knum_fl_is_positive", 1, |_, x| f64::test(x, |x| x.stands_in(Greater, 0.0))),
    test(c"flnegative?", c"knum_fl_is_negative", 1, |_, x| f64::test(x, |x| x.stands_in(Less, 0.0))),
    number(c"fl-", c"knum_fl_sub", 1, |ctx, x| f64::invert_or_reduce(ctx, x, |x| -x, |x, y| x - y)).or_more(),
    number(c"fl/", c"knum_fl_divide", 1, |ctx, x| f64::invert_or_reduce(ctx, x, f64::recip, |x, y| x / y)).or_more(),
    number(c"flabs", c"knum_fl_abs", 1, |ctx, x| f64::map(ctx, x, |[x]| x.abs())),
];

#[rustfmt::skip]
pub static R6RS: &[Procedure] = &[
    unary(c"fixnum->flonum", c"knum_fl_from_fixnum", flonum::from_fixnum),
    test(c"fl=?", c"knum_fl_eq", 2, |ctx, x| f64::chain(ctx, x, Equal)).or_more(),
    test(c"fl<?", c"knum_fl_lt", 2, |ctx, x| f64::chain(ctx, x, Less)).or_more(),
    test(c"fl<=?", c"knum_fl_le", 2, |ctx, x| f64::chain(ctx, x, LessOrEqual)).or_more(),
    test(c"fl>?", c"knum_fl_gt", 2, |ctx, x| f64::chain(ctx, x, Greater)).or_more(),
    test(c"fl>=?", c"knum_fl_ge", 2, |ctx, x| f64::chain(ctx, x, GreaterOrEqual)).or_more(),
    test(c"flinteger?", c"knum_fl_is_integer", 1, |_, x| f64::test(x, |x| Bits::of(x).is_integer())),
    test(c"flodd?", c"knum_fl_is_odd", 1, |_, x| flonum::is_odd(operand::flonum(&x[0], 0)?)),
    test(c"fleven?", c"knum_fl_is_even", 1, |_, x| flonum::is_even(operand::flonum(&x[0], 0)?)),
    test(c"flfinite?", c"knum_fl_is_finite", 1, |_, x| f64::test(x, |x| Bits::of(x).is_finite())),
    test(c"flinfinite?", c"knum_fl_is_infinite", 1, |_, x| f64::test(x, |x| Bits::of(x).is_infinite())),
    test(c"flnan?", c"knum_fl_is_nan", 1, |_, x| f64::test(x, |x| Bits::of(x).is_nan())),
    number(c"flmin", c"knum_fl_min", 1, |ctx, x| f64::fold(ctx, x, f64::INFINITY, fl::min)).or_more(),
    number(c"flmax", c"knum_fl_max", 1, |ctx, x| f64::fold(ctx, x, f64::NEG_INFINITY, fl::max)).or_more(),
    number(c"fl+", c"knum_fl_add", 0, |ctx, x| f64::fold(ctx, x, 0.0, |x, y| x + y)).or_more(),
    number(c"fl*", c"knum_fl_mul", 0, |ctx, x| f64::fold(ctx, x, 1.0, |x, y| x * y)).or_more(),
    pair(c"fldiv-and-mod", c"knum_fl_div_and_mod", 2, |ctx, x| f64::pair(ctx, x, |[x, y]| Ok(divide(x, y, Euclidean).into()))),
    number(c"fldiv", c"knum_fl_div", 2, |ctx, x| f64::map(ctx, x, |[x, y]| divide(x, y, Euclidean).0)),
    number(c"flmod", c"knum_fl_mod", 2, |ctx, x| f64::map(ctx, x, |[x, y]| divide(x, y, Euclidean).1)),
    pair(c"fldiv0-and-mod0", c"knum_fl_div0_and_mod0", 2, |ctx, x| f64::pair(ctx, x, |[x, y]| Ok(divide(x, y, Centered).into()))),
    number(c"fldiv0", c"knum_fl_div0", 2, |ctx, x| f64::map(ctx, x, |[x, y]| divide(x, y, Centered).0)),
    number(c"flmod0", c"knum_fl_mod0", 2, |ctx, x| f64::map(ctx, x, |[x, y]| divide(x, y, Centered).1)),
    number(c"flnumerator", c"knum_fl_numerator", 1, |ctx, x| f64::map(ctx, x, |[x]| fraction(x).0)),
    number(c"fldenominator", c"knum_fl_denominator", 1, |ctx, x| f64::map(ctx, x, |[x]| fraction(x).1)),
    number(c"flfloor", c"knum_fl_floor", 1, |ctx, x| f64::map(ctx, x, |[x]| fl::round(x, Floor))),
    number(c"flceiling", c"knum_fl_ceiling", 1, |ctx, x| f64::map(ctx, x, |[x]| fl::round(x, Ceiling))),
    number(c"fltruncate", c"knum_fl_truncate", 1, |ctx, x| f64::map(ctx, x, |[x]| fl::round(x, Truncate))),
    number(c"flround", c"knum_fl_round", 1, |ctx, x| f64::map(ctx, x, |[x]| fl::round(x, Nearest))),
    number(c"make-no-infinities-violation", c"knum_make_error", 0, |_, _| condition(Cause::NoInfinities)).returning(Condition),
    number(c"make-no-nans-violation", c"knum_make_error", 0, |_, _| condition(Cause::NoNans)).returning(Condition),
    test(c"no-infinities-violation?", c"knum_status_of", 1, |_, x| is_condition(&x[0], Status::NoInfinities)),
    test(c"no-nans-violation?", c"knum_status_of", 1, |_, x| is_condition(&x[0], Status::NoNans)),
];

#[rustfmt::skip]
pub static LISPKIT: &[Procedure] = &[
    number(c"fl-epsilon", c"knum_fl_epsilon", 0, |ctx, _| f64::EPSILON.to_value(&ctx.meter)).returning(Constant),
    number(c"fl-greatest", c"knum_fl_greatest", 0, |ctx, _| f64::MAX.to_value(&ctx.meter)).returning(Constant),
    number(c"fl-least", c"knum_fl_least", 0, |ctx, _| 0f64.next_up().to_value(&ctx.meter)).returning(Constant),
    binary(c"make-flonum", c"knum_fl_scale", flonum::scale),
    unary(c"flexponent", c"knum_fl_exponent", flonum::exponent),
    number(c"flsignificand", c"knum_fl_significand", 1, |ctx, x| f64::map(ctx, x, |[x]| fl::significand(x))),
    number(c"flnext", c"knum_fl_next", 1, |ctx, x| f64::map(ctx, x, |[x]| x.next_up())),
    number(c"flprev", c"knum_fl_prev", 1, |ctx, x| f64::map(ctx, x, |[x]| x.next_down())),
    from(R6RS, c"fl+"),
    from(R6RS, c"fl*"),
    from(R6RS, c"flmin").at_least(0),
    from(R6RS, c"flmax").at_least(0),
    from(R6RS, c"fl=?").named(c"fl="),
    from(R6RS, c"fl<?").named(c"fl<"),
    from(R6RS, c"fl<=?").named(c"fl<="),
    from(R6RS, c"fl>?").named(c"fl>"),
    from(R6RS, c"fl>=?").named(c"fl>="),
];
