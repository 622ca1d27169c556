//! Singles and long floats.

// Generated from catalogue/floats.toml by `make generated`. Do not edit.

use crate::procedures::body::Body;
use crate::procedures::procedure::Work;
use crate::tower::floats;

pub const TO_PRECISION: Work = Work {
    function: c"knum_to_precision",
    of_two: Some(fixed!(2, floats::TO_PRECISION)),
    is_asked_for: cfg!(asked_for = "long-floats"),
    ..Work::NONE
};

pub const PRECISION: Work = Work {
    function: c"knum_precision",
    of_one: Some(fixed!(1, floats::PRECISION)),
    is_asked_for: cfg!(asked_for = "long-floats"),
    ..Work::NONE
};

pub const SINGLE: Work = Work {
    function: c"knum_single",
    of_one: Some(fixed!(1, floats::SINGLE)),
    is_asked_for: cfg!(asked_for = "singles"),
    ..Work::NONE
};

pub const DECODE_FLOAT: Work = Work {
    function: c"knum_decode_float",
    body: Body::Two(|ctx, args| floats::DECODE.apply(ctx, &args[0])),
    is_asked_for: cfg!(asked_for = "long-floats"),
    ..Work::NONE
};

pub const SCALE_FLOAT: Work = Work {
    function: c"knum_scale_float",
    of_two: Some(fixed!(2, floats::SCALE)),
    is_asked_for: cfg!(asked_for = "long-floats"),
    ..Work::NONE
};
