//! Reading and writing.

// Generated from catalogue/text.toml by `make generated`. Do not edit.

use crate::procedures::body::Body;
use crate::procedures::procedure::Work;
use crate::procedures::strings;

pub const READ: Work = Work {
    function: c"knum_from_string",
    body: Body::One(strings::read),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const WRITE: Work = Work {
    function: c"knum_to_string",
    body: Body::One(strings::write_padded),
    is_asked_for: cfg!(asked_for = "integers"),
    ..Work::NONE
};

pub const WRITE_WITH_WIDTH: Work = Work {
    function: c"knum_to_string_with_width",
    body: Body::One(strings::write_with_width),
    is_asked_for: cfg!(asked_for = "flonums"),
    ..Work::NONE
};

pub const WRITE_PADDED: Work = Work {
    function: c"knum_to_string_padded",
    body: Body::One(strings::write_padded),
    is_asked_for: cfg!(asked_for = "flonums"),
    ..Work::NONE
};
