//! The elementary functions, under each dialect's names.

use super::procedure::ResultKind::Constant;
use super::procedure::{Procedure, binary, from, number, unary};
use crate::context::Context;
use crate::elementary::Function::{self, *};
use crate::elementary::double::{atan2, log_base, pow};
use crate::error::Result;
use crate::tower::elementary::{self, apply};
use crate::tower::operand;
use crate::value::Value;
use std::f64::consts;

type OfTwo = fn(&Context, &Value, &Value) -> Result<Value>;

fn one_or_two(ctx: &Context, args: &[Value], of_one: Function, of_two: OfTwo) -> Result<Value> {
    match args.get(1) {
        Some(second) => of_two(ctx, &args[0], second),
        None => apply(ctx, of_one, &args[0]),
    }
}

fn on_flonum(ctx: &Context, function: Function, x: &Value) -> Result<Value> {
    Value::flonum(function.of_double(operand::flonum(x, 0)?), &ctx.meter)
}

fn on_two_flonums(
    ctx: &Context,
    function: fn(f64, f64) -> f64,
    x: &Value,
    y: &Value,
) -> Result<Value> {
    Value::flonum(function(operand::flonum(x, 0)?, operand::flonum(y, 1)?), &ctx.meter)
}

fn on_flonums(
    ctx: &Context,
    args: &[Value],
    of_one: Function,
    of_two: fn(f64, f64) -> f64,
) -> Result<Value> {
    match args.get(1) {
        Some(second) => on_two_flonums(ctx, of_two, &args[0], second),
        None => on_flonum(ctx, of_one, &args[0]),
    }
}

/// What every dialect has.
#[rustfmt::skip]
pub static COMMON: &[Procedure] = &[
    unary(c"exp", c"knum_exp", |ctx, z| apply(ctx, Exp, z)),
    unary(c"sqrt", c"knum_sqrt", |ctx, z| apply(ctx, Sqrt, z)),
    unary(c"sin", c"knum_sin", |ctx, z| apply(ctx, Sin, z)),
    unary(c"cos", c"knum_cos", |ctx, z| apply(ctx, Cos, z)),
    unary(c"tan", c"knum_tan", |ctx, z| apply(ctx, Tan, z)),
    unary(c"asin", c"knum_asin", |ctx, z| apply(ctx, Asin, z)),
    unary(c"acos", c"knum_acos", |ctx, z| apply(ctx, Acos, z)),
    number(c"log", c"knum_log", 1, |ctx, z| one_or_two(ctx, z, Log, elementary::log_base)).up_to(2),
    number(c"atan", c"knum_atan", 1, |ctx, z| one_or_two(ctx, z, Atan, elementary::atan2)).up_to(2),
];

/// For the dialects with complex numbers.
#[rustfmt::skip]
pub static POLAR: &[Procedure] = &[
    binary(c"make-polar", c"knum_make_polar", elementary::make_polar),
    unary(c"magnitude", c"knum_magnitude", elementary::magnitude),
    unary(c"angle", c"knum_angle", elementary::angle),
];

#[rustfmt::skip]
pub static HYPERBOLIC: &[Procedure] = &[
    unary(c"sinh", c"knum_sinh", |ctx, z| apply(ctx, Sinh, z)),
    unary(c"cosh", c"knum_cosh", |ctx, z| apply(ctx, Cosh, z)),
    unary(c"tanh", c"knum_tanh", |ctx, z| apply(ctx, Tanh, z)),
    unary(c"asinh", c"knum_asinh", |ctx, z| apply(ctx, Asinh, z)),
    unary(c"acosh", c"knum_acosh", |ctx, z| apply(ctx, Acosh, z)),
    unary(c"atanh", c"knum_atanh", |ctx, z| apply(ctx, Atanh, z)),
];

#[rustfmt::skip]
pub static R6RS: &[Procedure] = &[
    unary(c"flexp", c"knum_fl_exp", |ctx, x| on_flonum(ctx, Exp, x)),
    unary(c"flsqrt", c"knum_fl_sqrt", |ctx, x| on_flonum(ctx, Sqrt, x)),
    unary(c"flsin", c"knum_fl_sin", |ctx, x| on_flonum(ctx, Sin, x)),
    unary(c"flcos", c"knum_fl_cos", |ctx, x| on_flonum(ctx, Cos, x)),
    unary(c"fltan", c"knum_fl_tan", |ctx, x| on_flonum(ctx, Tan, x)),
    unary(c"flasin", c"knum_fl_asin", |ctx, x| on_flonum(ctx, Asin, x)),
    unary(c"flacos", c"knum_fl_acos", |ctx, x| on_flonum(ctx, Acos, x)),
    number(c"fllog", c"knum_fl_log", 1, |ctx, x| on_flonums(ctx, x, Log, log_base)).up_to(2),
    number(c"flatan", c"knum_fl_atan", 1, |ctx, x| on_flonums(ctx, x, Atan, atan2)).up_to(2),
    binary(c"flexpt", c"knum_fl_expt", |ctx, x, y| on_two_flonums(ctx, pow, x, y)),
];

#[rustfmt::skip]
pub static LISPKIT: &[Procedure] = &[
    number(c"pi", c"knum_pi", 0, |ctx, _| Value::flonum(consts::PI, &ctx.meter)).returning(Constant),
    number(c"e", c"knum_e", 0, |ctx, _| Value::flonum(consts::E, &ctx.meter)).returning(Constant),
    from(R6RS, c"flsqrt"),
];

/// `ATAN2` takes x before y.
#[rustfmt::skip]
pub static T: &[Procedure] = &[
    binary(c"atan2", c"knum_atan2", |ctx, x, y| {
        elementary::atan2(ctx, y, x).map_err(|error| error.renumber(|index| 1 - index))
    }),
];
