//! Complex numbers.

use super::abi::{Ctx, Handle};
use super::enter;
use crate::tower::complex;

/// `re + im i`. Both parts are inexact if either is; an exact zero `im` gives a real.
#[unsafe(no_mangle)]
pub extern "C" fn knum_make_rectangular(ctx: Ctx, re: Handle, im: Handle) -> Handle {
    enter::binary(ctx, re, im, || complex::MAKE_RECTANGULAR)
}

/// The real part of `z`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_real_part(ctx: Ctx, z: Handle) -> Handle {
    enter::unary(ctx, z, || complex::REAL_PART)
}

/// The imaginary part of `z`: exact 0 for a real.
#[unsafe(no_mangle)]
pub extern "C" fn knum_imag_part(ctx: Ctx, z: Handle) -> Handle {
    enter::unary(ctx, z, || complex::IMAG_PART)
}
