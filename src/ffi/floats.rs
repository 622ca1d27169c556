//! Singles and long floats, and the settings that ask for them.

use super::abi::{Ctx, CtxMut, Handle, OutF32, OwnedHandle, RoundingCode};
use super::call;
use crate::error::{Cause, Status};
use crate::kinds::positional::RoundingMode;
use crate::tower::{elementary, floats};
use crate::value::Value;
use std::ffi::c_int;

/// The precision of inexact results from exact arguments, in bits.
#[cfg(chapter = "long-floats")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_ctx_precision(ctx: Ctx) -> u64 {
    ctx.get().precision()
}

/// Sets the precision of inexact results from exact arguments, of decimal literals, and of `knum_pi_in`
/// and `knum_e_in`. It starts as 53, which means doubles; any other count, from 2 to the size limit, means
/// long floats. Fewer bits are `KNUM_ERR_INVALID`, and more are `KNUM_ERR_TOO_LARGE`.
#[cfg(chapter = "long-floats")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_ctx_set_precision(ctx: CtxMut, bits: u64) -> Status {
    call::change(ctx, |ctx| ctx.set_precision(bits))
}

/// Sets how singles, long floats, `knum_to_f32` and `knum_to_f64` round. It starts as
/// `KNUM_ROUNDING_HALF_EVEN`. A double result keeps that mode, so under any other a precision of 53
/// means long floats too. Complex functions round to nearest. The processor's mode is never
/// touched.
#[cfg(chapter = "long-floats")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_ctx_set_rounding(ctx: CtxMut, rounding: RoundingCode) -> Status {
    call::change(ctx, |ctx| {
        ctx.set_rounding(RoundingMode::from_code(rounding).ok_or(Cause::Invalid)?);
        Ok(())
    })
}

/// Turns markers on, or off as they start. With them, a literal's exponent letter or `|width` picks
/// its format, in every dialect: `s` and `f` a single, `d` a double, and `l` 113 bits or the context's
/// precision if that is more. In decimal, a finite float of another format than the context's is then
/// written with its marker. Returns the previous setting.
#[cfg(any(chapter = "singles", chapter = "long-floats"))]
#[unsafe(no_mangle)]
pub extern "C" fn knum_ctx_set_markers(ctx: CtxMut, on: c_int) -> c_int {
    let Some(ctx) = ctx else { return Status::Null as c_int };
    let previous = ctx.has_markers();
    ctx.set_markers(on != 0);
    previous.into()
}

/// Any number, rounded to `bits` bits, from 2 to the size limit. The result is a long float, or at
/// 53 bits a double, or a complex number with such parts.
#[cfg(chapter = "long-floats")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_to_precision(ctx: Ctx, x: Handle, bits: u64) -> OwnedHandle {
    call::handle(ctx, || floats::to_precision(ctx.get(), x.get(0)?, bits))
}

/// `knum_pi` at the context's precision.
#[cfg(chapter = "long-floats")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_pi_in(ctx: Ctx) -> OwnedHandle {
    call::handle(ctx, || elementary::pi(ctx.get()))
}

/// `knum_e` at the context's precision.
#[cfg(chapter = "long-floats")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_e_in(ctx: Ctx) -> OwnedHandle {
    call::handle(ctx, || elementary::e(ctx.get()))
}

/// A single, bit for bit. It is immediate.
#[cfg(chapter = "singles")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_from_f32(x: f32) -> OwnedHandle {
    call::handle(Ctx::NULL, || Value::single(x.to_bits()))
}

/// The single that a real rounds to, in one step. A finite one that would round to an infinity is
/// `KNUM_ERR_RANGE`; `knum_single` gives that infinity.
#[cfg(chapter = "singles")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_to_f32(ctx: Ctx, x: Handle, out: OutF32) -> Status {
    call::store_in(ctx, out, || floats::to_single(ctx.get(), x.get(0)?).map(f32::from_bits))
}
