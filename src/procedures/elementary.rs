//! The elementary functions, under each dialect's names.

use super::body::OfTwo;
use super::procedure::ResultKind::Constant;
use super::procedure::{Procedure, binary, from, number, of_flonum, of_flonums, unary};
use crate::elementary::Function::*;
use crate::elementary::double::{atan2, log_base, pow};
use crate::tower::{dispatch::Binary, elementary};
use crate::value::Value;
use std::f64::consts;

/// What every dialect has.
#[rustfmt::skip]
pub static COMMON: &[Procedure] = &[
    unary(c"exp", c"knum_exp", &elementary::EXP),
    unary(c"sqrt", c"knum_sqrt", &elementary::SQRT),
    unary(c"sin", c"knum_sin", &elementary::SIN),
    unary(c"cos", c"knum_cos", &elementary::COS),
    unary(c"tan", c"knum_tan", &elementary::TAN),
    unary(c"asin", c"knum_asin", &elementary::ASIN),
    unary(c"acos", c"knum_acos", &elementary::ACOS),
    unary(c"log", c"knum_log", &elementary::LOG).or_two(OfTwo::Number(&elementary::LOG_BASE)),
    unary(c"atan", c"knum_atan", &elementary::ATAN).or_two(OfTwo::Number(&elementary::ATAN2)),
];

/// For the dialects with complex numbers.
#[rustfmt::skip]
pub static POLAR: &[Procedure] = &[
    binary(c"make-polar", c"knum_make_polar", &elementary::MAKE_POLAR),
    unary(c"magnitude", c"knum_magnitude", &elementary::MAGNITUDE),
    unary(c"angle", c"knum_angle", &elementary::ANGLE),
];

#[rustfmt::skip]
pub static HYPERBOLIC: &[Procedure] = &[
    unary(c"sinh", c"knum_sinh", &elementary::SINH),
    unary(c"cosh", c"knum_cosh", &elementary::COSH),
    unary(c"tanh", c"knum_tanh", &elementary::TANH),
    unary(c"asinh", c"knum_asinh", &elementary::ASINH),
    unary(c"acosh", c"knum_acosh", &elementary::ACOSH),
    unary(c"atanh", c"knum_atanh", &elementary::ATANH),
];

#[rustfmt::skip]
pub static R6RS: &[Procedure] = &[
    of_flonum(c"flexp", c"knum_fl_exp", |x| Exp.of_double(x)),
    of_flonum(c"flsqrt", c"knum_fl_sqrt", |x| Sqrt.of_double(x)),
    of_flonum(c"flsin", c"knum_fl_sin", |x| Sin.of_double(x)),
    of_flonum(c"flcos", c"knum_fl_cos", |x| Cos.of_double(x)),
    of_flonum(c"fltan", c"knum_fl_tan", |x| Tan.of_double(x)),
    of_flonum(c"flasin", c"knum_fl_asin", |x| Asin.of_double(x)),
    of_flonum(c"flacos", c"knum_fl_acos", |x| Acos.of_double(x)),
    of_flonum(c"fllog", c"knum_fl_log", |x| Log.of_double(x)).or_two(OfTwo::Flonums(log_base)),
    of_flonum(c"flatan", c"knum_fl_atan", |x| Atan.of_double(x)).or_two(OfTwo::Flonums(atan2)),
    of_flonums(c"flexpt", c"knum_fl_expt", pow),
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
    binary(c"atan2", c"knum_atan2", &Binary {
        common: |ctx, x, y| (elementary::ATAN2.common)(ctx, y, x),
        general: |ctx, x, y| (elementary::ATAN2.general)(ctx, y, x).map_err(|error| error.renumber(|index| 1 - index)),
    }),
];
