//! The elementary functions.

// Generated from catalogue/elementary.toml by `make generated`. Do not edit.

use crate::procedures::body::Body;
use crate::procedures::procedure::Work;
use crate::tower::{elementary, swapped};
use crate::value::Value;
use std::f64::consts;

pub const PI: Work = Work {
    function: c"knum_pi",
    body: Body::One(|ctx, _| Value::flonum(consts::PI, &ctx.meter)),
    is_asked_for: cfg!(asked_for = "elementary"),
    ..Work::NONE
};

pub const E: Work = Work {
    function: c"knum_e",
    body: Body::One(|ctx, _| Value::flonum(consts::E, &ctx.meter)),
    is_asked_for: cfg!(asked_for = "elementary"),
    ..Work::NONE
};

pub const PI_IN_CONTEXT: Work = Work {
    function: c"knum_pi",
    body: Body::One(|ctx, _| elementary::pi(ctx)),
    is_asked_for: cfg!(asked_for = "elementary"),
    ..Work::NONE
};

pub const E_IN_CONTEXT: Work = Work {
    function: c"knum_e",
    body: Body::One(|ctx, _| elementary::e(ctx)),
    is_asked_for: cfg!(asked_for = "elementary"),
    ..Work::NONE
};

pub const EXP: Work = Work {
    function: c"knum_exp",
    of_one: Some(fixed!(1, elementary::EXP)),
    is_asked_for: cfg!(asked_for = "elementary"),
    ..Work::NONE
};

pub const LOG: Work = Work {
    function: c"knum_log",
    of_one: Some(fixed!(1, elementary::LOG)),
    of_two: Some(fixed!(2, elementary::LOG_BASE)),
    is_asked_for: cfg!(asked_for = "elementary"),
    ..Work::NONE
};

pub const SQRT: Work = Work {
    function: c"knum_sqrt",
    of_one: Some(fixed!(1, elementary::SQRT)),
    is_asked_for: cfg!(asked_for = "elementary"),
    ..Work::NONE
};

pub const SIN: Work = Work {
    function: c"knum_sin",
    of_one: Some(fixed!(1, elementary::SIN)),
    is_asked_for: cfg!(asked_for = "elementary"),
    ..Work::NONE
};

pub const COS: Work = Work {
    function: c"knum_cos",
    of_one: Some(fixed!(1, elementary::COS)),
    is_asked_for: cfg!(asked_for = "elementary"),
    ..Work::NONE
};

pub const TAN: Work = Work {
    function: c"knum_tan",
    of_one: Some(fixed!(1, elementary::TAN)),
    is_asked_for: cfg!(asked_for = "elementary"),
    ..Work::NONE
};

pub const ASIN: Work = Work {
    function: c"knum_asin",
    of_one: Some(fixed!(1, elementary::ASIN)),
    is_asked_for: cfg!(asked_for = "elementary"),
    ..Work::NONE
};

pub const ACOS: Work = Work {
    function: c"knum_acos",
    of_one: Some(fixed!(1, elementary::ACOS)),
    is_asked_for: cfg!(asked_for = "elementary"),
    ..Work::NONE
};

pub const ATAN: Work = Work {
    function: c"knum_atan",
    of_one: Some(fixed!(1, elementary::ATAN)),
    of_two: Some(fixed!(2, elementary::ATAN2)),
    is_asked_for: cfg!(asked_for = "elementary"),
    ..Work::NONE
};

pub const SINH: Work = Work {
    function: c"knum_sinh",
    of_one: Some(fixed!(1, elementary::SINH)),
    is_asked_for: cfg!(asked_for = "elementary"),
    ..Work::NONE
};

pub const COSH: Work = Work {
    function: c"knum_cosh",
    of_one: Some(fixed!(1, elementary::COSH)),
    is_asked_for: cfg!(asked_for = "elementary"),
    ..Work::NONE
};

pub const TANH: Work = Work {
    function: c"knum_tanh",
    of_one: Some(fixed!(1, elementary::TANH)),
    is_asked_for: cfg!(asked_for = "elementary"),
    ..Work::NONE
};

pub const ASINH: Work = Work {
    function: c"knum_asinh",
    of_one: Some(fixed!(1, elementary::ASINH)),
    is_asked_for: cfg!(asked_for = "elementary"),
    ..Work::NONE
};

pub const ACOSH: Work = Work {
    function: c"knum_acosh",
    of_one: Some(fixed!(1, elementary::ACOSH)),
    is_asked_for: cfg!(asked_for = "elementary"),
    ..Work::NONE
};

pub const ATANH: Work = Work {
    function: c"knum_atanh",
    of_one: Some(fixed!(1, elementary::ATANH)),
    is_asked_for: cfg!(asked_for = "elementary"),
    ..Work::NONE
};

pub const ATAN2_OF_X_AND_Y: Work = Work {
    function: c"knum_atan2",
    of_two: Some(fixed!(2, swapped::ATAN2)),
    is_asked_for: cfg!(asked_for = "elementary"),
    ..Work::NONE
};

pub const MAKE_POLAR: Work = Work {
    function: c"knum_make_polar",
    of_two: Some(fixed!(2, elementary::MAKE_POLAR)),
    is_asked_for: cfg!(asked_for = "elementary"),
    ..Work::NONE
};

pub const MAGNITUDE: Work = Work {
    function: c"knum_magnitude",
    of_one: Some(fixed!(1, elementary::MAGNITUDE)),
    is_asked_for: cfg!(asked_for = "elementary"),
    ..Work::NONE
};

pub const ANGLE: Work = Work {
    function: c"knum_angle",
    of_one: Some(fixed!(1, elementary::ANGLE)),
    is_asked_for: cfg!(asked_for = "elementary"),
    ..Work::NONE
};

pub const EXPM1: Work = Work {
    function: c"knum_expm1",
    of_one: Some(fixed!(1, elementary::EXPM1)),
    is_asked_for: cfg!(asked_for = "elementary"),
    ..Work::NONE
};

pub const LOG1P: Work = Work {
    function: c"knum_log1p",
    of_one: Some(fixed!(1, elementary::LOG1P)),
    is_asked_for: cfg!(asked_for = "elementary"),
    ..Work::NONE
};

pub const LOG2: Work = Work {
    function: c"knum_log2",
    of_one: Some(fixed!(1, elementary::LOG2)),
    is_asked_for: cfg!(asked_for = "elementary"),
    ..Work::NONE
};

pub const LOG10: Work = Work {
    function: c"knum_log10",
    of_one: Some(fixed!(1, elementary::LOG10)),
    is_asked_for: cfg!(asked_for = "elementary"),
    ..Work::NONE
};

pub const CBRT: Work = Work {
    function: c"knum_cbrt",
    of_one: Some(fixed!(1, elementary::CBRT)),
    is_asked_for: cfg!(asked_for = "elementary"),
    ..Work::NONE
};

pub const HYPOT: Work = Work {
    function: c"knum_hypot",
    of_two: Some(fixed!(2, elementary::HYPOT)),
    is_asked_for: cfg!(asked_for = "elementary"),
    ..Work::NONE
};
