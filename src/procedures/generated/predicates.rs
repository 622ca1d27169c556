//! Predicates.

// Generated from catalogue/predicates.toml by `make generated`. Do not edit.

use crate::procedures::procedure::Work;
use crate::tower::{guile, predicates};

pub const IS_NUMBER: Work = Work {
    function: c"knum_is_number",
    of_one: Some(fixed!(1, predicates::IS_NUMBER)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const IS_REAL: Work = Work {
    function: c"knum_is_real",
    of_one: Some(fixed!(1, predicates::IS_REAL)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const IS_RATIONAL: Work = Work {
    function: c"knum_is_rational",
    of_one: Some(fixed!(1, predicates::IS_RATIONAL)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const IS_INTEGER: Work = Work {
    function: c"knum_is_integer",
    of_one: Some(fixed!(1, predicates::IS_INTEGER)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const IS_REAL_VALUED: Work = Work {
    function: c"knum_is_real_valued",
    of_one: Some(fixed!(1, predicates::IS_REAL_VALUED)),
    is_asked_for: cfg!(asked_for = "flonums"),
    ..Work::NONE
};

pub const IS_RATIONAL_VALUED: Work = Work {
    function: c"knum_is_rational_valued",
    of_one: Some(fixed!(1, predicates::IS_RATIONAL_VALUED)),
    is_asked_for: cfg!(asked_for = "flonums"),
    ..Work::NONE
};

pub const IS_INTEGER_VALUED: Work = Work {
    function: c"knum_is_integer_valued",
    of_one: Some(fixed!(1, predicates::IS_INTEGER_VALUED)),
    is_asked_for: cfg!(asked_for = "flonums"),
    ..Work::NONE
};

pub const IS_EXACT_INTEGER: Work = Work {
    function: c"knum_is_exact_integer",
    of_one: Some(fixed!(1, predicates::IS_EXACT_INTEGER)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const IS_U8: Work = Work {
    function: c"knum_is_u8",
    of_one: Some(fixed!(1, predicates::IS_U8)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const IS_FIXNUM: Work = Work {
    function: c"knum_is_fixnum",
    of_one: Some(fixed!(1, predicates::IS_FIXNUM)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const IS_BIGNUM: Work = Work {
    function: c"knum_is_bignum",
    of_one: Some(fixed!(1, predicates::IS_BIGNUM)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const IS_RATIO: Work = Work {
    function: c"knum_is_ratio",
    of_one: Some(fixed!(1, predicates::IS_RATIO)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const IS_FLONUM: Work = Work {
    function: c"knum_is_flonum",
    of_one: Some(fixed!(1, predicates::IS_FLONUM)),
    is_asked_for: cfg!(asked_for = "flonums"),
    ..Work::NONE
};

pub const IS_CFLONUM: Work = Work {
    function: c"knum_is_cflonum",
    of_one: Some(fixed!(1, predicates::IS_CFLONUM)),
    is_asked_for: cfg!(asked_for = "flonums"),
    ..Work::NONE
};

pub const IS_EXACT: Work = Work {
    function: c"knum_is_exact",
    of_one: Some(fixed!(1, predicates::IS_EXACT)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const IS_INEXACT: Work = Work {
    function: c"knum_is_inexact",
    of_one: Some(fixed!(1, predicates::IS_INEXACT)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const IS_ROBUST: Work = Work {
    function: c"knum_is_robust",
    of_one: Some(fixed!(1, predicates::IS_ROBUST)),
    is_asked_for: cfg!(asked_for = "flonums"),
    ..Work::NONE
};

pub const IS_UNDEFINED: Work = Work {
    function: c"knum_is_undefined",
    of_one: Some(fixed!(1, predicates::IS_UNDEFINED)),
    is_asked_for: cfg!(asked_for = "flonums"),
    ..Work::NONE
};

pub const IS_FINITE: Work = Work {
    function: c"knum_is_finite",
    of_one: Some(fixed!(1, predicates::IS_FINITE)),
    is_asked_for: cfg!(asked_for = "flonums"),
    ..Work::NONE
};

pub const IS_INFINITE: Work = Work {
    function: c"knum_is_infinite",
    of_one: Some(fixed!(1, predicates::IS_INFINITE)),
    is_asked_for: cfg!(asked_for = "flonums"),
    ..Work::NONE
};

pub const IS_INF: Work = Work {
    function: c"knum_apply",
    of_one: Some(fixed!(1, guile::IS_INF)),
    is_asked_for: cfg!(asked_for = "flonums"),
    ..Work::NONE
};

pub const IS_NAN: Work = Work {
    function: c"knum_is_nan",
    of_one: Some(fixed!(1, predicates::IS_NAN)),
    is_asked_for: cfg!(asked_for = "flonums"),
    ..Work::NONE
};

pub const IS_ZERO: Work = Work {
    function: c"knum_is_zero",
    of_one: Some(fixed!(1, predicates::IS_ZERO)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const IS_NONZERO: Work = Work {
    function: c"knum_is_nonzero",
    of_one: Some(fixed!(1, predicates::IS_NONZERO)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const IS_POSITIVE: Work = Work {
    function: c"knum_is_positive",
    of_one: Some(fixed!(1, predicates::IS_POSITIVE)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const IS_NEGATIVE: Work = Work {
    function: c"knum_is_negative",
    of_one: Some(fixed!(1, predicates::IS_NEGATIVE)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const IS_NONPOSITIVE: Work = Work {
    function: c"knum_is_nonpositive",
    of_one: Some(fixed!(1, predicates::IS_NONPOSITIVE)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const IS_NONNEGATIVE: Work = Work {
    function: c"knum_is_nonnegative",
    of_one: Some(fixed!(1, predicates::IS_NONNEGATIVE)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const IS_ODD: Work = Work {
    function: c"knum_is_odd",
    of_one: Some(fixed!(1, predicates::IS_ODD)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const IS_EVEN: Work = Work {
    function: c"knum_is_even",
    of_one: Some(fixed!(1, predicates::IS_EVEN)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};
