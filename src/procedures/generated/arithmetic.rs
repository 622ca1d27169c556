//! Arithmetic.

// Generated from catalogue/arithmetic.toml by `make generated`. Do not edit.

use crate::kinds::Operation;
use crate::procedures::body::Body;
use crate::procedures::procedure::Work;
use crate::tower::{arithmetic, divisors, extremes, guile, nary, power, roots};

pub const SUB: Work = Work {
    function: c"knum_sub",
    of_two: Some(fixed!(2, arithmetic::SUB)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const DIVIDE: Work = Work {
    function: c"knum_divide",
    of_two: Some(fixed!(2, arithmetic::DIVIDE)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const ADD_N: Work = Work {
    function: c"knum_add_n",
    of_two: Some(fixed!(2, arithmetic::ADD)),
    body: Body::List(|ctx, list| nary::apply(ctx, Operation::Add, list)),
    is_asked_for: cfg!(asked_for = "n-ary"),
    ..Work::NONE
};

pub const SUB_N: Work = Work {
    function: c"knum_sub_n",
    of_two: Some(fixed!(2, arithmetic::SUB)),
    of_one: Some(fixed!(1, nary::LONE_SUB)),
    body: Body::List(|ctx, list| nary::apply(ctx, Operation::Sub, list)),
    is_asked_for: cfg!(asked_for = "n-ary"),
};

pub const MUL_N: Work = Work {
    function: c"knum_mul_n",
    of_two: Some(fixed!(2, arithmetic::MUL)),
    body: Body::List(|ctx, list| nary::apply(ctx, Operation::Mul, list)),
    is_asked_for: cfg!(asked_for = "n-ary"),
    ..Work::NONE
};

pub const DIVIDE_N: Work = Work {
    function: c"knum_divide_n",
    of_two: Some(fixed!(2, arithmetic::DIVIDE)),
    body: Body::List(|ctx, list| nary::apply(ctx, Operation::Divide, list)),
    is_asked_for: cfg!(asked_for = "n-ary"),
    ..Work::NONE
};

pub const NEGATE: Work = Work {
    function: c"knum_negate",
    of_one: Some(fixed!(1, arithmetic::NEGATE)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const ABS: Work = Work {
    function: c"knum_abs",
    of_one: Some(fixed!(1, arithmetic::ABS)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const SQUARE: Work = Work {
    function: c"knum_square",
    of_one: Some(fixed!(1, arithmetic::SQUARE)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const ADD1: Work = Work {
    function: c"knum_add1",
    of_one: Some(fixed!(1, arithmetic::ADD1)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const SUB1: Work = Work {
    function: c"knum_sub1",
    of_one: Some(fixed!(1, arithmetic::SUB1)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const MIN_N: Work = Work {
    function: c"knum_min_n",
    of_two: Some(fixed!(2, extremes::MIN)),
    body: Body::List(|ctx, list| extremes::min(ctx, list.items)),
    is_asked_for: cfg!(asked_for = "n-ary"),
    ..Work::NONE
};

pub const MAX_N: Work = Work {
    function: c"knum_max_n",
    of_two: Some(fixed!(2, extremes::MAX)),
    body: Body::List(|ctx, list| extremes::max(ctx, list.items)),
    is_asked_for: cfg!(asked_for = "n-ary"),
    ..Work::NONE
};

pub const GCD_N: Work = Work {
    function: c"knum_gcd_n",
    of_two: Some(fixed!(2, divisors::GCD)),
    body: Body::List(|ctx, list| divisors::gcd_of(ctx, list.items)),
    is_asked_for: cfg!(asked_for = "n-ary"),
    ..Work::NONE
};

pub const LCM_N: Work = Work {
    function: c"knum_lcm_n",
    of_two: Some(fixed!(2, divisors::LCM)),
    body: Body::List(|ctx, list| divisors::lcm_of(ctx, list.items)),
    is_asked_for: cfg!(asked_for = "n-ary"),
    ..Work::NONE
};

pub const EXPT: Work = Work {
    function: c"knum_expt",
    of_two: Some(fixed!(2, power::EXPT)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const INTEGER_EXPT: Work = Work {
    function: c"knum_apply",
    of_two: Some(fixed!(2, guile::INTEGER_EXPT)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const EXACT_INTEGER_SQRT: Work = Work {
    function: c"knum_exact_integer_sqrt",
    body: Body::Two(|ctx, args| roots::EXACT_INTEGER_SQRT.apply(ctx, &args[0])),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};
