//! Complex numbers.

// Generated from catalogue/complex.toml by `make generated`. Do not edit.

use crate::ffi::abi::{Ctx, Handle, OwnedHandle};
use crate::ffi::enter;
use crate::tower::complex;

/// The number with the real part `re` and the imaginary part `im`. Both parts are inexact if either
/// is; an exact zero `im` gives a real.
#[cfg(chapter = "complex")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_make_rectangular(ctx: Ctx, re: Handle, im: Handle) -> OwnedHandle {
    enter::binary(ctx, re, im, || complex::MAKE_RECTANGULAR)
}

/// The real part of `z`.
#[cfg(chapter = "complex")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_real_part(ctx: Ctx, z: Handle) -> OwnedHandle {
    enter::unary(ctx, z, || complex::REAL_PART)
}

/// The imaginary part of `z`: exact 0 for a real.
#[cfg(chapter = "complex")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_imag_part(ctx: Ctx, z: Handle) -> OwnedHandle {
    enter::unary(ctx, z, || complex::IMAG_PART)
}
