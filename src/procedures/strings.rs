//! `number->string` and `string->number`, whose optional arguments differ by dialect.

use crate::context::Context;
use crate::error::{Cause, Result, Status};
use crate::kinds::real::Real;
use crate::text::{self, Format};
use crate::tower::operand;
use crate::value::Value;
use std::num::NonZeroU64;

/// The optional second argument.
fn radix(ctx: &Context, args: &[Value]) -> Result<u32> {
    let Some(radix) = args.get(1) else { return Ok(10) };
    let radix = operand::exact_integer(radix, 1)?.to_small().and_then(|n| u32::try_from(n).ok());
    let allowed = |radix: &u32| ctx.policy.any_radix || [2, 8, 10, 16].contains(radix);
    radix.filter(allowed).ok_or(Cause::Radix.at(1))
}

/// An optional positive count, for which `past_64_bits` stands if it is too long.
fn count(args: &[Value], index: usize, past_64_bits: Result<u64>) -> Result<Option<NonZeroU64>> {
    let Some(count) = args.get(index) else { return Ok(None) };
    let count = operand::natural(count, index)?.to_u64().map_or(past_64_bits, Ok)?;
    NonZeroU64::new(count).map(Some).ok_or(Cause::NotPositive.at(index))
}

/// The first argument of a reader. A string that is not UTF-8 spells no number.
pub fn text_to_read(string: &Value) -> Result<&[u8]> {
    if operand::is_foreign_string(string) { Ok(b"") } else { operand::text(string, 0) }
}

pub fn read(ctx: &Context, args: &[Value]) -> Result<Value> {
    let result = text::read(ctx, text_to_read(&args[0])?, radix(ctx, args)?);
    // Text that spells a number which cannot be made, such as `#e1e9999999999`, is bad text too.
    let status = result.as_ref().err().map(|error| error.status());
    let bad_text = matches!(status, Some(Status::Syntax | Status::Domain | Status::TooLarge));
    if bad_text && !ctx.policy.bad_text_is_error { Ok(false.into()) } else { result }
}

pub fn write_with_width(ctx: &Context, args: &[Value]) -> Result<Value> {
    let format = Format::radix(radix(ctx, args)?);
    // The width is itself written after a finite double, so there no other can stand for it.
    let shows_width = |part: Real| !matches!(part, Real::Exact(_)) && part.is_finite();
    let is_shown = operand::number(&args[0], 0)
        .map(|z| z.to_complex())
        .is_ok_and(|z| shows_width(z.re) || shows_width(z.im));
    let too_long = if is_shown { Err(Cause::TooLarge.into()) } else { Ok(u64::MAX) };
    let mantissa_width = count(args, 2, too_long)?;
    text::to_text(ctx, &args[0], Format { mantissa_width, ..format })
}

pub fn write_padded(ctx: &Context, args: &[Value]) -> Result<Value> {
    let format = Format {
        width: args.get(2).map_or(Ok(0), |width| operand::fixnum(width, 2))?,
        // Long before that count, a double's digits have ended or passed the size limit.
        digits: count(args, 3, Ok(u64::MAX))?,
        no_exponent: args.get(4).map_or(Ok(false), |flag| operand::boolean(flag, 4))?,
        ..Format::radix(radix(ctx, args)?)
    };
    text::to_text(ctx, &args[0], format)
}
