//! Complex numbers.

// Generated from catalogue/complex.toml by `make generated`. Do not edit.

use crate::procedures::procedure::Work;
use crate::tower::complex;

pub const MAKE_RECTANGULAR: Work = Work {
    function: c"knum_make_rectangular",
    of_two: Some(fixed!(2, complex::MAKE_RECTANGULAR)),
    is_asked_for: cfg!(asked_for = "complex"),
    ..Work::NONE
};

pub const REAL_PART: Work = Work {
    function: c"knum_real_part",
    of_one: Some(fixed!(1, complex::REAL_PART)),
    is_asked_for: cfg!(asked_for = "complex"),
    ..Work::NONE
};

pub const IMAG_PART: Work = Work {
    function: c"knum_imag_part",
    of_one: Some(fixed!(1, complex::IMAG_PART)),
    is_asked_for: cfg!(asked_for = "complex"),
    ..Work::NONE
};
