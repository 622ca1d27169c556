//! Modular arithmetic, primes, integer roots and counting.

// Generated from catalogue/number_theory.toml by `make generated`. Do not edit.

use crate::procedures::body::Body;
use crate::procedures::procedure::Work;
use crate::tower::{counting, number_theory, roots};

pub const EXPT_MOD: Work = Work {
    function: c"knum_expt_mod",
    body: Body::One(|ctx, args| number_theory::expt_mod(ctx, &args[0], &args[1], &args[2])),
    is_asked_for: cfg!(asked_for = "number-theory"),
    ..Work::NONE
};

pub const INVERSE_MOD: Work = Work {
    function: c"knum_inverse_mod",
    of_two: Some(fixed!(2, number_theory::INVERSE_MOD)),
    is_asked_for: cfg!(asked_for = "number-theory"),
    ..Work::NONE
};

pub const BEZOUT: Work = Work {
    function: c"knum_extended_gcd",
    body: Body::Division(&number_theory::BEZOUT),
    is_asked_for: cfg!(asked_for = "number-theory"),
    ..Work::NONE
};

pub const IS_PRIME: Work = Work {
    function: c"knum_is_prime",
    of_one: Some(fixed!(1, number_theory::IS_PRIME)),
    is_asked_for: cfg!(asked_for = "number-theory"),
    ..Work::NONE
};

pub const NEXT_PRIME: Work = Work {
    function: c"knum_next_prime",
    of_one: Some(fixed!(1, number_theory::NEXT_PRIME)),
    is_asked_for: cfg!(asked_for = "number-theory"),
    ..Work::NONE
};

pub const JACOBI: Work = Work {
    function: c"knum_jacobi",
    of_two: Some(fixed!(2, number_theory::JACOBI)),
    is_asked_for: cfg!(asked_for = "number-theory"),
    ..Work::NONE
};

pub const EXACT_INTEGER_ROOT: Work = Work {
    function: c"knum_exact_integer_root",
    body: Body::Division(&roots::EXACT_INTEGER_ROOT),
    is_asked_for: cfg!(asked_for = "number-theory"),
    ..Work::NONE
};

pub const INTEGER_LOG: Work = Work {
    function: c"knum_integer_log",
    of_two: Some(fixed!(2, roots::INTEGER_LOG)),
    is_asked_for: cfg!(asked_for = "number-theory"),
    ..Work::NONE
};

pub const IS_PERFECT_SQUARE: Work = Work {
    function: c"knum_is_perfect_square",
    of_one: Some(fixed!(1, roots::IS_PERFECT_SQUARE)),
    is_asked_for: cfg!(asked_for = "number-theory"),
    ..Work::NONE
};

pub const FACTORIAL: Work = Work {
    function: c"knum_factorial",
    of_one: Some(fixed!(1, counting::FACTORIAL)),
    is_asked_for: cfg!(asked_for = "number-theory"),
    ..Work::NONE
};

pub const BINOMIAL: Work = Work {
    function: c"knum_binomial",
    of_two: Some(fixed!(2, counting::BINOMIAL)),
    is_asked_for: cfg!(asked_for = "number-theory"),
    ..Work::NONE
};
