//! The elementary and special functions, on bare doubles.

// Generated from catalogue/flonum_functions.toml by `make generated`. Do not edit.

use crate::context::Context;
use crate::elementary::{Function, RealFunction, double};
use crate::error::Result;
use crate::limbs::fused_mul_add;
use crate::procedures::body::{Body, boxed_pair};
use crate::procedures::fixed::{OfOneBare, OfTwoBare};
use crate::procedures::procedure::Work;
use crate::tower::bessel;
use crate::tower::dispatch::Binary;
use crate::tower::unboxed::Unboxed;

pub const FL_EXP: Work = Work {
    function: c"knum_fl_exp",
    of_one: Some(fixed!(1, OfOneBare(fl_exp))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_EXP2: Work = Work {
    function: c"knum_fl_exp2",
    of_one: Some(fixed!(1, OfOneBare(fl_exp2))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_LOG: Work = Work {
    function: c"knum_fl_log",
    of_one: Some(fixed!(1, OfOneBare(fl_log))),
    of_two: Some(fixed!(2, OfTwoBare(fl_log_base))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_SQRT: Work = Work {
    function: c"knum_fl_sqrt",
    of_one: Some(fixed!(1, OfOneBare(fl_sqrt))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_SIN: Work = Work {
    function: c"knum_fl_sin",
    of_one: Some(fixed!(1, OfOneBare(fl_sin))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_COS: Work = Work {
    function: c"knum_fl_cos",
    of_one: Some(fixed!(1, OfOneBare(fl_cos))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_TAN: Work = Work {
    function: c"knum_fl_tan",
    of_one: Some(fixed!(1, OfOneBare(fl_tan))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_ASIN: Work = Work {
    function: c"knum_fl_asin",
    of_one: Some(fixed!(1, OfOneBare(fl_asin))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_ACOS: Work = Work {
    function: c"knum_fl_acos",
    of_one: Some(fixed!(1, OfOneBare(fl_acos))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_ATAN: Work = Work {
    function: c"knum_fl_atan",
    of_one: Some(fixed!(1, OfOneBare(fl_atan))),
    of_two: Some(fixed!(2, OfTwoBare(fl_atan2))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_EXPT: Work = Work {
    function: c"knum_fl_expt",
    of_two: Some(fixed!(2, OfTwoBare(fl_expt))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_EXPM1: Work = Work {
    function: c"knum_fl_expm1",
    of_one: Some(fixed!(1, OfOneBare(fl_expm1))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_LOG1P: Work = Work {
    function: c"knum_fl_log1p",
    of_one: Some(fixed!(1, OfOneBare(fl_log1p))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_LOG2: Work = Work {
    function: c"knum_fl_log2",
    of_one: Some(fixed!(1, OfOneBare(fl_log2))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_LOG10: Work = Work {
    function: c"knum_fl_log10",
    of_one: Some(fixed!(1, OfOneBare(fl_log10))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_CBRT: Work = Work {
    function: c"knum_fl_cbrt",
    of_one: Some(fixed!(1, OfOneBare(fl_cbrt))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_HYPOT: Work = Work {
    function: c"knum_fl_hypot",
    of_two: Some(fixed!(2, OfTwoBare(fl_hypot))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_FMA: Work = Work {
    function: c"knum_fl_fma",
    body: Body::One(|ctx, args| {
        fl_fma(
            f64::from_value(&args[0], 0)?,
            f64::from_value(&args[1], 1)?,
            f64::from_value(&args[2], 2)?,
        )?
        .to_value(&ctx.meter)
    }),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_SINH: Work = Work {
    function: c"knum_fl_sinh",
    of_one: Some(fixed!(1, OfOneBare(fl_sinh))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_COSH: Work = Work {
    function: c"knum_fl_cosh",
    of_one: Some(fixed!(1, OfOneBare(fl_cosh))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_TANH: Work = Work {
    function: c"knum_fl_tanh",
    of_one: Some(fixed!(1, OfOneBare(fl_tanh))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_ASINH: Work = Work {
    function: c"knum_fl_asinh",
    of_one: Some(fixed!(1, OfOneBare(fl_asinh))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_ACOSH: Work = Work {
    function: c"knum_fl_acosh",
    of_one: Some(fixed!(1, OfOneBare(fl_acosh))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_ATANH: Work = Work {
    function: c"knum_fl_atanh",
    of_one: Some(fixed!(1, OfOneBare(fl_atanh))),
    is_asked_for: cfg!(asked_for = "fl"),
    ..Work::NONE
};

pub const FL_ERF: Work = Work {
    function: c"knum_fl_erf",
    of_one: Some(fixed!(1, OfOneBare(fl_erf))),
    is_asked_for: cfg!(asked_for = "special"),
    ..Work::NONE
};

pub const FL_ERFC: Work = Work {
    function: c"knum_fl_erfc",
    of_one: Some(fixed!(1, OfOneBare(fl_erfc))),
    is_asked_for: cfg!(asked_for = "special"),
    ..Work::NONE
};

pub const FL_GAMMA: Work = Work {
    function: c"knum_fl_gamma",
    of_one: Some(fixed!(1, OfOneBare(fl_gamma))),
    is_asked_for: cfg!(asked_for = "special"),
    ..Work::NONE
};

pub const FL_LGAMMA: Work = Work {
    function: c"knum_fl_lgamma",
    of_one: Some(fixed!(1, OfOneBare(fl_lgamma))),
    is_asked_for: cfg!(asked_for = "special"),
    ..Work::NONE
};

pub const FL_LGAMMA_AND_SIGN: Work = Work {
    function: c"knum_apply",
    body: Body::Two(|ctx, args| {
        boxed_pair(ctx, fl_lgamma_and_sign(f64::from_value(&args[0], 0)?)?)
    }),
    is_asked_for: cfg!(asked_for = "special"),
    ..Work::NONE
};

pub const FL_FIRST_BESSEL: Work = Work {
    function: c"knum_fl_first_bessel",
    of_two: Some(fixed!(
        2,
        Binary::always(|ctx, n, x| fl_first_bessel(
            ctx,
            i64::from_value(n, 0)?,
            f64::from_value(x, 1)?
        )?
        .to_value(&ctx.meter))
    )),
    is_asked_for: cfg!(asked_for = "special"),
    ..Work::NONE
};

pub const FL_SECOND_BESSEL: Work = Work {
    function: c"knum_fl_second_bessel",
    of_two: Some(fixed!(
        2,
        Binary::always(|ctx, n, x| fl_second_bessel(
            ctx,
            i64::from_value(n, 0)?,
            f64::from_value(x, 1)?
        )?
        .to_value(&ctx.meter))
    )),
    is_asked_for: cfg!(asked_for = "special"),
    ..Work::NONE
};

#[inline]
fn fl_exp(x: f64) -> Result<f64> {
    Ok(Function::Exp.of_double(x))
}

#[inline]
fn fl_exp2(x: f64) -> Result<f64> {
    Ok(double::exp2(x))
}

#[inline]
fn fl_log(x: f64) -> Result<f64> {
    Ok(Function::Log.of_double(x))
}

#[inline]
fn fl_log_base(x: f64, base: f64) -> Result<f64> {
    Ok(double::log_base(x, base))
}

#[inline]
fn fl_sqrt(x: f64) -> Result<f64> {
    Ok(Function::Sqrt.of_double(x))
}

#[inline]
fn fl_sin(x: f64) -> Result<f64> {
    Ok(Function::Sin.of_double(x))
}

#[inline]
fn fl_cos(x: f64) -> Result<f64> {
    Ok(Function::Cos.of_double(x))
}

#[inline]
fn fl_tan(x: f64) -> Result<f64> {
    Ok(Function::Tan.of_double(x))
}

#[inline]
fn fl_asin(x: f64) -> Result<f64> {
    Ok(Function::Asin.of_double(x))
}

#[inline]
fn fl_acos(x: f64) -> Result<f64> {
    Ok(Function::Acos.of_double(x))
}

#[inline]
fn fl_atan(x: f64) -> Result<f64> {
    Ok(Function::Atan.of_double(x))
}

#[inline]
fn fl_atan2(y: f64, x: f64) -> Result<f64> {
    Ok(double::atan2(y, x))
}

#[inline]
fn fl_expt(base: f64, exponent: f64) -> Result<f64> {
    Ok(double::pow(base, exponent))
}

#[inline]
fn fl_expm1(x: f64) -> Result<f64> {
    Ok(RealFunction::Expm1.of_double(x))
}

#[inline]
fn fl_log1p(x: f64) -> Result<f64> {
    Ok(RealFunction::Log1p.of_double(x))
}

#[inline]
fn fl_log2(x: f64) -> Result<f64> {
    Ok(RealFunction::Log2.of_double(x))
}

#[inline]
fn fl_log10(x: f64) -> Result<f64> {
    Ok(RealFunction::Log10.of_double(x))
}

#[inline]
fn fl_cbrt(x: f64) -> Result<f64> {
    Ok(RealFunction::Cbrt.of_double(x))
}

#[inline]
fn fl_hypot(x: f64, y: f64) -> Result<f64> {
    Ok(double::hypot(x, y))
}

#[inline]
fn fl_fma(x: f64, y: f64, z: f64) -> Result<f64> {
    Ok(fused_mul_add(x, y, z))
}

#[inline]
fn fl_sinh(x: f64) -> Result<f64> {
    Ok(Function::Sinh.of_double(x))
}

#[inline]
fn fl_cosh(x: f64) -> Result<f64> {
    Ok(Function::Cosh.of_double(x))
}

#[inline]
fn fl_tanh(x: f64) -> Result<f64> {
    Ok(Function::Tanh.of_double(x))
}

#[inline]
fn fl_asinh(x: f64) -> Result<f64> {
    Ok(Function::Asinh.of_double(x))
}

#[inline]
fn fl_acosh(x: f64) -> Result<f64> {
    Ok(Function::Acosh.of_double(x))
}

#[inline]
fn fl_atanh(x: f64) -> Result<f64> {
    Ok(Function::Atanh.of_double(x))
}

#[inline]
fn fl_erf(x: f64) -> Result<f64> {
    Ok(double::erf(x))
}

#[inline]
fn fl_erfc(x: f64) -> Result<f64> {
    Ok(double::erfc(x))
}

#[inline]
fn fl_gamma(x: f64) -> Result<f64> {
    Ok(double::gamma(x))
}

#[inline]
fn fl_lgamma(x: f64) -> Result<f64> {
    Ok(double::lgamma(x))
}

#[inline]
fn fl_lgamma_and_sign(x: f64) -> Result<impl Into<(f64, f64)>> {
    Ok((double::lgamma(x), double::gamma_sign(x)))
}

#[inline]
fn fl_first_bessel(ctx: &Context, n: i64, x: f64) -> Result<f64> {
    bessel::first(ctx, n, x)
}

#[inline]
fn fl_second_bessel(ctx: &Context, n: i64, x: f64) -> Result<f64> {
    bessel::second(ctx, n, x)
}
