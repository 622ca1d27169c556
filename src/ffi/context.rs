//! Contexts and dialects.

use super::abi::{Chars, Ctx, CtxMut, DialectCode, HostAllocator, Len, OwnedCtx};
use super::call;
use crate::context::Context;
use crate::dialect::Dialect;
use crate::error::{Cause, Status};
use crate::system::{allocator::Allocator, interrupt, pool::Pool};
use std::ffi::{c_char, c_int, c_void};
use std::mem;

/// The release that this header belongs to.
pub const KNUM_VERSION_MAJOR: u32 = 0;
/// Goes up when functions are added, from 1.0 on.
pub const KNUM_VERSION_MINOR: u32 = 1;
/// Goes up for corrections, and before 1.0 for additions, since Cargo takes 0.2 as a break.
pub const KNUM_VERSION_PATCH: u32 = 7;
/// The version as one number that orders releases.
pub const KNUM_VERSION_NUMBER: u32 =
    KNUM_VERSION_MAJOR * 10000 + KNUM_VERSION_MINOR * 100 + KNUM_VERSION_PATCH;

/// Asked during a long operation, on the calling thread, after each fixed amount of work: mostly
/// several times a millisecond, and at 100 million bits never more than 100 ms apart. A short
/// operation may not ask at all. Any result but 0 stops the operation with `KNUM_ERR_INTERRUPTED`.
/// It must return, and must not change or free the context.
pub type Interrupt = Option<unsafe extern "C" fn(data: *mut c_void) -> c_int>;

/// The version of the library in use, such as "0.1.0".
#[unsafe(no_mangle)]
pub extern "C" fn knum_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// The `KNUM_VERSION_NUMBER` of the library in use.
#[unsafe(no_mangle)]
pub extern "C" fn knum_version_number() -> u32 {
    KNUM_VERSION_NUMBER
}

/// A dialect's name in lower case, or NULL if there is no such dialect.
#[unsafe(no_mangle)]
pub extern "C" fn knum_dialect_name(dialect: DialectCode) -> *const c_char {
    Dialect::from_code(dialect).map_or(std::ptr::null(), |dialect| dialect.policy().name.as_ptr())
}

/// The `knum_dialect` with this name, in any case, or a negative status.
#[unsafe(no_mangle)]
pub extern "C" fn knum_dialect_find<'a>(name: Chars<'a>, len: Len<'a>) -> c_int {
    call::int(|| {
        let name = name.get(len)?;
        let lowered = || name.iter().map(u8::to_ascii_lowercase);
        let named =
            |dialect: &Dialect| lowered().eq(dialect.policy().name.to_bytes().iter().copied());
        Ok(Dialect::ALL.into_iter().find(named).ok_or(Cause::Invalid)? as c_int)
    })
}

/// A new context, or NULL if there is no such dialect or no memory. Check for NULL: other calls
/// take it to mean R7RS.
#[unsafe(no_mangle)]
pub extern "C" fn knum_ctx_new(dialect: DialectCode) -> OwnedCtx {
    OwnedCtx::new(Dialect::from_code(dialect).map(Context::new))
}

/// `knum_ctx_new` and `knum_ctx_set_allocator` in one. The context's own memory comes from
/// `allocate` too, so a program that uses only such contexts never reaches `malloc`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn knum_ctx_new_in(
    dialect: DialectCode,
    allocate: HostAllocator,
    data: *mut c_void,
) -> OwnedCtx {
    OwnedCtx::new(Dialect::from_code(dialect).map(|dialect| {
        let mut ctx = Context::new(dialect);
        // SAFETY: the caller keeps the header's rules for an allocator.
        ctx.meter.pool = Pool::new(unsafe { Allocator::new(allocate, data) });
        ctx
    }))
}

/// Frees a context, and the blocks that it keeps. The numbers made with it live on. NULL is ignored.
#[unsafe(no_mangle)]
pub extern "C" fn knum_ctx_free(ctx: OwnedCtx) {
    ctx.free();
}

/// The context's dialect.
#[unsafe(no_mangle)]
pub extern "C" fn knum_ctx_dialect(ctx: Ctx) -> Dialect {
    ctx.get().dialect()
}

