//! From an export into an operation's dispatch.
//!
//! The common case comes before the checks, inside a panic barrier of its own, which most compile
//! to nothing. The rest is a C function, which cannot unwind, so the export jumps to it and needs no
//! stack frame. An operation comes in a closure so that each export gets such a function, compiled
//! for that operation alone. In a small build they share one, and pass it a pointer.

use super::abi::{Ctx, Handle, InOutHandle, Out, OutHandle, OwnedHandle};
use super::call;
use crate::context::{Context, DEFAULT};
use crate::error::{Cause, Result, Status};
use crate::kinds::Operation;
use crate::limbs::with_fusion;
use crate::system::barrier;
use crate::tower::arithmetic;
use crate::tower::dispatch::{Binary, Unary};
use crate::value::{Part, Value, Word};
use std::ffi::c_int;

/// How a result goes back to C.
pub trait Reply: Sized {
    type C;
    fn reply(self) -> Self::C;
    fn guarded(ctx: Ctx, body: impl FnOnce() -> Result<Self>) -> Self::C;

    /// The result of an operation's `integers`, which only those that give a value have.
    #[inline]
    fn finished(ctx: Ctx, _result: Value) -> Self::C {
        Self::guarded(ctx, || Err(Cause::Internal.into()))
    }
}

impl Reply for Value {
    type C = OwnedHandle;

    #[inline]
    fn reply(self) -> OwnedHandle {
        self.into()
    }

    #[inline]
    fn guarded(ctx: Ctx, body: impl FnOnce() -> Result<Self>) -> OwnedHandle {
        call::handle(ctx, body)
    }

    #[inline]
    fn finished(_: Ctx, result: Value) -> OwnedHandle {
        result.into()
    }
}

impl Reply for bool {
    type C = c_int;

    #[inline]
    fn reply(self) -> c_int {
        self.into()
    }

    #[inline]
    fn guarded(ctx: Ctx, body: impl FnOnce() -> Result<Self>) -> c_int {
        call::int_in(ctx, body)
    }
}

#[inline]
fn caught<T: Reply>(ctx: Ctx, body: impl FnOnce() -> T::C) -> T::C {
    barrier::catch(body, || T::guarded(ctx, || Err(Cause::Internal.into())))
}

#[inline]
pub fn unary<T: Reply>(ctx: Ctx, x: Handle, operation: impl Fn() -> Unary<T>) -> T::C {
    #[inline(never)]
    extern "C" fn generally<T: Reply>(
        ctx: Ctx,
        x: Handle,
        operation: impl Fn() -> Unary<T>,
    ) -> T::C {
        T::guarded(ctx, || (operation().general)(ctx.get(), x.get(0)?))
    }
    #[inline(never)]
    fn shared<T: Reply>(ctx: Ctx, x: Handle, general: fn(&Context, &Value) -> Result<T>) -> T::C {
        T::guarded(ctx, || general(ctx.get(), x.get(0)?))
    }
    if cfg!(small) {
        return shared(ctx, x, operation().general);
    }
    caught::<T>(ctx, move || {
        if operation().fused.is_some() {
            return with_fusion(
                // Only then is it compiled for the instructions that were chosen.
                #[inline(always)]
                move |fusion| {
                    if let Some(fused) = operation().fused
                        && let Some(result) = fused(x.word(), fusion)
                    {
                        return result.reply();
                    }
                    generally(ctx, x, operation)
                },
            );
        }
        if let Some(result) = (operation().common)(ctx.get(), x.word()) {
            return result.reply();
        }
        match (operation().integers, x.word().to_integer()) {
            (Some((integers, second)), Some(n)) => {
                let second = second.map_or(Part::of(&n), Part::immediate);
                T::finished(ctx, integers(ctx.get(), Part::of(&n), second))
            }
            _ => generally(ctx, x, operation),
        }
    })
}

