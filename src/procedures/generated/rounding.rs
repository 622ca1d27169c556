//! Rounding, exactness and fractions.

// Generated from catalogue/rounding.toml by `make generated`. Do not edit.

use crate::procedures::procedure::Work;
use crate::tower::{division, exactness, rationalize, rounding};

pub const FLOOR: Work = Work {
    function: c"knum_floor",
    of_one: Some(fixed!(1, rounding::FLOOR)),
    is_asked_for: cfg!(asked_for = "ratios"),
    ..Work::NONE
};

pub const CEILING: Work = Work {
    function: c"knum_ceiling",
    of_one: Some(fixed!(1, rounding::CEILING)),
    is_asked_for: cfg!(asked_for = "ratios"),
    ..Work::NONE
};

pub const TRUNCATE: Work = Work {
    function: c"knum_truncate",
    of_one: Some(fixed!(1, rounding::TRUNCATE)),
    is_asked_for: cfg!(asked_for = "ratios"),
    ..Work::NONE
};

pub const ROUND: Work = Work {
    function: c"knum_round",
    of_one: Some(fixed!(1, rounding::ROUND)),
    is_asked_for: cfg!(asked_for = "ratios"),
    ..Work::NONE
};

pub const FLOOR_TO_MULTIPLE: Work = Work {
    function: c"knum_floor_to_multiple",
    of_two: Some(fixed!(2, division::FLOOR_TO_MULTIPLE)),
    of_one: Some(fixed!(1, rounding::FLOOR)),
    is_asked_for: cfg!(asked_for = "ratios"),
    ..Work::NONE
};

pub const CEILING_TO_MULTIPLE: Work = Work {
    function: c"knum_ceiling_to_multiple",
    of_two: Some(fixed!(2, division::CEILING_TO_MULTIPLE)),
    of_one: Some(fixed!(1, rounding::CEILING)),
    is_asked_for: cfg!(asked_for = "ratios"),
    ..Work::NONE
};

pub const TRUNCATE_TO_MULTIPLE: Work = Work {
    function: c"knum_truncate_to_multiple",
    of_two: Some(fixed!(2, division::TRUNCATE_TO_MULTIPLE)),
    of_one: Some(fixed!(1, rounding::TRUNCATE)),
    is_asked_for: cfg!(asked_for = "ratios"),
    ..Work::NONE
};

pub const ROUND_TO_MULTIPLE: Work = Work {
    function: c"knum_round_to_multiple",
    of_two: Some(fixed!(2, division::ROUND_TO_MULTIPLE)),
    of_one: Some(fixed!(1, rounding::ROUND)),
    is_asked_for: cfg!(asked_for = "ratios"),
    ..Work::NONE
};

pub const TRUNCATE_TO_INTEGER: Work = Work {
    function: c"knum_truncate_to_integer",
    of_one: Some(fixed!(1, rounding::TO_INTEGER)),
    is_asked_for: cfg!(asked_for = "ratios"),
    ..Work::NONE
};

pub const EXACT: Work = Work {
    function: c"knum_exact",
    of_one: Some(fixed!(1, exactness::EXACT)),
    is_asked_for: cfg!(asked_for = "flonums"),
    ..Work::NONE
};

pub const INEXACT: Work = Work {
    function: c"knum_inexact",
    of_one: Some(fixed!(1, exactness::INEXACT)),
    is_asked_for: cfg!(asked_for = "flonums"),
    ..Work::NONE
};

pub const REAL_TO_FLONUM: Work = Work {
    function: c"knum_real_to_flonum",
    of_one: Some(fixed!(1, exactness::TO_FLONUM)),
    is_asked_for: cfg!(asked_for = "flonums"),
    ..Work::NONE
};

pub const NUMERATOR: Work = Work {
    function: c"knum_numerator",
    of_one: Some(fixed!(1, rounding::NUMERATOR)),
    is_asked_for: cfg!(asked_for = "ratios"),
    ..Work::NONE
};

pub const DENOMINATOR: Work = Work {
    function: c"knum_denominator",
    of_one: Some(fixed!(1, rounding::DENOMINATOR)),
    is_asked_for: cfg!(asked_for = "ratios"),
    ..Work::NONE
};

pub const RATIONALIZE: Work = Work {
    function: c"knum_rationalize",
    of_two: Some(fixed!(2, rationalize::RATIONALIZE)),
    is_asked_for: cfg!(asked_for = "ratios"),
    ..Work::NONE
};

pub const SIMPLEST_RATIONAL: Work = Work {
    function: c"knum_simplest_rational",
    of_two: Some(fixed!(2, rationalize::SIMPLEST_RATIONAL)),
    is_asked_for: cfg!(asked_for = "ratios"),
    ..Work::NONE
};

pub const APPROXIMATE: Work = Work {
    function: c"knum_approximate",
    of_two: Some(fixed!(2, rationalize::APPROXIMATE)),
    of_one: Some(fixed!(1, rationalize::APPROXIMATE_CLOSELY)),
    is_asked_for: cfg!(asked_for = "ratios"),
    ..Work::NONE
};