/// The size limit: the most bits in any integer inside a result.
#[unsafe(no_mangle)]
pub extern "C" fn knum_ctx_max_bits(ctx: Ctx) -> u64 {
    ctx.get().max_bits()
}

/// Sets the size limit, from `KNUM_LOWEST_MAX_BITS` to `KNUM_HIGHEST_MAX_BITS`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_ctx_set_max_bits(ctx: CtxMut, bits: u64) -> Status {
    call::change(ctx, |ctx| ctx.set_max_bits(bits))
}

/// Sets the interrupt callback and what it is passed. A NULL callback removes it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn knum_ctx_set_interrupt(
    ctx: CtxMut,
    callback: Interrupt,
    data: *mut c_void,
) -> Status {
    call::change(ctx, |ctx| {
        // SAFETY: the caller keeps the header's rules for a callback.
        let new = callback.map(|callback| unsafe { interrupt::Interrupt::new(callback, data) });
        // A callback from C owns nothing, and so needs no code to drop it.
        mem::forget(ctx.meter.set_interrupt(new));
        Ok(())
    })
}

/// Makes later calls on the context take all their memory, for results and scratch alike, from
/// `allocate`, which is passed `data`. A NULL function restores the system's. A number goes back to
/// the allocator that made it, so that must work until the last is released, context or no context.
/// The blocks that the context keeps go back first, even if the allocator is the same.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn knum_ctx_set_allocator(
    ctx: CtxMut,
    allocate: HostAllocator,
    data: *mut c_void,
) -> Status {
    call::change(ctx, |ctx| {
        ctx.release_kept();
        // SAFETY: the caller keeps the header's rules for an allocator.
        ctx.meter.pool = Pool::new(unsafe { Allocator::new(allocate, data) });
        Ok(())
    })
}

/// Turns atomic counts on, as they start, or off for the numbers that later calls on the context
/// make. Those then cost less to share, but each must be used by one thread at a time, as must any
/// result that holds one. Returns the previous setting.
#[unsafe(no_mangle)]
pub extern "C" fn knum_ctx_set_atomic(ctx: CtxMut, on: c_int) -> c_int {
    let Some(ctx) = ctx else { return Status::Null as c_int };
    (!mem::replace(&mut ctx.meter.is_local, on == 0)).into()
}

/// Makes the context's random numbers repeatable. Without this they are seeded from the system.
#[cfg(chapter = "random")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_ctx_seed(ctx: CtxMut, seed: u64) -> Status {
    call::change(ctx, |ctx| {
        ctx.seed(seed);
        Ok(())
    })
}

/// Whether strict arithmetic is on.
#[cfg(chapter = "flonums")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_ctx_strict(ctx: Ctx) -> c_int {
    ctx.get().is_strict().into()
}

/// Turns strict arithmetic on or off: overflow, underflow to zero and a result with no primary
/// value become errors. Returns the previous setting, for a dynamic binding to restore.
#[cfg(chapter = "flonums")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_ctx_set_strict(ctx: Ctx, on: c_int) -> c_int {
    call::int_in(ctx, || ctx.get().bind_strict(on != 0))
}

/// Whether narrow arithmetic is on.
#[cfg(chapter = "bounds")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_ctx_narrow(ctx: Ctx) -> c_int {
    ctx.get().is_narrow().into()
}

/// Turns narrow arithmetic on or off: inexact reals that come from text or from exact arguments
/// carry bounds. Returns the previous setting, for a dynamic binding to restore.
#[cfg(chapter = "bounds")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_ctx_set_narrow(ctx: Ctx, on: c_int) -> c_int {
    call::int_in(ctx, || ctx.get().bind_narrow(on != 0))
}

/// Turns bounds on, as they start, or off: every inexact real result is then a plain double, under
/// narrow arithmetic too, and a bounded argument counts as its primary value. Returns the previous
/// setting.
#[cfg(chapter = "flonums")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_ctx_set_bounds(ctx: Ctx, on: c_int) -> c_int {
    call::int_in(ctx, || ctx.get().bind_bounds(on != 0))
}