#[inline]
pub fn binary<T: Reply>(ctx: Ctx, a: Handle, b: Handle, operation: impl Fn() -> Binary<T>) -> T::C {
    #[inline(never)]
    extern "C" fn generally<T: Reply>(
        ctx: Ctx,
        a: Handle,
        b: Handle,
        operation: impl Fn() -> Binary<T>,
    ) -> T::C {
        T::guarded(ctx, || (operation().general)(ctx.get(), a.get(0)?, b.get(1)?))
    }
    #[inline(never)]
    fn shared<T: Reply>(
        ctx: Ctx,
        a: Handle,
        b: Handle,
        general: fn(&Context, &Value, &Value) -> Result<T>,
    ) -> T::C {
        T::guarded(ctx, || general(ctx.get(), a.get(0)?, b.get(1)?))
    }
    caught::<T>(ctx, || {
        let (x, y) = (a.word(), b.word());
        if let Some(result) = (operation().common)(ctx.get(), x, y) {
            return result.reply();
        } else if cfg!(small) {
            return shared(ctx, a, b, operation().general);
        } else if let Some(integers) = operation().integers
            && let Some(x) = x.to_integer()
            && let Some(y) = y.to_integer()
        {
            return T::finished(ctx, integers(ctx.get(), x, y));
        }
        generally(ctx, a, b, operation)
    })
}

/// A plain C value through a pointer, from an operation that needs no context.
#[inline]
pub fn stored<T>(x: Handle, out: Out<T>, operation: impl Fn() -> Unary<T>) -> Status {
    #[inline(never)]
    extern "C" fn generally<T>(x: Handle, out: Out<T>, operation: impl Fn() -> Unary<T>) -> Status {
        call::store(out, || (operation().general)(&DEFAULT, x.get(0)?))
    }
    barrier::catch(
        || match (operation().common)(&DEFAULT, x.word()) {
            Some(result) if out.is_usable() => {
                out.set(result);
                Status::Ok
            }
            _ => generally(x, out, operation),
        },
        || Status::Internal,
    )
}

/// Two results from one argument.
#[inline]
pub fn pair_of_one(
    ctx: Ctx,
    x: Handle,
    outs: [OutHandle; 2],
    operation: impl Fn() -> Unary<[Value; 2]> + Copy,
) -> Status {
    two_results(
        ctx,
        [x, x],
        outs,
        move |ctx, x, _| (operation().common)(ctx, x),
        move |ctx, x, _| (operation().general)(ctx, x.get(0)?),
    )
}

/// Two results from two arguments.
#[inline]
pub fn pair(
    ctx: Ctx,
    args: [Handle; 2],
    outs: [OutHandle; 2],
    operation: impl Fn() -> Binary<[Value; 2]> + Copy,
) -> Status {
    #[inline(never)]
    fn shared(
        ctx: Ctx,
        [a, b]: [Handle; 2],
        [first, second]: [OutHandle; 2],
        general: fn(&Context, &Value, &Value) -> Result<[Value; 2]>,
    ) -> Status {
        call::pair(ctx, first, second, || general(ctx.get(), a.get(0)?, b.get(1)?))
    }
    if cfg!(small) {
        return shared(ctx, args, outs, operation().general);
    }
    two_results(
        ctx,
        args,
        outs,
        move |ctx, a, b| (operation().common)(ctx, a, b),
        move |ctx, a, b| (operation().general)(ctx, a.get(0)?, b.get(1)?),
    )
}

#[inline]
fn two_results(
    ctx: Ctx,
    [a, b]: [Handle; 2],
    [first, second]: [OutHandle; 2],
    common: impl FnOnce(&Context, Word, Word) -> Option<[Value; 2]>,
    general: impl FnOnce(&Context, Handle, Handle) -> Result<[Value; 2]>,
) -> Status {
    #[inline(never)]
    extern "C" fn generally(
        ctx: Ctx,
        a: Handle,
        b: Handle,
        first: OutHandle,
        second: OutHandle,
        general: impl FnOnce(&Context, Handle, Handle) -> Result<[Value; 2]>,
    ) -> Status {
        call::pair(ctx, first, second, || general(ctx.get(), a, b))
    }
    if first.is_usable() && second.is_usable() && !first.is(&second) {
        match call::guard(|| Ok(common(ctx.get(), a.word(), b.word()))) {
            Ok(Some([x, y])) => {
                first.set(x.into());
                second.set(y.into());
                return Status::Ok;
            }
            Ok(None) => {}
            Err(error) => return call::pair(ctx, first, second, || Err(error)),
        }
    }
    generally(ctx, a, b, first, second, general)
}

/// Replaces the caller's handle with the result of an operation on it and `b`.
#[inline]
pub fn assign(ctx: Ctx, mut acc: InOutHandle, b: Handle, operation: Operation) -> Status {
    call::status_in(
        ctx,
        // SAFETY: `assign` changes `acc` in place only if `b` shares no limbs with it, and otherwise
        // has done with `b` before it replaces `acc`.
        || arithmetic::assign(ctx.get(), operation, unsafe { acc.get() }?, b.get(1)?),
    )
}
