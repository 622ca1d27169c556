//! Arithmetic.

use super::abi::{Ctx, Handle, Handles, InOutHandle, Len, OwnedHandle};
use super::{call, enter};
use crate::error::Status;
use crate::kinds::Operation::{self, Add, Divide, Mul, Sub};
use crate::tower::nary::{self, List};
use crate::value::Value;

fn on_list<'a>(
    ctx: Ctx,
    args: Handles<'a>,
    count: Len<'a>,
    cycle: usize,
    operation: Operation,
) -> OwnedHandle {
    call::handle(ctx, || nary::apply(ctx.get(), operation, List::new(args.values(count)?, cycle)?))
}

/// Replaces `*acc` with `*acc + b`.
/// The `_assign` forms reuse the storage when nobody else holds it, and on failure leave `*acc` as
/// it was.
#[unsafe(no_mangle)]
pub extern "C" fn knum_add_assign(ctx: Ctx, acc: InOutHandle, b: Handle) -> Status {
    enter::assign(ctx, acc, b, Add)
}

/// Replaces `*acc` with `*acc - b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_sub_assign(ctx: Ctx, acc: InOutHandle, b: Handle) -> Status {
    enter::assign(ctx, acc, b, Sub)
}

/// Replaces `*acc` with `*acc * b`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_mul_assign(ctx: Ctx, acc: InOutHandle, b: Handle) -> Status {
    enter::assign(ctx, acc, b, Mul)
}

/// Replaces `*place` with `*place + 1`: T's `INCREMENT`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_increment(ctx: Ctx, place: InOutHandle) -> Status {
    enter::assign(ctx, place, Handle::from(&Value::fitting(1)), Add)
}

/// Replaces `*place` with `*place - 1`: T's `DECREMENT`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_decrement(ctx: Ctx, place: InOutHandle) -> Status {
    enter::assign(ctx, place, Handle::from(&Value::fitting(1)), Sub)
}

/// `knum_add_n` on a list whose last `cycle` arguments repeat for ever, by Kernel's rules.
#[cfg(chapter = "bounds")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_add_cyclic<'a>(
    ctx: Ctx,
    args: Handles<'a>,
    count: Len<'a>,
    cycle: usize,
) -> OwnedHandle {
    on_list(ctx, args, count, cycle, Add)
}

/// `knum_sub_n` on a list whose last `cycle` arguments repeat for ever, by Kernel's rules.
#[cfg(chapter = "bounds")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_sub_cyclic<'a>(
    ctx: Ctx,
    args: Handles<'a>,
    count: Len<'a>,
    cycle: usize,
) -> OwnedHandle {
    on_list(ctx, args, count, cycle, Sub)
}

/// `knum_mul_n` on a list whose last `cycle` arguments repeat for ever, by Kernel's rules.
#[cfg(chapter = "bounds")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_mul_cyclic<'a>(
    ctx: Ctx,
    args: Handles<'a>,
    count: Len<'a>,
    cycle: usize,
) -> OwnedHandle {
    on_list(ctx, args, count, cycle, Mul)
}

/// `knum_divide_n` on a list whose last `cycle` arguments repeat for ever, by Kernel's rules.
#[cfg(chapter = "bounds")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_divide_cyclic<'a>(
    ctx: Ctx,
    args: Handles<'a>,
    count: Len<'a>,
    cycle: usize,
) -> OwnedHandle {
    on_list(ctx, args, count, cycle, Divide)
}
