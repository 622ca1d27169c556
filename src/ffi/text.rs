//! Reading and writing.

use super::abi::{
    self, Chars, Ctx, Handle, Len, OutChars, OutSize, OutString, OwnedHandle, OwnedString,
};
use super::call;
use crate::error::{Cause, Result, Status};
use crate::text::{self, Buffer, Format};
use std::ffi::c_int;
use std::num::NonZeroU64;

// A format that is known when compiling saves 17 instructions a call.
#[cfg_attr(not(small), inline(always))]
fn to_string(ctx: Ctx, z: Handle, format: Result<Format>, out: OutString) -> Status {
    out.set(OwnedString::NULL);
    call::store_in(ctx, out, || text::to_text(ctx.get(), z.get(0)?, format?).map(OwnedString::new))
}

/// The number that all `len` bytes of `text` spell. `radix` is from 2 to 36, and a prefix in the
/// text overrides it. Doubles are correctly rounded. Bad text is `KNUM_ERR_SYNTAX`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_from_string<'a>(
    ctx: Ctx,
    text: Chars<'a>,
    len: Len<'a>,
    radix: u32,
) -> OwnedHandle {
    call::handle(ctx, || text::read(ctx.get(), text.get(len)?, radix))
}

/// The longest number at the start of `text`, for a tokenizer. `*consumed` is its length, or 0
/// on failure.
#[unsafe(no_mangle)]
pub extern "C" fn knum_from_string_prefix<'a>(
    ctx: Ctx,
    text: Chars<'a>,
    len: Len<'a>,
    radix: u32,
    consumed: OutSize,
) -> OwnedHandle {
    call::handle(ctx, || {
        abi::disjoint(text.extent(len).unwrap_or_default(), consumed.extent()?)?;
        consumed.set(0);
        let (value, length) = text::read_prefix(ctx.get(), text.get(len)?, radix)?;
        consumed.set(length);
        Ok(value)
    })
}

/// `knum_from_string` for an exact integer alone, the same in every dialect: one or more digits
/// after an optional sign, with no prefix, point, exponent or slash.
#[unsafe(no_mangle)]
pub extern "C" fn knum_integer_from_string<'a>(
    ctx: Ctx,
    text: Chars<'a>,
    len: Len<'a>,
    radix: u32,
) -> OwnedHandle {
    call::handle(ctx, || text::read_integer(ctx.get(), text.get(len)?, radix))
}

/// `knum_to_string` as a string handle, whose text and length `knum_string_text` gives.
#[unsafe(no_mangle)]
pub extern "C" fn knum_to_text(ctx: Ctx, x: Handle, radix: u32) -> OwnedHandle {
    call::handle(ctx, || text::to_text(ctx.get(), x.get(0)?, Format::radix(radix)))
}

/// The text of `x` in a radix from 2 to 36; for a double, the shortest that reads back. Free
/// `*out` with `knum_string_free`. A failure sets it to NULL.
#[unsafe(no_mangle)]
pub extern "C" fn knum_to_string(ctx: Ctx, x: Handle, radix: u32, out: OutString) -> Status {
    to_string(ctx, x, Ok(Format::radix(radix)), out)
}

/// `knum_to_string` with LispKit's options. Spaces pad the text to `|width|` characters, on the
/// left if `width` is positive. Unless `digits` is 0, doubles are rounded to that many significant
/// digits. If `no_exponent` is not 0, they are written out in full.
#[cfg(chapter = "flonums")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_to_string_padded(
    ctx: Ctx,
    x: Handle,
    radix: u32,
    width: i64,
    digits: u64,
    no_exponent: c_int,
    out: OutString,
) -> Status {
    let (digits, no_exponent) = (NonZeroU64::new(digits), no_exponent != 0);
    to_string(ctx, x, Ok(Format { width, digits, no_exponent, ..Format::radix(radix) }), out)
}

/// `knum_to_string` for an inexact number in radix 10, with R6RS's mantissa width on each part:
/// the least from `precision` up that reads back.
#[cfg(chapter = "flonums")]
#[unsafe(no_mangle)]
pub extern "C" fn knum_to_string_with_width(
    ctx: Ctx,
    x: Handle,
    radix: u32,
    precision: u64,
    out: OutString,
) -> Status {
    let least = NonZeroU64::new(precision).ok_or(Cause::NotPositive.at(2));
    to_string(
        ctx,
        x,
        least.map(|least| Format { mantissa_width: Some(least), ..Format::radix(radix) }),
        out,
    )
}

/// Frees text from a `knum_to_string` call. NULL is ignored.
#[unsafe(no_mangle)]
pub extern "C" fn knum_string_free(text: OwnedString) {
    text.free();
}

/// `knum_to_string` into a caller's buffer, as `snprintf` does: at most `size` bytes, ending in a
/// NUL, and the full length without the NUL in `*length` (unless that is NULL). Text that was cut
/// short gives `KNUM_ERR_BUFFER`, so a `size` of 0 asks for the length alone.
#[unsafe(no_mangle)]
pub extern "C" fn knum_format<'a>(
    ctx: Ctx,
    x: Handle,
    radix: u32,
    buffer: OutChars<'a>,
    size: Len<'a>,
    length: OutSize,
) -> Status {
    call::status_in(ctx, || {
        buffer.extent(size)?;
        let mut text = Buffer::new(&ctx.get().meter);
        text::write(ctx.get(), x.get(0)?, Format::radix(radix), &mut text)?;
        call::copy_text(&text, buffer, size, length, &ctx.get().meter)
    })
}
