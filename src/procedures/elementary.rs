//! The elementary functions, under each dialect's names.

use super::procedure::ResultKind::Constant;
use super::procedure::{Procedure, binary, from, number, unary};
use crate::elementary::Function::*;
use crate::elementary::RealFunction::*;
use crate::elementary::double::{atan2, erf, erfc, gamma, hypot, lgamma, log_base, pow};
use crate::limbs::fused_mul_add;
use crate::tower::unboxed::Unboxed;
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

/// No manual has these. Those of flonums take SRFI 144's names, but for `fllgamma`.
#[rustfmt::skip]
pub static UNOWNED: &[Procedure] = &[
    unary(c"expm1", c"knum_expm1", one!(elementary::EXPM1)),
    unary(c"log1p", c"knum_log1p", one!(elementary::LOG1P)),
    unary(c"log2", c"knum_log2", one!(elementary::LOG2)),
    unary(c"log10", c"knum_log10", one!(elementary::LOG10)),
    unary(c"cbrt", c"knum_cbrt", one!(elementary::CBRT)),
    binary(c"hypot", c"knum_hypot", two!(elementary::HYPOT)),
    unary(c"flexp-1", c"knum_fl_expm1", fl!(1, |x| Expm1.of_double(x))),
    unary(c"fllog1+", c"knum_fl_log1p", fl!(1, |x| Log1p.of_double(x))),
    unary(c"fllog2", c"knum_fl_log2", fl!(1, |x| Log2.of_double(x))),
    unary(c"fllog10", c"knum_fl_log10", fl!(1, |x| Log10.of_double(x))),
    unary(c"flcbrt", c"knum_fl_cbrt", fl!(1, |x| Cbrt.of_double(x))),
    unary(c"flsinh", c"knum_fl_sinh", fl!(1, |x| Sinh.of_double(x))),
    unary(c"flcosh", c"knum_fl_cosh", fl!(1, |x| Cosh.of_double(x))),
    unary(c"fltanh", c"knum_fl_tanh", fl!(1, |x| Tanh.of_double(x))),
    unary(c"flasinh", c"knum_fl_asinh", fl!(1, |x| Asinh.of_double(x))),
    unary(c"flacosh", c"knum_fl_acosh", fl!(1, |x| Acosh.of_double(x))),
    unary(c"flatanh", c"knum_fl_atanh", fl!(1, |x| Atanh.of_double(x))),
    unary(c"flerf", c"knum_fl_erf", fl!(1, erf)),
    unary(c"flerfc", c"knum_fl_erfc", fl!(1, erfc)),
    unary(c"flgamma", c"knum_fl_gamma", fl!(1, gamma)),
    unary(c"fllgamma", c"knum_fl_lgamma", fl!(1, lgamma)),
    binary(c"flhypot", c"knum_fl_hypot", fl!(2, hypot)),
    number(c"fl+*", c"knum_fl_fma", 3, |ctx, args| f64::map(ctx, args, |[x, y, z]| fused_mul_add(x, y, z))),
];
