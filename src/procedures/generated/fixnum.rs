//! Arithmetic on fixnums, as bare 64-bit words.

// Generated from catalogue/fixnum.toml by `make generated`. Do not edit.

use crate::error::Result;
use crate::kinds::{Rounding, fixnum as fx};
use crate::procedures::body::{Body, boxed_pair};
use crate::procedures::fixed::{OfOneBare, OfTwoBare};
use crate::procedures::procedure::Work;
use crate::tower::compare::Relation;
use crate::tower::fixnum;
use crate::tower::unboxed::Unboxed;
use crate::value::Value;

pub const INTEGER_TO_FIXNUM: Work = Work {
    function: c"knum_integer_to_fixnum",
    of_one: Some(fixed!(1, fixnum::FROM_INTEGER)),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_WIDTH: Work = Work {
    function: c"knum_fx_width",
    body: Body::One(|ctx, _| fx_width()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_LEAST: Work = Work {
    function: c"knum_fx_least",
    body: Body::One(|ctx, _| fx_least()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_GREATEST: Work = Work {
    function: c"knum_fx_greatest",
    body: Body::One(|ctx, _| fx_greatest()?.to_value(&ctx.meter)),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_EQ: Work = Work {
    function: c"knum_fx_eq",
    of_two: Some(fixed!(2, OfTwoBare(fx_eq))),
    body: Body::One(|ctx, args| i64::chain(ctx, args, Relation::Equal).map(Value::from)),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_LT: Work = Work {
    function: c"knum_fx_lt",
    of_two: Some(fixed!(2, OfTwoBare(fx_lt))),
    body: Body::One(|ctx, args| i64::chain(ctx, args, Relation::Less).map(Value::from)),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_LE: Work = Work {
    function: c"knum_fx_le",
    of_two: Some(fixed!(2, OfTwoBare(fx_le))),
    body: Body::One(|ctx, args| i64::chain(ctx, args, Relation::LessOrEqual).map(Value::from)),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_GT: Work = Work {
    function: c"knum_fx_gt",
    of_two: Some(fixed!(2, OfTwoBare(fx_gt))),
    body: Body::One(|ctx, args| i64::chain(ctx, args, Relation::Greater).map(Value::from)),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_GE: Work = Work {
    function: c"knum_fx_ge",
    of_two: Some(fixed!(2, OfTwoBare(fx_ge))),
    body: Body::One(|ctx, args| i64::chain(ctx, args, Relation::GreaterOrEqual).map(Value::from)),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_IS_ZERO: Work = Work {
    function: c"knum_fx_is_zero",
    of_one: Some(fixed!(1, OfOneBare(fx_is_zero))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_IS_POSITIVE: Work = Work {
    function: c"knum_fx_is_positive",
    of_one: Some(fixed!(1, OfOneBare(fx_is_positive))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_IS_NEGATIVE: Work = Work {
    function: c"knum_fx_is_negative",
    of_one: Some(fixed!(1, OfOneBare(fx_is_negative))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_IS_ODD: Work = Work {
    function: c"knum_fx_is_odd",
    of_one: Some(fixed!(1, OfOneBare(fx_is_odd))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_IS_EVEN: Work = Work {
    function: c"knum_fx_is_even",
    of_one: Some(fixed!(1, OfOneBare(fx_is_even))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_MIN: Work = Work {
    function: c"knum_fx_min",
    of_two: Some(fixed!(2, OfTwoBare(fx_min))),
    body: Body::Fixnums(i64::MAX, fx_min),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_MAX: Work = Work {
    function: c"knum_fx_max",
    of_two: Some(fixed!(2, OfTwoBare(fx_max))),
    body: Body::Fixnums(i64::MIN, fx_max),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_ADD: Work = Work {
    function: c"knum_fx_add",
    of_two: Some(fixed!(2, OfTwoBare(fx_add))),
    body: Body::Fixnums(0, fx_add),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_SUB: Work = Work {
    function: c"knum_fx_sub",
    of_two: Some(fixed!(2, OfTwoBare(fx_sub))),
    of_one: Some(fixed!(1, OfOneBare(fx_negate))),
    body: Body::Fixnums(0, fx_sub),
    is_asked_for: cfg!(asked_for = "fx"),
};

pub const FX_MUL: Work = Work {
    function: c"knum_fx_mul",
    of_two: Some(fixed!(2, OfTwoBare(fx_mul))),
    body: Body::Fixnums(1, fx_mul),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_ADD1: Work = Work {
    function: c"knum_fx_add1",
    of_one: Some(fixed!(1, OfOneBare(fx_add1))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_SUB1: Work = Work {
    function: c"knum_fx_sub1",
    of_one: Some(fixed!(1, OfOneBare(fx_sub1))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_ABS: Work = Work {
    function: c"knum_fx_abs",
    of_one: Some(fixed!(1, OfOneBare(fx_abs))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_ADD_CHECKED: Work = Work {
    function: c"knum_fx_add_checked",
    of_two: Some(fixed!(2, OfTwoBare(fx_add_checked))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_SUB_CHECKED: Work = Work {
    function: c"knum_fx_sub_checked",
    of_two: Some(fixed!(2, OfTwoBare(fx_sub_checked))),
    of_one: Some(fixed!(1, OfOneBare(fx_negate_checked))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_NEGATE_CHECKED: Work = Work {
    function: c"knum_apply",
    of_one: Some(fixed!(1, OfOneBare(fx_negate_checked))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_MUL_CHECKED: Work = Work {
    function: c"knum_fx_mul_checked",
    of_two: Some(fixed!(2, OfTwoBare(fx_mul_checked))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_ABS_CHECKED: Work = Work {
    function: c"knum_apply",
    of_one: Some(fixed!(1, OfOneBare(fx_abs_checked))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_SQUARE_CHECKED: Work = Work {
    function: c"knum_apply",
    of_one: Some(fixed!(1, OfOneBare(fx_square_checked))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_ADD_CARRY: Work = Work {
    function: c"knum_fx_add_carry",
    body: Body::Two(|ctx, args| {
        boxed_pair(
            ctx,
            fx_add_carry(
                i64::from_value(&args[0], 0)?,
                i64::from_value(&args[1], 1)?,
                i64::from_value(&args[2], 2)?,
            )?,
        )
    }),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_SUB_CARRY: Work = Work {
    function: c"knum_fx_sub_carry",
    body: Body::Two(|ctx, args| {
        boxed_pair(
            ctx,
            fx_sub_carry(
                i64::from_value(&args[0], 0)?,
                i64::from_value(&args[1], 1)?,
                i64::from_value(&args[2], 2)?,
            )?,
        )
    }),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_MUL_CARRY: Work = Work {
    function: c"knum_fx_mul_carry",
    body: Body::Two(|ctx, args| {
        boxed_pair(
            ctx,
            fx_mul_carry(
                i64::from_value(&args[0], 0)?,
                i64::from_value(&args[1], 1)?,
                i64::from_value(&args[2], 2)?,
            )?,
        )
    }),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_QUOTIENT: Work = Work {
    function: c"knum_fx_quotient",
    of_two: Some(fixed!(2, OfTwoBare(fx_quotient))),
    of_one: Some(fixed!(1, OfOneBare(fx_reciprocal))),
    body: Body::Fixnums(1, fx_quotient),
    is_asked_for: cfg!(asked_for = "fx"),
};

pub const FX_QUOTIENT_CHECKED: Work = Work {
    function: c"knum_apply",
    of_two: Some(fixed!(2, OfTwoBare(fx_quotient_checked))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_REMAINDER: Work = Work {
    function: c"knum_fx_remainder",
    of_two: Some(fixed!(2, OfTwoBare(fx_remainder))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_MODULO: Work = Work {
    function: c"knum_fx_modulo",
    of_two: Some(fixed!(2, OfTwoBare(fx_modulo))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_DIV: Work = Work {
    function: c"knum_fx_div",
    of_two: Some(fixed!(2, OfTwoBare(fx_div))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_MOD: Work = Work {
    function: c"knum_fx_mod",
    of_two: Some(fixed!(2, OfTwoBare(fx_mod))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_DIV_AND_MOD: Work = Work {
    function: c"knum_fx_div_and_mod",
    body: Body::Two(|ctx, args| {
        boxed_pair(
            ctx,
            fx_div_and_mod(i64::from_value(&args[0], 0)?, i64::from_value(&args[1], 1)?)?,
        )
    }),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_DIV0: Work = Work {
    function: c"knum_fx_div0",
    of_two: Some(fixed!(2, OfTwoBare(fx_div0))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_MOD0: Work = Work {
    function: c"knum_fx_mod0",
    of_two: Some(fixed!(2, OfTwoBare(fx_mod0))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_DIV0_AND_MOD0: Work = Work {
    function: c"knum_fx_div0_and_mod0",
    body: Body::Two(|ctx, args| {
        boxed_pair(
            ctx,
            fx_div0_and_mod0(i64::from_value(&args[0], 0)?, i64::from_value(&args[1], 1)?)?,
        )
    }),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_SQRT: Work = Work {
    function: c"knum_fx_sqrt",
    of_one: Some(fixed!(1, OfOneBare(fx_sqrt))),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

pub const FX_SQRT_AND_REST: Work = Work {
    function: c"knum_apply",
    body: Body::Two(|ctx, args| boxed_pair(ctx, fx_sqrt_and_rest(i64::from_value(&args[0], 0)?)?)),
    is_asked_for: cfg!(asked_for = "fx"),
    ..Work::NONE
};

#[inline]
fn fx_width() -> Result<i64> {
    Ok(fx::WIDTH)
}

#[inline]
fn fx_least() -> Result<i64> {
    Ok(i64::MIN)
}

#[inline]
fn fx_greatest() -> Result<i64> {
    Ok(i64::MAX)
}

#[inline]
fn fx_eq(a: i64, b: i64) -> Result<bool> {
    Ok(a == b)
}

#[inline]
fn fx_lt(a: i64, b: i64) -> Result<bool> {
    Ok(a < b)
}

#[inline]
fn fx_le(a: i64, b: i64) -> Result<bool> {
    Ok(a <= b)
}

#[inline]
fn fx_gt(a: i64, b: i64) -> Result<bool> {
    Ok(a > b)
}

#[inline]
fn fx_ge(a: i64, b: i64) -> Result<bool> {
    Ok(a >= b)
}

#[inline]
fn fx_is_zero(n: i64) -> Result<bool> {
    Ok(n == 0)
}

#[inline]
fn fx_is_positive(n: i64) -> Result<bool> {
    Ok(n > 0)
}

#[inline]
fn fx_is_negative(n: i64) -> Result<bool> {
    Ok(n < 0)
}

#[inline]
fn fx_is_odd(n: i64) -> Result<bool> {
    Ok(n % 2 != 0)
}

#[inline]
fn fx_is_even(n: i64) -> Result<bool> {
    Ok(n % 2 == 0)
}

#[inline]
fn fx_min(a: i64, b: i64) -> Result<i64> {
    Ok(a.min(b))
}

#[inline]
fn fx_max(a: i64, b: i64) -> Result<i64> {
    Ok(a.max(b))
}

#[inline]
fn fx_add(a: i64, b: i64) -> Result<i64> {
    Ok(a.wrapping_add(b))
}

#[inline]
fn fx_sub(a: i64, b: i64) -> Result<i64> {
    Ok(a.wrapping_sub(b))
}

#[inline]
fn fx_negate(n: i64) -> Result<i64> {
    Ok(n.wrapping_neg())
}

#[inline]
fn fx_mul(a: i64, b: i64) -> Result<i64> {
    Ok(a.wrapping_mul(b))
}

#[inline]
fn fx_add1(n: i64) -> Result<i64> {
    Ok(n.wrapping_add(1))
}

#[inline]
fn fx_sub1(n: i64) -> Result<i64> {
    Ok(n.wrapping_sub(1))
}

#[inline]
fn fx_abs(n: i64) -> Result<i64> {
    Ok(n.wrapping_abs())
}

#[inline]
fn fx_add_checked(a: i64, b: i64) -> Result<i64> {
    fx::add(a, b)
}

#[inline]
fn fx_sub_checked(a: i64, b: i64) -> Result<i64> {
    fx::sub(a, b)
}

#[inline]
fn fx_negate_checked(n: i64) -> Result<i64> {
    fx::sub(0, n)
}

#[inline]
fn fx_mul_checked(a: i64, b: i64) -> Result<i64> {
    fx::mul(a, b)
}

#[inline]
fn fx_abs_checked(n: i64) -> Result<i64> {
    fx::mul(n, n.signum())
}

#[inline]
fn fx_square_checked(n: i64) -> Result<i64> {
    fx::mul(n, n)
}

#[inline]
fn fx_add_carry(a: i64, b: i64, c: i64) -> Result<impl Into<(i64, i64)>> {
    Ok(fx::add_carry(a, b, c))
}

#[inline]
fn fx_sub_carry(a: i64, b: i64, c: i64) -> Result<impl Into<(i64, i64)>> {
    Ok(fx::sub_carry(a, b, c))
}

#[inline]
fn fx_mul_carry(a: i64, b: i64, c: i64) -> Result<impl Into<(i64, i64)>> {
    Ok(fx::mul_carry(a, b, c))
}

#[inline]
fn fx_quotient(n: i64, d: i64) -> Result<i64> {
    fx::wrapping_quotient(n, d)
}

#[inline]
fn fx_reciprocal(d: i64) -> Result<i64> {
    fx::wrapping_quotient(1, d).map_err(|error| error.renumber(|_| 0))
}

#[inline]
fn fx_quotient_checked(n: i64, d: i64) -> Result<i64> {
    fx::quotient(Rounding::Truncate, n, d)
}

#[inline]
fn fx_remainder(n: i64, d: i64) -> Result<i64> {
    fx::remainder(Rounding::Truncate, n, d)
}

#[inline]
fn fx_modulo(n: i64, d: i64) -> Result<i64> {
    fx::remainder(Rounding::Floor, n, d)
}

#[inline]
fn fx_div(n: i64, d: i64) -> Result<i64> {
    fx::quotient(Rounding::Euclidean, n, d)
}

#[inline]
fn fx_mod(n: i64, d: i64) -> Result<i64> {
    fx::remainder(Rounding::Euclidean, n, d)
}

#[inline]
fn fx_div_and_mod(n: i64, d: i64) -> Result<impl Into<(i64, i64)>> {
    fx::divide(Rounding::Euclidean, n, d)
}

#[inline]
fn fx_div0(n: i64, d: i64) -> Result<i64> {
    fx::quotient(Rounding::Centered, n, d)
}

#[inline]
fn fx_mod0(n: i64, d: i64) -> Result<i64> {
    fx::remainder(Rounding::Centered, n, d)
}

#[inline]
fn fx_div0_and_mod0(n: i64, d: i64) -> Result<impl Into<(i64, i64)>> {
    fx::divide(Rounding::Centered, n, d)
}

#[inline]
fn fx_sqrt(n: i64) -> Result<i64> {
    fx::sqrt(n)
}

#[inline]
fn fx_sqrt_and_rest(n: i64) -> Result<impl Into<(i64, i64)>> {
    fx::sqrt(n).map(|root| [root, n - root * root])
}
