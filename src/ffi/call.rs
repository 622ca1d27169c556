//! The few shapes that an export can have, each inside the panic barrier.

use super::abi::{self, Ctx, CtxMut, Len, Out, OutChars, OutHandle, OutSize, OutView, OwnedHandle};
use crate::context::Context;
use crate::error::{Cause, Result, Status};
use crate::meter::{Meter, STEP_BYTES};
use crate::system::barrier;
use crate::value::{Room, Value};
use std::ffi::c_int;
use std::ops::Range;

/// A panic stops here, as an error.
#[inline]
pub fn guard<T>(body: impl FnOnce() -> Result<T>) -> Result<T> {
    barrier::catch(body, || Err(Cause::Internal.into()))
}

/// A result with no room for a status, which is `failed` after a panic.
#[inline]
pub fn or<T>(failed: T, body: impl FnOnce() -> T) -> T {
    barrier::catch(body, || failed)
}

#[inline]
pub fn double(body: impl FnOnce() -> f64) -> f64 {
    or(f64::NAN, body)
}

#[inline]
pub fn word(body: impl FnOnce() -> i64) -> i64 {
    or(i64::MAX, body)
}

/// A predicate that takes every argument.
#[inline]
pub fn truth(body: impl FnOnce() -> bool) -> c_int {
    int(|| Ok(body()))
}

#[inline]
pub fn handle<T: Into<Value>>(ctx: Ctx, body: impl FnOnce() -> Result<T>) -> OwnedHandle {
    guard(|| body()?.into().into_lasting(&ctx.get().meter))
        .map_or_else(OwnedHandle::from, OwnedHandle::from)
}

/// A handle to what `body` puts in the caller's view, which may point into the addresses `shown`.
///
/// # Safety
/// `body` points the room only at the caller's memory, and keeps no clone of the value.
#[inline]
pub unsafe fn view(
    view: OutView,
    shown: Range<usize>,
    body: impl FnOnce(Room) -> Result<Value>,
) -> OwnedHandle {
    // SAFETY: the header has the caller leave both alone while it uses the handle.
    guard(|| body(unsafe { view.room(shown) }?)).map_or_else(OwnedHandle::from, OwnedHandle::from)
}

/// `guard`, for a call that returns only its error's status. The context keeps the rest.
#[inline]
fn recorded<T>(ctx: Ctx, body: impl FnOnce() -> Result<T>) -> Result<T> {
    guard(body).inspect_err(|&error| ctx.get().record(error))
}

#[inline]
pub fn status(body: impl FnOnce() -> Result<()>) -> Status {
    guard(body).map_or_else(|error| error.status(), |()| Status::Ok)
}

#[inline]
pub fn status_in(ctx: Ctx, body: impl FnOnce() -> Result<()>) -> Status {
    recorded(ctx, body).map_or_else(|error| error.status(), |()| Status::Ok)
}

/// Changes a setting, which NULL does not have.
#[inline]
pub fn change(ctx: CtxMut, body: impl FnOnce(&mut Context) -> Result<()>) -> Status {
    let Some(ctx) = ctx else { return Status::Null };
    let result = guard(|| body(ctx)).inspect_err(|&error| ctx.record(error));
    result.map_or_else(|error| error.status(), |()| Status::Ok)
}

/// A boolean or a small code, or a negative status.
#[inline]
pub fn int<T: Into<c_int>>(body: impl FnOnce() -> Result<T>) -> c_int {
    guard(body).map_or_else(|error| error.status() as c_int, Into::into)
}

#[inline]
pub fn int_in<T: Into<c_int>>(ctx: Ctx, body: impl FnOnce() -> Result<T>) -> c_int {
    recorded(ctx, body).map_or_else(|error| error.status() as c_int, Into::into)
}

#[inline]
fn write_through<T>(out: Out<T>, body: impl FnOnce() -> Result<T>) -> Result<()> {
    out.extent()?;
    body().map(|value| out.set(value))
}

/// A plain C value through a pointer, which a failure leaves alone.
#[inline]
pub fn store<T>(out: Out<T>, body: impl FnOnce() -> Result<T>) -> Status {
    status(|| write_through(out, body))
}

#[inline]
pub fn store_in<T>(ctx: Ctx, out: Out<T>, body: impl FnOnce() -> Result<T>) -> Status {
    status_in(ctx, || write_through(out, body))
}

/// Two plain C values through pointers, which a failure leaves alone.
#[inline]
pub fn store_pair<A, B, Pair: Into<(A, B)>>(
    first: Out<A>,
    second: Out<B>,
    body: impl FnOnce() -> Result<Pair>,
) -> Status {
    status(|| {
        abi::disjoint(first.extent()?, second.extent()?)?;
        let (a, b) = body()?.into();
        first.set(a);
        second.set(b);
        Ok(())
    })
}

/// Two handles through pointers. A failure sets both to the error.
#[inline]
pub fn pair(
    ctx: Ctx,
    first: OutHandle,
    second: OutHandle,
    body: impl FnOnce() -> Result<[Value; 2]>,
) -> Status {
    let result = recorded(ctx, || {
        abi::disjoint(first.extent()?, second.extent()?)?;
        Value::lasting_pair(body()?, &ctx.get().meter)
    });
    let status = result.as_ref().map_or_else(|error| error.status(), |_| Status::Ok);
    let [a, b] = result.unwrap_or_else(|error| [error.into(), error.into()]);
    first.set(a.into());
    second.set(b.into());
    status
}

/// `pair`, for three.
#[inline]
pub fn triple(ctx: Ctx, outs: [OutHandle; 3], body: impl FnOnce() -> Result<[Value; 3]>) -> Status {
    let result = recorded(ctx, || {
        for (index, out) in outs.iter().enumerate() {
            abi::disjoint(out.extent()?, outs[(index + 1) % outs.len()].extent()?)?;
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
#[cfg_attr(not(small), inline(never))]
pub fn copy_text<'a>(
    text: &[u8],
    mut buffer: OutChars<'a>,
    size: Len<'a>,
    length: OutSize,
    meter: &Meter,
) -> Result<()> {
    abi::disjoint(buffer.extent(size)?, length.optional_extent()?)?;
    if !cfg!(small) && text.len() < size.get().min(STEP_BYTES) {
        length.set(text.len());
        return buffer.put(size, 0, text);
    }
    copy_in_steps(text, buffer, size, length, meter)
}

#[cfg_attr(not(small), inline(never))]
fn copy_in_steps<'a>(
    text: &[u8],
    mut buffer: OutChars<'a>,
    size: Len<'a>,
    length: OutSize,
    meter: &Meter,
) -> Result<()> {
    let kept = text.len().min(size.get().saturating_sub(1));
    // Each piece has its NUL, in case it is the last.
    for start in (0..size.get().min(kept + 1)).step_by(STEP_BYTES) {
        let piece = &text[start..kept.min(start + STEP_BYTES)];
        buffer.put(size, start, piece)?;
        meter.charge(piece.len())?;
    }
    length.set(text.len());
    if size.get() > text.len() { Ok(()) } else { Err(Cause::Buffer.into()) }
}
