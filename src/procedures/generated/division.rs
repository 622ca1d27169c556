//! Division with a remainder, on any reals.

// Generated from catalogue/division.toml by `make generated`. Do not edit.

use crate::procedures::body::Body;
use crate::procedures::procedure::Work;
use crate::tower::division;

pub const FLOOR_QUOTIENT: Work = Work {
    function: c"knum_floor_quotient",
    of_two: Some(fixed!(2, division::FLOOR_QUOTIENT)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const FLOOR_REMAINDER: Work = Work {
    function: c"knum_floor_remainder",
    of_two: Some(fixed!(2, division::FLOOR_REMAINDER)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const FLOOR_DIVIDE: Work = Work {
    function: c"knum_floor_divide",
    body: Body::Division(&division::FLOOR_DIVIDE),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const TRUNCATE_QUOTIENT: Work = Work {
    function: c"knum_truncate_quotient",
    of_two: Some(fixed!(2, division::TRUNCATE_QUOTIENT)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const TRUNCATE_REMAINDER: Work = Work {
    function: c"knum_truncate_remainder",
    of_two: Some(fixed!(2, division::TRUNCATE_REMAINDER)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const TRUNCATE_DIVIDE: Work = Work {
    function: c"knum_truncate_divide",
    body: Body::Division(&division::TRUNCATE_DIVIDE),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const CEILING_QUOTIENT: Work = Work {
    function: c"knum_ceiling_quotient",
    of_two: Some(fixed!(2, division::CEILING_QUOTIENT)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const CEILING_REMAINDER: Work = Work {
    function: c"knum_ceiling_remainder",
    of_two: Some(fixed!(2, division::CEILING_REMAINDER)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const CEILING_DIVIDE: Work = Work {
    function: c"knum_ceiling_divide",
    body: Body::Division(&division::CEILING_DIVIDE),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const ROUND_QUOTIENT: Work = Work {
    function: c"knum_round_quotient",
    of_two: Some(fixed!(2, division::ROUND_QUOTIENT)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const ROUND_REMAINDER: Work = Work {
    function: c"knum_round_remainder",
    of_two: Some(fixed!(2, division::ROUND_REMAINDER)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const ROUND_DIVIDE: Work = Work {
    function: c"knum_round_divide",
    body: Body::Division(&division::ROUND_DIVIDE),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const DIV: Work = Work {
    function: c"knum_div",
    of_two: Some(fixed!(2, division::DIV)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const MOD: Work = Work {
    function: c"knum_mod",
    of_two: Some(fixed!(2, division::MOD)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const DIV_AND_MOD: Work = Work {
    function: c"knum_div_and_mod",
    body: Body::Division(&division::DIV_AND_MOD),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const DIV0: Work = Work {
    function: c"knum_div0",
    of_two: Some(fixed!(2, division::DIV0)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const MOD0: Work = Work {
    function: c"knum_mod0",
    of_two: Some(fixed!(2, division::MOD0)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const DIV0_AND_MOD0: Work = Work {
    function: c"knum_div0_and_mod0",
    body: Body::Division(&division::DIV0_AND_MOD0),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const INTEGER_QUOTIENT: Work = Work {
    function: c"knum_integer_quotient",
    of_two: Some(fixed!(2, division::INTEGER_QUOTIENT)),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};
