//! Reading and writing as other languages do.

// Generated from catalogue/formats.toml by `make generated`. Do not edit.

use crate::procedures::body::Body;
use crate::procedures::formats;
use crate::procedures::procedure::Work;

pub const FORMAT_NUMBER: Work = Work {
    function: c"knum_format_number",
    body: Body::One(formats::format),
    is_asked_for: cfg!(asked_for = "formats"),
    ..Work::NONE
};

pub const ROUND_TO_PLACES: Work = Work {
    function: c"knum_round_to_places",
    body: Body::One(formats::round),
    is_asked_for: cfg!(asked_for = "formats"),
    ..Work::NONE
};

pub const READ_NUMBER: Work = Work {
    function: c"knum_read_number",
    body: Body::One(formats::read),
    is_asked_for: cfg!(asked_for = "formats"),
    ..Work::NONE
};
