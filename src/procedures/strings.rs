//! `number->string` and `string->number`, whose optional arguments differ by dialect.

use super::procedure::{Procedure, ResultKind, number};
use crate::context::Context;
use crate::error::{Cause, Result, Status};
use crate::text::{self, Format};
use crate::tower::operand;
use crate::value::Value;
use std::num::NonZeroU64;

const READ: Procedure = number(c"string->number", c"knum_from_string", 1, read)
    .up_to(2)
    .returning(ResultKind::NumberOrFalse);

const fn writer(
    function: &'static std::ffi::CStr,
    max_args: i32,
    body: fn(&Context, &[Value]) -> Result<Value>,
) -> Procedure {
    number(c"number->string", function, 1, body).up_to(max_args).returning(ResultKind::String)
}

pub static PLAIN: &[Procedure] = &[READ, writer(c"knum_to_string", 2, write_padded)];
pub static R6RS: &[Procedure] = &[READ, writer(c"knum_to_string_with_width", 3, write_with_width)];
pub static LISPKIT: &[Procedure] = &[READ, writer(c"knum_to_string_padded", 5, write_padded)];

/// The optional second argument.
fn radix(ctx: &Context, args: &[Value]) -> Result<u32> {
    let Some(radix) = args.get(1) else { return Ok(10) };
    let radix = operand::exact_integer(radix, 1)?.to_small().and_then(|n| u32::try_from(n).ok());
    let allowed = |radix: &u32| ctx.policy.any_radix || [2, 8, 10, 16].contains(radix);
    radix.filter(allowed).ok_or(Cause::Radix.at(1))
}

/// An optional positive count. One past 64 bits saturates.
fn count(args: &[Value], index: usize) -> Result<Option<NonZeroU64>> {
    let Some(count) = args.get(index) else { return Ok(None) };
    let count = operand::natural(count, index)?.to_u64().unwrap_or(u64::MAX);
    NonZeroU64::new(count).map(Some).ok_or(Cause::NotPositive.at(index))
}

fn read(ctx: &Context, args: &[Value]) -> Result<Value> {
    let foreign = operand::is_foreign_string(&args[0]);
    let text = if foreign { b"" } else { operand::text(&args[0], 0)? };
    let result = text::read(ctx, text, radix(ctx, args)?);
    // Text that spells a number which cannot be made, such as `#e1e9999999999`, is bad text too.
    let status = result.as_ref().err().map(|error| error.status());
    let bad_text = matches!(status, Some(Status::Syntax | Status::Domain | Status::TooLarge));
    if bad_text && !ctx.policy.bad_text_is_error { Ok(false.into()) } else { result }
}

fn write_with_width(ctx: &Context, args: &[Value]) -> Result<Value> {
    let format = Format::radix(radix(ctx, args)?);
    text::to_text(ctx, &args[0], Format { mantissa_width: count(args, 2)?, ..format })
}

fn write_padded(ctx: &Context, args: &[Value]) -> Result<Value> {
    let format = Format {
        width: args.get(2).map_or(Ok(0), |width| operand::fixnum(width, 2))?,
        digits: count(args, 3)?,
        no_exponent: args.get(4).map_or(Ok(false), |flag| operand::boolean(flag, 4))?,
        ..Format::radix(radix(ctx, args)?)
    };
    text::to_text(ctx, &args[0], format)
}
