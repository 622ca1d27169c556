//! Flonum operations, without the elementary functions. They follow IEEE 754 in every dialect.

use super::body::Body;
use super::procedure::ResultKind::{Condition, Constant};
use super::procedure::{Procedure, binary, fold, from, number, pair, predicate, test, unary};
use crate::error::{Cause, Error, Result, Status};
use crate::kinds::Rounding::{Ceiling, Centered, Euclidean, Floor, Nearest, Truncate};
use crate::kinds::flonum::{self as fl, Bits, divide, fraction};
use crate::tower::compare::Relation::{Equal, Greater, GreaterOrEqual, Less, LessOrEqual};
use crate::tower::unboxed::{self, Unboxed};
use crate::tower::{exactness, flonum, operand, predicates};
use crate::value::Value;

/// For `fold`: the result for no arguments, and the step.
macro_rules! steps {
    ($empty:expr, $step:expr) => {
        (Body::Flonums($empty, $step), fl!(2, $step))
    };
}

fn condition(cause: Cause) -> Result<Value> {
    Ok(Error::from(cause).into())
}

fn is_condition(object: &Value, status: Status) -> Result<bool> {
    Ok(object.to_error().is_some_and(|error| error.status() == status))
}

/// What R6RS and LispKit share.
#[rustfmt::skip]
pub static COMMON: &[Procedure] = &[
    predicate(c"flonum?", c"knum_is_flonum", one!(predicates::IS_FLONUM)),
    unary(c"real->flonum", c"knum_real_to_flonum", one!(exactness::TO_FLONUM)),
    test(c"flzero?", c"knum_fl_is_zero", 1, |_, x| f64::test(x, |x| Bits::of(x).is_zero())),
    test(c"flpositive?", c"knum_fl_is_positive", 1, |_, x| f64::test(x, |x| x.stands_in(Greater, 0.0))),
    test(c"flnegative?", c"knum_fl_is_negative", 1, |_, x| f64::test(x, |x| x.stands_in(Less, 0.0))),
    fold(c"fl-", c"knum_fl_sub", steps!(0.0, |x, y| x - y)).at_least(1).with_one(fl!(1, |x| -x)),
    fold(c"fl/", c"knum_fl_divide", steps!(1.0, |x, y| x / y)).at_least(1).with_one(fl!(1, f64::recip)),
    unary(c"flabs", c"knum_fl_abs", fl!(1, |x| x.abs())),
];

#[rustfmt::skip]
pub static R6RS: &[Procedure] = &[
    unary(c"fixnum->flonum", c"knum_fl_from_fixnum", one!(flonum::FROM_FIXNUM)),
    test(c"fl=?", c"knum_fl_eq", 2, |ctx, x| f64::chain(ctx, x, Equal)).or_more().with_two(two!(unboxed::FL_EQUAL)),
    test(c"fl<?", c"knum_fl_lt", 2, |ctx, x| f64::chain(ctx, x, Less)).or_more().with_two(two!(unboxed::FL_LESS)),
    test(c"fl<=?", c"knum_fl_le", 2, |ctx, x| f64::chain(ctx, x, LessOrEqual)).or_more().with_two(two!(unboxed::FL_LESS_OR_EQUAL)),
    test(c"fl>?", c"knum_fl_gt", 2, |ctx, x| f64::chain(ctx, x, Greater)).or_more().with_two(two!(unboxed::FL_GREATER)),
    test(c"fl>=?", c"knum_fl_ge", 2, |ctx, x| f64::chain(ctx, x, GreaterOrEqual)).or_more().with_two(two!(unboxed::FL_GREATER_OR_EQUAL)),
    test(c"flinteger?", c"knum_fl_is_integer", 1, |_, x| f64::test(x, |x| Bits::of(x).is_integer())),
    test(c"flodd?", c"knum_fl_is_odd", 1, |_, x| flonum::is_odd(operand::flonum(&x[0], 0)?)),
    test(c"fleven?", c"knum_fl_is_even", 1, |_, x| flonum::is_even(operand::flonum(&x[0], 0)?)),
    test(c"flfinite?", c"knum_fl_is_finite", 1, |_, x| f64::test(x, |x| Bits::of(x).is_finite())),
    test(c"flinfinite?", c"knum_fl_is_infinite", 1, |_, x| f64::test(x, |x| Bits::of(x).is_infinite())),
    test(c"flnan?", c"knum_fl_is_nan", 1, |_, x| f64::test(x, |x| Bits::of(x).is_nan())),
    fold(c"flmin", c"knum_fl_min", steps!(f64::INFINITY, fl::min)).at_least(1),
    fold(c"flmax", c"knum_fl_max", steps!(f64::NEG_INFINITY, fl::max)).at_least(1),
    fold(c"fl+", c"knum_fl_add", steps!(0.0, |x, y| x + y)),
    fold(c"fl*", c"knum_fl_mul", steps!(1.0, |x, y| x * y)),
    pair(c"fldiv-and-mod", c"knum_fl_div_and_mod", 2, |ctx, x| f64::pair(ctx, x, |[x, y]| Ok(divide(x, y, Euclidean).into()))),
    binary(c"fldiv", c"knum_fl_div", fl!(2, |x, y| divide(x, y, Euclidean).0)),
    binary(c"flmod", c"knum_fl_mod", fl!(2, |x, y| divide(x, y, Euclidean).1)),
    pair(c"fldiv0-and-mod0", c"knum_fl_div0_and_mod0", 2, |ctx, x| f64::pair(ctx, x, |[x, y]| Ok(divide(x, y, Centered).into()))),
    binary(c"fldiv0", c"knum_fl_div0", fl!(2, |x, y| divide(x, y, Centered).0)),
    binary(c"flmod0", c"knum_fl_mod0", fl!(2, |x, y| divide(x, y, Centered).1)),
    unary(c"flnumerator", c"knum_fl_numerator", fl!(1, |x| fraction(x).0)),
    unary(c"fldenominator", c"knum_fl_denominator", fl!(1, |x| fraction(x).1)),
    unary(c"flfloor", c"knum_fl_floor", fl!(1, |x| fl::round(x, Floor))),
    unary(c"flceiling", c"knum_fl_ceiling", fl!(1, |x| fl::round(x, Ceiling))),
    unary(c"fltruncate", c"knum_fl_truncate", fl!(1, |x| fl::round(x, Truncate))),
    unary(c"flround", c"knum_fl_round", fl!(1, |x| fl::round(x, Nearest))),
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
    binary(c"make-flonum", c"knum_fl_scale", two!(flonum::SCALE)),
    unary(c"flexponent", c"knum_fl_exponent", one!(flonum::EXPONENT)),
    unary(c"flsignificand", c"knum_fl_significand", fl!(1, fl::significand)),
    unary(c"flnext", c"knum_fl_next", fl!(1, |x| x.next_up())),
    unary(c"flprev", c"knum_fl_prev", fl!(1, |x| x.next_down())),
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
