//! Complex numbers.

use super::abi::{Ctx, Handle};
use super::call;
use crate::tower::complex;

/// `re + im i`. Both parts are inexact if either is; an exact zero `im` gives a real.
#[unsafe(no_mangle)]
pub extern "C" fn knum_make_rectangular(ctx: Ctx, re: Handle, im: Handle) -> Handle {
    call::binary(ctx, re, im, complex::make_rectangular)
}

/// The real part of `z`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_real_part(ctx: Ctx, z: Handle) -> Handle {
    call::unary(ctx, z, complex::real_part)
}

/// The imaginary part of `z`: exact 0 for a real.
#[unsafe(no_mangle)]
pub extern "C" fn knum_imag_part(ctx: Ctx, z: Handle) -> Handle {
    call::unary(ctx, z, complex::imag_part)
}
