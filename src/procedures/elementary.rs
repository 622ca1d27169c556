//! The elementary functions, under each dialect's names.

use super::procedure::ResultKind::Constant;
use super::procedure::{Procedure, binary, from, number, unary};
use crate::elementary::Function::*;
use crate::elementary::double::{atan2, log_base, pow};
use crate::tower::{dispatch::Binary, elementary};
use crate::value::Value;
use std::f64::consts;

/// What every dialect has.
#[rustfmt::skip]
pub static COMMON: &[Procedure] = &[
    unary(c"exp", c"knum_exp", one!(elementary::EXP)),
    unary(c"sqrt", c"knum_sqrt", one!(elementary::SQRT)),
    unary(c"sin", c"knum_sin", one!(elementary::SIN)),
    unary(c"cos", c"knum_cos", one!(elementary::COS)),
    unary(c"tan", c"knum_tan", one!(elementary::TAN)),
    unary(c"asin", c"knum_asin", one!(elementary::ASIN)),
    unary(c"acos", c"knum_acos", one!(elementary::ACOS)),
    unary(c"log", c"knum_log", one!(elementary::LOG)).or_two(two!(elementary::LOG_BASE)),
    unary(c"atan", c"knum_atan", one!(elementary::ATAN)).or_two(two!(elementary::ATAN2)),
];

/// For the dialects with complex numbers.
#[rustfmt::skip]
pub static POLAR: &[Procedure] = &[
    binary(c"make-polar", c"knum_make_polar", two!(elementary::MAKE_POLAR)),
    unary(c"magnitude", c"knum_magnitude", one!(elementary::MAGNITUDE)),
    unary(c"angle", c"knum_angle", one!(elementary::ANGLE)),
];

#[rustfmt::skip]
pub static HYPERBOLIC: &[Procedure] = &[
    unary(c"sinh", c"knum_sinh", one!(elementary::SINH)),
    unary(c"cosh", c"knum_cosh", one!(elementary::COSH)),
    unary(c"tanh", c"knum_tanh", one!(elementary::TANH)),
    unary(c"asinh", c"knum_asinh", one!(elementary::ASINH)),
    unary(c"acosh", c"knum_acosh", one!(elementary::ACOSH)),
    unary(c"atanh", c"knum_atanh", one!(elementary::ATANH)),
];

#[rustfmt::skip]
pub static R6RS: &[Procedure] = &[
    unary(c"flexp", c"knum_fl_exp", fl!(1, |x| Exp.of_double(x))),
    unary(c"flsqrt", c"knum_fl_sqrt", fl!(1, |x| Sqrt.of_double(x))),
    unary(c"flsin", c"knum_fl_sin", fl!(1, |x| Sin.of_double(x))),
    unary(c"flcos", c"knum_fl_cos", fl!(1, |x| Cos.of_double(x))),
    unary(c"fltan", c"knum_fl_tan", fl!(1, |x| Tan.of_double(x))),
    unary(c"flasin", c"knum_fl_asin", fl!(1, |x| Asin.of_double(x))),
    unary(c"flacos", c"knum_fl_acos", fl!(1, |x| Acos.of_double(x))),
    unary(c"fllog", c"knum_fl_log", fl!(1, |x| Log.of_double(x))).or_two(fl!(2, log_base)),
    unary(c"flatan", c"knum_fl_atan", fl!(1, |x| Atan.of_double(x))).or_two(fl!(2, atan2)),
    binary(c"flexpt", c"knum_fl_expt", fl!(2, pow)),
];

#[rustfmt::skip]
pub static LISPKIT: &[Procedure] = &[
    number(c"pi", c"knum_pi", 0, |ctx, _| Value::flonum(consts::PI, &ctx.meter)).returning(Constant),
    number(c"e", c"knum_e", 0, |ctx, _| Value::flonum(consts::E, &ctx.meter)).returning(Constant),
    from(R6RS, c"flsqrt"),
];

/// T's takes x before y.
const ATAN2: Binary = Binary {
    common: |ctx, x, y| (elementary::ATAN2.common)(ctx, y, x),
    general: |ctx, x, y| {
        (elementary::ATAN2.general)(ctx, y, x).map_err(|error| error.renumber(|index| 1 - index))
    },
};

pub static T: &[Procedure] = &[binary(c"atan2", c"knum_atan2", two!(ATAN2))];
