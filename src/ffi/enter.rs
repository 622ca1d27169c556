//! From an export into an operation's dispatch.
//!
//! The common case comes before the checks and the panic barrier. The rest is a C function of its
//! own, which cannot unwind, so the export jumps to it and needs no stack frame. An operation comes
//! in a closure so that each export gets such a function, compiled for that operation alone.

use super::abi::{Ctx, Handle, Out, OutHandle};
use super::call;
use crate::context::DEFAULT;
use crate::error::{Result, Status};
use crate::tower::dispatch::{Binary, Unary};
use crate::value::Value;
use std::ffi::c_int;

/// How a result goes back to C.
pub trait Reply: Sized {
    type C;
    fn reply(self) -> Self::C;
    fn guarded(ctx: Ctx, body: impl FnOnce() -> Result<Self>) -> Self::C;
}

impl Reply for Value {
    type C = Handle;

    #[inline(always)]
    fn reply(self) -> Handle {
        self.into()
    }

    #[inline(always)]
    fn guarded(ctx: Ctx, body: impl FnOnce() -> Result<Self>) -> Handle {
        call::handle(ctx, body)
    }
}

impl Reply for bool {
    type C = c_int;

    #[inline(always)]
    fn reply(self) -> c_int {
        self.into()
    }

    #[inline(always)]
    fn guarded(ctx: Ctx, body: impl FnOnce() -> Result<Self>) -> c_int {
        call::int_in(ctx, body)
    }
}

#[inline(always)]
pub fn unary<T: Reply>(ctx: Ctx, x: Handle, operation: impl Fn() -> Unary<T>) -> T::C {
    match (operation().common)(ctx.get(), x.word()) {
        Some(result) => result.reply(),
        None => unary_generally(ctx, x, operation),
    }
}

#[inline(never)]
pub extern "C" fn unary_generally<T: Reply>(
    ctx: Ctx,
    x: Handle,
    operation: impl Fn() -> Unary<T>,
) -> T::C {
    T::guarded(
        ctx,
        #[inline(always)]
        || (operation().general)(ctx.get(), x.get(0)?),
    )
}

#[inline(always)]
pub fn binary<T: Reply>(ctx: Ctx, a: Handle, b: Handle, operation: impl Fn() -> Binary<T>) -> T::C {
    #[inline(never)]
    extern "C" fn generally<T: Reply>(
        ctx: Ctx,
        a: Handle,
        b: Handle,
        operation: impl Fn() -> Binary<T>,
    ) -> T::C {
        T::guarded(
            ctx,
            #[inline(always)]
            || (operation().general)(ctx.get(), a.get(0)?, b.get(1)?),
        )
    }
    match (operation().common)(ctx.get(), a.word(), b.word()) {
        Some(result) => result.reply(),
        None => generally(ctx, a, b, operation),
    }
}

/// A plain C value through a pointer, from an operation that needs no context.
#[inline(always)]
pub fn stored<T>(x: Handle, out: Out<T>, operation: impl Fn() -> Unary<T>) -> Status {
    #[inline(never)]
    extern "C" fn generally<T>(x: Handle, out: Out<T>, operation: impl Fn() -> Unary<T>) -> Status {
        call::store(out, || (operation().general)(&DEFAULT, x.get(0)?))
    }
    match (operation().common)(&DEFAULT, x.word()) {
        Some(result) if out.is_usable() => {
            out.set(result);
            Status::Ok
        }
        _ => generally(x, out, operation),
    }
}

/// Two results from two arguments.
#[inline(always)]
pub fn pair(
    ctx: Ctx,
    [a, b]: [Handle; 2],
    [first, second]: [OutHandle; 2],
    operation: impl Fn() -> Binary<[Value; 2]>,
) -> Status {
    #[inline(never)]
    extern "C" fn generally(
        ctx: Ctx,
        a: Handle,
        b: Handle,
        first: OutHandle,
        second: OutHandle,
        operation: impl Fn() -> Binary<[Value; 2]>,
    ) -> Status {
        call::pair(ctx, first, second, || (operation().general)(ctx.get(), a.get(0)?, b.get(1)?))
    }
    if first.is_usable()
        && second.is_usable()
        && !first.is(&second)
        && let Some([x, y]) = (operation().common)(ctx.get(), a.word(), b.word())
    {
        first.set(x.into());
        second.set(y.into());
        return Status::Ok;
    }
    generally(ctx, a, b, first, second, operation)
}
