//! Errors.

use super::abi::{Ctx, Handle, Len, OutChars, OutSize, OwnedHandle, ProcedureRef, StatusCode};
use super::call;
use crate::context::DEFAULT;
use crate::error::{Cause, Condition, Error, Result, Status};
use crate::has;
use crate::procedures::Procedure;
use crate::text::Buffer;
use crate::value::Value;
use std::ffi::c_char;

fn position(x: Handle, part: fn(Error) -> Option<usize>) -> i64 {
    x.get(0).err().and_then(part).map_or(-1, |position| position as i64)
}

fn describe(out: &mut Buffer, error: Option<Error>, procedure: Option<&Procedure>) -> Result<()> {
    #[inline(never)]
    fn append(out: &mut Buffer, words: &[u8], number: Option<usize>) -> Result<()> {
        out.push(words)?;
        number.map_or(Ok(()), |number| out.push_count(number))
    }
    let mut say = |words: &[u8], number| append(out, words, number);
    if let Some(procedure) = procedure {
        say(procedure.name().to_bytes(), None)?;
        say(b": ", None)?;
    }
    let Some(error) = error else { return say(b"no error", None) };
    error.phrases().into_iter().try_for_each(|(words, number)| say(words, number))?;
    let Some(procedure) = procedure.filter(|_| error.status() == Status::Arity) else {
        return Ok(());
    };
    let [least, most] = [procedure.min_args, procedure.max_args].map(|count| Some(count as usize));
    say(if procedure.is_variadic() { b" (takes at least " } else { b" (takes " }, least)?;
    if !procedure.is_variadic() && least != most {
        say(b" to ", most)?;
    }
    say(b")", None)
}

/// The status of an error handle or of NULL; `KNUM_OK` for any other handle.
#[unsafe(no_mangle)]
pub extern "C" fn knum_status_of(x: Handle) -> Status {
    call::status(|| x.get(0).map(drop))
}

/// The error behind the last negative status that a call on this context returned, for
/// `knum_error_message` and its kin. False if there has been none, and always for NULL.
#[unsafe(no_mangle)]
pub extern "C" fn knum_ctx_last_error(ctx: Ctx) -> OwnedHandle {
    ctx.get().last_error().map_or(Value::from(false), Value::from).into()
}

/// An error handle with this status, for a host's own errors to pass through arithmetic.
#[unsafe(no_mangle)]
pub extern "C" fn knum_make_error(status: StatusCode) -> OwnedHandle {
    Error::from(Status::from_code(status).and_then(Status::cause).unwrap_or(Cause::Invalid)).into()
}

/// Which argument was at fault, counted from 0 without the context, or -1 if none was. A text and
/// its length count as one. An error that passes through later calls keeps the index from the call
/// that made it.
#[unsafe(no_mangle)]
pub extern "C" fn knum_error_argument(error: Handle) -> i64 {
    position(error, Error::argument)
}

/// For a syntax error in text, the offset of the first byte that cannot belong to the number or
/// the template; else -1.
#[unsafe(no_mangle)]
pub extern "C" fn knum_error_offset(error: Handle) -> i64 {
    position(error, Error::offset)
}

/// Writes a message like "sqrt: argument 1: not a number", as `knum_format` writes. Messages count
/// arguments from 1. `procedure` and `length` may be NULL.
#[unsafe(no_mangle)]
pub extern "C" fn knum_error_message<'a>(
    error: Handle,
    procedure: ProcedureRef,
    buffer: OutChars<'a>,
    size: Len<'a>,
    length: OutSize,
) -> Status {
    call::status(|| {
        let mut message = Buffer::new(&DEFAULT.meter);
        describe(&mut message, error.get(0).err(), procedure.filter(|_| has::TABLE))?;
        call::copy_text(&message, buffer, size, length, &DEFAULT.meter)
    })
}

/// A short description of a status, in static storage. Never NULL.
#[unsafe(no_mangle)]
pub extern "C" fn knum_status_message(status: StatusCode) -> *const c_char {
    let message = |status: Status| status.cause().map_or(c"no error", Cause::message);
    Status::from_code(status).map_or(c"unknown status", message).as_ptr()
}

/// The R6RS condition type of an error handle or of NULL; `KNUM_CONDITION_NONE` for any other
/// handle. It tells `(div 1 0)`, an assertion, from `(div 1.0 0.0)`, an implementation restriction.
#[unsafe(no_mangle)]
pub extern "C" fn knum_error_condition(error: Handle) -> Condition {
    error.get(0).err().map_or(Condition::None, Error::condition)
}

/// The R6RS condition type that fits most errors with this status; `KNUM_CONDITION_ERROR` for an
/// unknown one. Where there is an error handle, use `knum_error_condition`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_status_condition(status: StatusCode) -> Condition {
    Status::from_code(status).map_or(Condition::Error, Status::condition)
}
