//! Flonums, as bare doubles.

// Generated from catalogue/flonum.toml by `make generated`. Do not edit.

use crate::error::{Cause, Error, Result, Status};
use crate::kinds::flonum::{Bits, ieee};
use crate::kinds::{Rounding, flonum as fl};
use crate::procedures::body::{Body, boxed_pair};
use crate::procedures::fixed::{OfOneBare, OfTwoBare};
use crate::procedures::procedure::Work;
use crate::tower::compare::Relation;
use crate::tower::dispatch::Unary;
use crate::tower::flonum;
use crate::tower::unboxed::Unboxed;
use crate::value::Value;

pub const FL_EPSILON: Work = Work {
    function: c"knum_fl_epsilon",
    body: Body::One(|ctx, _| fl_epsilon()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_GREATEST: Work = Work {
    function: c"knum_fl_greatest",
    body: Body::One(|ctx, _| fl_greatest()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_LEAST: Work = Work {
    function: c"knum_fl_least",
    body: Body::One(|ctx, _| fl_least()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_FROM_FIXNUM: Work = Work {
    function: c"knum_fl_from_fixnum",
    of_one: Some(fixed!(1, OfOneBare(fl_from_fixnum))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_FROM_NUMBER: Work = Work {
    function: c"knum_apply",
    of_one: Some(fixed!(1, flonum::FROM_NUMBER)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_EQ: Work = Work {
    function: c"knum_fl_eq",
    of_two: Some(fixed!(2, OfTwoBare(fl_eq))),
    body: Body::One(|ctx, args| f64::chain(ctx, args, Relation::Equal).map(Value::from)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_LT: Work = Work {
    function: c"knum_fl_lt",
    of_two: Some(fixed!(2, OfTwoBare(fl_lt))),
    body: Body::One(|ctx, args| f64::chain(ctx, args, Relation::Less).map(Value::from)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_LE: Work = Work {
    function: c"knum_fl_le",
    of_two: Some(fixed!(2, OfTwoBare(fl_le))),
    body: Body::One(|ctx, args| f64::chain(ctx, args, Relation::LessOrEqual).map(Value::from)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_GT: Work = Work {
    function: c"knum_fl_gt",
    of_two: Some(fixed!(2, OfTwoBare(fl_gt))),
    body: Body::One(|ctx, args| f64::chain(ctx, args, Relation::Greater).map(Value::from)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_GE: Work = Work {
    function: c"knum_fl_ge",
    of_two: Some(fixed!(2, OfTwoBare(fl_ge))),
    body: Body::One(|ctx, args| f64::chain(ctx, args, Relation::GreaterOrEqual).map(Value::from)),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_ARE_UNORDERED: Work = Work {
    function: c"knum_apply",
    of_two: Some(fixed!(2, OfTwoBare(fl_are_unordered))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_IS_ZERO: Work = Work {
    function: c"knum_fl_is_zero",
    of_one: Some(fixed!(1, OfOneBare(fl_is_zero))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_IS_POSITIVE: Work = Work {
    function: c"knum_fl_is_positive",
    of_one: Some(fixed!(1, OfOneBare(fl_is_positive))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_IS_NEGATIVE: Work = Work {
    function: c"knum_fl_is_negative",
    of_one: Some(fixed!(1, OfOneBare(fl_is_negative))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_IS_INTEGER: Work = Work {
    function: c"knum_fl_is_integer",
    of_one: Some(fixed!(1, OfOneBare(fl_is_integer))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_IS_ODD: Work = Work {
    function: c"knum_fl_is_odd",
    of_one: Some(fixed!(1, OfOneBare(fl_is_odd))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_IS_EVEN: Work = Work {
    function: c"knum_fl_is_even",
    of_one: Some(fixed!(1, OfOneBare(fl_is_even))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_IS_FINITE: Work = Work {
    function: c"knum_fl_is_finite",
    of_one: Some(fixed!(1, OfOneBare(fl_is_finite))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_IS_INFINITE: Work = Work {
    function: c"knum_fl_is_infinite",
    of_one: Some(fixed!(1, OfOneBare(fl_is_infinite))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_IS_NAN: Work = Work {
    function: c"knum_fl_is_nan",
    of_one: Some(fixed!(1, OfOneBare(fl_is_nan))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_IS_NORMAL: Work = Work {
    function: c"knum_apply",
    of_one: Some(fixed!(1, OfOneBare(fl_is_normal))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_IS_SUBNORMAL: Work = Work {
    function: c"knum_apply",
    of_one: Some(fixed!(1, OfOneBare(fl_is_subnormal))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_MIN: Work = Work {
    function: c"knum_fl_min",
    of_two: Some(fixed!(2, OfTwoBare(fl_min))),
    body: Body::Flonums(f64::INFINITY, fl_min),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_MAX: Work = Work {
    function: c"knum_fl_max",
    of_two: Some(fixed!(2, OfTwoBare(fl_max))),
    body: Body::Flonums(f64::NEG_INFINITY, fl_max),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_MIN_NUMBER: Work = Work {
    function: c"knum_apply",
    of_two: Some(fixed!(2, OfTwoBare(fl_min_number))),
    body: Body::Flonums(f64::INFINITY, fl_min_number),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_MAX_NUMBER: Work = Work {
    function: c"knum_apply",
    of_two: Some(fixed!(2, OfTwoBare(fl_max_number))),
    body: Body::Flonums(f64::NEG_INFINITY, fl_max_number),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_ADD: Work = Work {
    function: c"knum_fl_add",
    of_two: Some(fixed!(2, OfTwoBare(fl_add))),
    body: Body::Flonums(0.0, fl_add),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_SUB: Work = Work {
    function: c"knum_fl_sub",
    of_two: Some(fixed!(2, OfTwoBare(fl_sub))),
    of_one: Some(fixed!(1, OfOneBare(fl_negate))),
    body: Body::Flonums(0.0, fl_sub),
    is_asked_for: cfg!(asked_for = "fl"),
};

pub const FL_MUL: Work = Work {
    function: c"knum_fl_mul",
    of_two: Some(fixed!(2, OfTwoBare(fl_mul))),
    body: Body::Flonums(1.0, fl_mul),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_DIVIDE: Work = Work {
    function: c"knum_fl_divide",
    of_two: Some(fixed!(2, OfTwoBare(fl_divide))),
    of_one: Some(fixed!(1, OfOneBare(fl_reciprocal))),
    body: Body::Flonums(1.0, fl_divide),
    is_asked_for: cfg!(asked_for = "fl"),
};

pub const FL_ABS: Work = Work {
    function: c"knum_fl_abs",
    of_one: Some(fixed!(1, OfOneBare(fl_abs))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_SQUARE: Work = Work {
    function: c"knum_apply",
    of_one: Some(fixed!(1, OfOneBare(fl_square))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_DISTANCE: Work = Work {
    function: c"knum_apply",
    of_two: Some(fixed!(2, OfTwoBare(fl_distance))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_POSITIVE_DIFFERENCE: Work = Work {
    function: c"knum_apply",
    of_two: Some(fixed!(2, OfTwoBare(fl_positive_difference))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_COPY_SIGN: Work = Work {
    function: c"knum_apply",
    of_two: Some(fixed!(2, OfTwoBare(fl_copy_sign))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_SIGN: Work = Work {
    function: c"knum_apply",
    of_one: Some(fixed!(1, OfOneBare(fl_sign))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_SIGN_BIT: Work = Work {
    function: c"knum_apply",
    of_one: Some(fixed!(1, OfOneBare(fl_sign_bit))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_DIV: Work = Work {
    function: c"knum_fl_div",
    of_two: Some(fixed!(2, OfTwoBare(fl_div))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_MOD: Work = Work {
    function: c"knum_fl_mod",
    of_two: Some(fixed!(2, OfTwoBare(fl_mod))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_DIV_AND_MOD: Work = Work {
    function: c"knum_fl_div_and_mod",
    body: Body::Two(|ctx, args| {
        boxed_pair(
            ctx,
            fl_div_and_mod(f64::from_value(&args[0], 0)?, f64::from_value(&args[1], 1)?)?,
        )
    }),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_DIV0: Work = Work {
    function: c"knum_fl_div0",
    of_two: Some(fixed!(2, OfTwoBare(fl_div0))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_MOD0: Work = Work {
    function: c"knum_fl_mod0",
    of_two: Some(fixed!(2, OfTwoBare(fl_mod0))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_DIV0_AND_MOD0: Work = Work {
    function: c"knum_fl_div0_and_mod0",
    body: Body::Two(|ctx, args| {
        boxed_pair(
            ctx,
            fl_div0_and_mod0(f64::from_value(&args[0], 0)?, f64::from_value(&args[1], 1)?)?,
        )
    }),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_QUOTIENT: Work = Work {
    function: c"knum_apply",
    of_two: Some(fixed!(2, OfTwoBare(fl_quotient))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_REMAINDER: Work = Work {
    function: c"knum_apply",
    of_two: Some(fixed!(2, OfTwoBare(fl_remainder))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_REMAINDER_AND_QUOTIENT: Work = Work {
    function: c"knum_apply",
    body: Body::Two(|ctx, args| {
        boxed_pair(
            ctx,
            fl_remainder_and_quotient(
                f64::from_value(&args[0], 0)?,
                f64::from_value(&args[1], 1)?,
            )?,
        )
    }),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_NUMERATOR: Work = Work {
    function: c"knum_fl_numerator",
    of_one: Some(fixed!(1, OfOneBare(fl_numerator))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_DENOMINATOR: Work = Work {
    function: c"knum_fl_denominator",
    of_one: Some(fixed!(1, OfOneBare(fl_denominator))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_FLOOR: Work = Work {
    function: c"knum_fl_floor",
    of_one: Some(fixed!(1, OfOneBare(fl_floor))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_CEILING: Work = Work {
    function: c"knum_fl_ceiling",
    of_one: Some(fixed!(1, OfOneBare(fl_ceiling))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_TRUNCATE: Work = Work {
    function: c"knum_fl_truncate",
    of_one: Some(fixed!(1, OfOneBare(fl_truncate))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_ROUND: Work = Work {
    function: c"knum_fl_round",
    of_one: Some(fixed!(1, OfOneBare(fl_round))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_WHOLE_AND_FRACTION: Work = Work {
    function: c"knum_apply",
    body: Body::Two(|ctx, args| {
        boxed_pair(ctx, fl_whole_and_fraction(f64::from_value(&args[0], 0)?)?)
    }),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_SCALE: Work = Work {
    function: c"knum_fl_scale",
    of_two: Some(fixed!(2, OfTwoBare(fl_scale))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_EXPONENT: Work = Work {
    function: c"knum_fl_exponent",
    of_one: Some(fixed!(1, OfOneBare(fl_exponent))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_EXPONENT_AS_FLONUM: Work = Work {
    function: c"knum_apply",
    of_one: Some(fixed!(1, OfOneBare(fl_exponent_as_flonum))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_SIGNIFICAND: Work = Work {
    function: c"knum_fl_significand",
    of_one: Some(fixed!(1, OfOneBare(fl_significand))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_FRACTION_AND_EXPONENT: Work = Work {
    function: c"knum_apply",
    body: Body::Two(|ctx, args| {
        boxed_pair(ctx, fl_fraction_and_exponent(f64::from_value(&args[0], 0)?)?)
    }),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_NEXT: Work = Work {
    function: c"knum_fl_next",
    of_one: Some(fixed!(1, OfOneBare(fl_next))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_PREV: Work = Work {
    function: c"knum_fl_prev",
    of_one: Some(fixed!(1, OfOneBare(fl_prev))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_ADJACENT: Work = Work {
    function: c"knum_apply",
    of_two: Some(fixed!(2, OfTwoBare(fl_adjacent))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const NO_INFINITIES_VIOLATION: Work = Work {
    function: c"knum_make_error",
    body: Body::One(|_, _| Ok(Value::from(Error::from(Cause::NoInfinities)))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const IS_NO_INFINITIES_VIOLATION: Work = Work {
    function: c"knum_status_of",
    of_one: Some(fixed!(
        1,
        Unary::always(|_, object| Ok(Value::from(
            object.to_error().is_some_and(|error| error.status() == Status::NoInfinities)
        )))
    )),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const NO_NANS_VIOLATION: Work = Work {
    function: c"knum_make_error",
    body: Body::One(|_, _| Ok(Value::from(Error::from(Cause::NoNans)))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const IS_NO_NANS_VIOLATION: Work = Work {
    function: c"knum_status_of",
    of_one: Some(fixed!(
        1,
        Unary::always(|_, object| Ok(Value::from(
            object.to_error().is_some_and(|error| error.status() == Status::NoNans)
        )))
    )),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

#[inline]
fn fl_epsilon() -> Result<f64> {
    Ok(f64::EPSILON)
}

#[inline]
fn fl_greatest() -> Result<f64> {
    Ok(f64::MAX)
}

#[inline]
fn fl_least() -> Result<f64> {
    Ok(0f64.next_up())
}

#[inline]
fn fl_from_fixnum(n: i64) -> Result<f64> {
    Ok(fl::from_i64(n).value)
}

#[inline]
fn fl_eq(x: f64, y: f64) -> Result<bool> {
    Ok(Unboxed::stands_in(x, Relation::Equal, y))
}

#[inline]
fn fl_lt(x: f64, y: f64) -> Result<bool> {
    Ok(Unboxed::stands_in(x, Relation::Less, y))
}

#[inline]
fn fl_le(x: f64, y: f64) -> Result<bool> {
    Ok(Unboxed::stands_in(x, Relation::LessOrEqual, y))
}

#[inline]
fn fl_gt(x: f64, y: f64) -> Result<bool> {
    Ok(Unboxed::stands_in(x, Relation::Greater, y))
}

#[inline]
fn fl_ge(x: f64, y: f64) -> Result<bool> {
    Ok(Unboxed::stands_in(x, Relation::GreaterOrEqual, y))
}

#[inline]
fn fl_are_unordered(x: f64, y: f64) -> Result<bool> {
    Ok(Bits::of(x).compare(Bits::of(y)).is_none())
}

#[inline]
fn fl_is_zero(x: f64) -> Result<bool> {
    Ok(Bits::of(x).is_zero())
}

#[inline]
fn fl_is_positive(x: f64) -> Result<bool> {
    Ok(Unboxed::stands_in(x, Relation::Greater, 0.0))
}

#[inline]
fn fl_is_negative(x: f64) -> Result<bool> {
    Ok(Unboxed::stands_in(x, Relation::Less, 0.0))
}

#[inline]
fn fl_is_integer(x: f64) -> Result<bool> {
    Ok(Bits::of(x).is_integer())
}

#[inline]
fn fl_is_odd(x: f64) -> Result<bool> {
    flonum::is_odd(x)
}

#[inline]
fn fl_is_even(x: f64) -> Result<bool> {
    flonum::is_even(x)
}

#[inline]
fn fl_is_finite(x: f64) -> Result<bool> {
    Ok(Bits::of(x).is_finite())
}

#[inline]
fn fl_is_infinite(x: f64) -> Result<bool> {
    Ok(Bits::of(x).is_infinite())
}

#[inline]
fn fl_is_nan(x: f64) -> Result<bool> {
    Ok(Bits::of(x).is_nan())
}

#[inline]
fn fl_is_normal(x: f64) -> Result<bool> {
    Ok(ieee::is_normal(x))
}

#[inline]
fn fl_is_subnormal(x: f64) -> Result<bool> {
    Ok(ieee::is_subnormal(x))
}

#[inline]
fn fl_min(x: f64, y: f64) -> Result<f64> {
    Ok(fl::min(x, y))
}

#[inline]
fn fl_max(x: f64, y: f64) -> Result<f64> {
    Ok(fl::max(x, y))
}

#[inline]
fn fl_min_number(x: f64, y: f64) -> Result<f64> {
    Ok(ieee::min_number(x, y))
}

#[inline]
fn fl_max_number(x: f64, y: f64) -> Result<f64> {
    Ok(ieee::max_number(x, y))
}

#[inline]
fn fl_add(x: f64, y: f64) -> Result<f64> {
    Ok(x + y)
}

#[inline]
fn fl_sub(x: f64, y: f64) -> Result<f64> {
    Ok(x - y)
}

#[inline]
fn fl_negate(x: f64) -> Result<f64> {
    Ok(-x)
}

#[inline]
fn fl_mul(x: f64, y: f64) -> Result<f64> {
    Ok(x * y)
}

#[inline]
fn fl_divide(x: f64, y: f64) -> Result<f64> {
    Ok(x / y)
}

#[inline]
fn fl_reciprocal(x: f64) -> Result<f64> {
    Ok(x.recip())
}

#[inline]
fn fl_abs(x: f64) -> Result<f64> {
    Ok(x.abs())
}

#[inline]
fn fl_square(x: f64) -> Result<f64> {
    Ok(x * x)
}

#[inline]
fn fl_distance(x: f64, y: f64) -> Result<f64> {
    Ok((x - y).abs())
}

#[inline]
fn fl_positive_difference(x: f64, y: f64) -> Result<f64> {
    Ok(ieee::positive_difference(x, y))
}

#[inline]
fn fl_copy_sign(x: f64, y: f64) -> Result<f64> {
    Ok(ieee::copy_sign(x, y))
}

#[inline]
fn fl_sign(x: f64) -> Result<f64> {
    Ok(ieee::copy_sign(1.0, x))
}

#[inline]
fn fl_sign_bit(x: f64) -> Result<i64> {
    Ok(ieee::has_sign_bit(x).into())
}

#[inline]
fn fl_div(x: f64, y: f64) -> Result<f64> {
    Ok(fl::divide(x, y, Rounding::Euclidean).0)
}

#[inline]
fn fl_mod(x: f64, y: f64) -> Result<f64> {
    Ok(fl::divide(x, y, Rounding::Euclidean).1)
}

#[inline]
fn fl_div_and_mod(x: f64, y: f64) -> Result<impl Into<(f64, f64)>> {
    Ok(fl::divide(x, y, Rounding::Euclidean))
}

#[inline]
fn fl_div0(x: f64, y: f64) -> Result<f64> {
    Ok(fl::divide(x, y, Rounding::Centered).0)
}

#[inline]
fn fl_mod0(x: f64, y: f64) -> Result<f64> {
    Ok(fl::divide(x, y, Rounding::Centered).1)
}

#[inline]
fn fl_div0_and_mod0(x: f64, y: f64) -> Result<impl Into<(f64, f64)>> {
    Ok(fl::divide(x, y, Rounding::Centered))
}

#[inline]
fn fl_quotient(x: f64, y: f64) -> Result<f64> {
    Ok(fl::divide(x, y, Rounding::Truncate).0)
}

#[inline]
fn fl_remainder(x: f64, y: f64) -> Result<f64> {
    Ok(fl::divide(x, y, Rounding::Truncate).1)
}

#[inline]
fn fl_remainder_and_quotient(x: f64, y: f64) -> Result<impl Into<(f64, i64)>> {
    Ok(ieee::remainder_and_quotient(x, y))
}

#[inline]
fn fl_numerator(x: f64) -> Result<f64> {
    Ok(fl::fraction(x).0)
}

#[inline]
fn fl_denominator(x: f64) -> Result<f64> {
    Ok(fl::fraction(x).1)
}

#[inline]
fn fl_floor(x: f64) -> Result<f64> {
    Ok(fl::round(x, Rounding::Floor))
}

#[inline]
fn fl_ceiling(x: f64) -> Result<f64> {
    Ok(fl::round(x, Rounding::Ceiling))
}

#[inline]
fn fl_truncate(x: f64) -> Result<f64> {
    Ok(fl::round(x, Rounding::Truncate))
}

#[inline]
fn fl_round(x: f64) -> Result<f64> {
    Ok(fl::round(x, Rounding::Nearest))
}

#[inline]
fn fl_whole_and_fraction(x: f64) -> Result<impl Into<(f64, f64)>> {
    Ok(ieee::whole_and_fraction(x))
}

#[inline]
fn fl_scale(x: f64, exponent: i64) -> Result<f64> {
    Ok(fl::scale(x, exponent))
}

#[inline]
fn fl_exponent(x: f64) -> Result<i64> {
    Ok(fl::exponent(x))
}

#[inline]
fn fl_exponent_as_flonum(x: f64) -> Result<f64> {
    Ok(ieee::exponent_as_flonum(x))
}

#[inline]
fn fl_significand(x: f64) -> Result<f64> {
    Ok(fl::significand(x))
}

#[inline]
fn fl_fraction_and_exponent(x: f64) -> Result<impl Into<(f64, i64)>> {
    Ok(ieee::fraction_and_exponent(x))
}

#[inline]
fn fl_next(x: f64) -> Result<f64> {
    Ok(x.next_up())
}

#[inline]
fn fl_prev(x: f64) -> Result<f64> {
    Ok(x.next_down())
}

#[inline]
fn fl_adjacent(x: f64, y: f64) -> Result<f64> {
    Ok(ieee::adjacent(x, y))
}
