//! The panic barrier, and the few shapes that an export can have.

use super::abi::{self, Ctx, Handle, Handles, Out, OutChars, OutHandle, OutSize, OutView};
use crate::context::Context;
use crate::error::{Cause, Result, Status};
use crate::meter::{Meter, STEP_BYTES};
use crate::value::{Room, Value};
use std::ffi::c_int;
use std::ops::Range;
use std::panic::{self, AssertUnwindSafe};

/// A panic is a bug in knum. It stops here, as an error, instead of aborting the host.
#[inline(always)]
pub fn guard<T>(body: impl FnOnce() -> Result<T>) -> Result<T> {
    // Values are immutable and a context holds only settings, so a panic leaves nothing half done.
    panic::catch_unwind(AssertUnwindSafe(body)).unwrap_or_else(|_| Err(Cause::Internal.into()))
}

#[inline(always)]
pub fn handle<T: Into<Value>>(ctx: Ctx, body: impl FnOnce() -> Result<T>) -> Handle {
    guard(|| body()?.into().into_lasting(&ctx.get().meter)).map_or_else(Handle::from, Handle::from)
}

/// A handle to what `body` puts in the caller's view, which may point into the addresses `shown`.
#[inline(always)]
pub fn view(
    view: OutView,
    shown: Range<usize>,
    body: impl FnOnce(Room) -> Result<Value>,
) -> Handle {
    guard(|| body(view.room(shown)?)).map_or_else(Handle::from, Handle::from)
}

/// `guard`, for a call that returns only its error's status. The context keeps the rest.
#[inline(always)]
fn recorded<T>(ctx: Ctx, body: impl FnOnce() -> Result<T>) -> Result<T> {
    guard(body).inspect_err(|&error| ctx.get().record(error))
}

#[inline(always)]
pub fn status(body: impl FnOnce() -> Result<()>) -> Status {
    guard(body).map_or_else(|error| error.status(), |()| Status::Ok)
}

#[inline(always)]
pub fn status_in(ctx: Ctx, body: impl FnOnce() -> Result<()>) -> Status {
    recorded(ctx, body).map_or_else(|error| error.status(), |()| Status::Ok)
}

/// A boolean or a small code, or a negative status.
#[inline(always)]
pub fn int<T: Into<c_int>>(body: impl FnOnce() -> Result<T>) -> c_int {
    guard(body).map_or_else(|error| error.status() as c_int, Into::into)
}

#[inline(always)]
pub fn int_in<T: Into<c_int>>(ctx: Ctx, body: impl FnOnce() -> Result<T>) -> c_int {
    recorded(ctx, body).map_or_else(|error| error.status() as c_int, Into::into)
}

#[inline(always)]
fn write_through<T>(out: Out<T>, body: impl FnOnce() -> Result<T>) -> Result<()> {
    out.extent(1)?;
    body().map(|value| out.set(value))
}

/// A plain C value through a pointer, which a failure leaves alone.
#[inline(always)]
pub fn store<T>(out: Out<T>, body: impl FnOnce() -> Result<T>) -> Status {
    status(|| write_through(out, body))
}

#[inline(always)]
pub fn store_in<T>(ctx: Ctx, out: Out<T>, body: impl FnOnce() -> Result<T>) -> Status {
    status_in(ctx, || write_through(out, body))
}

/// Two plain C values through pointers, which a failure leaves alone.
#[inline(always)]
pub fn store_pair<T>(
    first: Out<T>,
    second: Out<T>,
    body: impl FnOnce() -> Result<[T; 2]>,
) -> Status {
    status(|| {
        abi::disjoint(first.extent(1)?, second.extent(1)?)?;
        let [a, b] = body()?;
        first.set(a);
        second.set(b);
        Ok(())
    })
}

/// Two handles through pointers. A failure sets both to the error.
#[inline(always)]
pub fn pair(
    ctx: Ctx,
    first: OutHandle,
    second: OutHandle,
    body: impl FnOnce() -> Result<[Value; 2]>,
) -> Status {
    let result = recorded(ctx, || {
        abi::disjoint(first.extent(1)?, second.extent(1)?)?;
        Value::lasting_pair(body()?, &ctx.get().meter)
    });
    let status = result.as_ref().map_or_else(|error| error.status(), |_| Status::Ok);
    let [a, b] = result.unwrap_or_else(|error| [error.into(), error.into()]);
    first.set(a.into());
    second.set(b.into());
    status
}

/// `pair`, for three.
#[inline(always)]
pub fn triple(ctx: Ctx, outs: [OutHandle; 3], body: impl FnOnce() -> Result<[Value; 3]>) -> Status {
    let result = recorded(ctx, || {
        for (index, out) in outs.iter().enumerate() {
            abi::disjoint(out.extent(1)?, outs[(index + 1) % outs.len()].extent(1)?)?;
        }
        let [a, b, c] = body()?.map(|value| value.into_lasting(&ctx.get().meter));
        Ok([a?, b?, c?])
    });
    let status = result.as_ref().map_or_else(|error| error.status(), |_| Status::Ok);
    let values = result.unwrap_or_else(|error| [error; 3].map(Value::from));
    outs.into_iter().zip(values).for_each(|(out, value)| out.set(value.into()));
    status
}

/// Copies text into a caller's buffer as `snprintf` does, and stores its full length.
pub fn copy_text(
    text: &[u8],
    mut buffer: OutChars,
    size: usize,
    length: OutSize,
    meter: &Meter,
) -> Result<()> {
    abi::disjoint(buffer.extent(size)?, length.optional_extent()?)?;
    buffer.zeroed(0, size.min(1))?;
    let kept = &text[..text.len().min(size.saturating_sub(1))];
    for (step, piece) in kept.chunks(STEP_BYTES).enumerate() {
        meter.charge(piece.len())?;
        // Each piece has its NUL, in case it is the last.
        buffer.zeroed(step * STEP_BYTES, piece.len() + 1)?[..piece.len()].copy_from_slice(piece);
    }
    length.set(text.len());
    if size > text.len() { Ok(()) } else { Err(Cause::Buffer.into()) }
}

#[inline(always)]
pub fn nary(
    ctx: Ctx,
    args: Handles,
    count: usize,
    body: impl FnOnce(&Context, &[Value]) -> Result<Value>,
) -> Handle {
    handle(ctx, || body(ctx.get(), args.values(count)?))
}
