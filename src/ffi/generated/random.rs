//! Random numbers.

// Generated from catalogue/random.toml by `make generated`. Do not edit.

use crate::error::Status;
use crate::ffi::abi::{Ctx, Handle, OutF64, OutI64, OwnedHandle};
use crate::ffi::call;
use crate::tower::random;

/// A uniform random number, at least `min` and under `max`. It is an exact integer if both ends
/// are, and a double if either is inexact. An empty range is `KNUM_ERR_DOMAIN`.
/// The generator is xoshiro256++, which is not for cryptography; see `knum_ctx_seed`.
#[cfg(chapter = "random")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_random(ctx: Ctx, min: Handle, max: Handle) -> OwnedHandle {
    call::handle(ctx, || random::number(ctx.get(), min.get(0)?, max.get(1)?))
}

/// A uniform random fixnum, at least `min` and under `max`. An empty range is `KNUM_ERR_DOMAIN`.
#[cfg(chapter = "random")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_random(ctx: Ctx, min: i64, max: i64, out: OutI64) -> Status {
    call::store_in(ctx, out, || random::fixnum(ctx.get(), min, max))
}

/// A uniform random fixnum from the whole range: the generator's next 64 bits.
#[cfg(chapter = "random")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fx_random_word(ctx: Ctx, out: OutI64) -> Status {
    call::store_in(ctx, out, || random::word(ctx.get()))
}

/// A uniform random real, at least `min` and under `max`, rounded down to a double. An empty range
/// or an end that is not finite is `KNUM_ERR_DOMAIN`.
#[cfg(chapter = "random")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_fl_random(ctx: Ctx, min: f64, max: f64, out: OutF64) -> Status {
    call::store_in(ctx, out, || random::flonum(ctx.get(), min, max))
}
