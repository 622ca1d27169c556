//! Reading and writing as other languages do.

use super::abi::{
    self, Chars, Ctx, DigitsCode, Handle, Len, OutChars, OutI64, OutSize, OwnedHandle,
    RoundingCode, StyleRef,
};
use super::call;
use crate::context::Context;
use crate::error::{Cause, Result, Status};
use crate::kinds::positional::RoundingMode;
use crate::meter::{Meter, STEP_BYTES};
use crate::text::Buffer;
use crate::text::formats::{self, Sink, Style, Syntax, Wanted};
use crate::tower::places;

/// A flag of a `knum_style`: where `e`, `f` or `g` has no precision, write the fewest digits that
/// read back, and not six. For an exact number that is all of them, so `%f` writes 5997/100 as
/// `59.97`; one whose digits never end is `KNUM_ERR_DOMAIN`.
pub const KNUM_STYLE_SHORTEST: u32 = 1;

#[inline]
fn mode_of(rounding: RoundingCode) -> Result<RoundingMode> {
    RoundingMode::from_code(rounding).ok_or(Cause::Invalid.into())
}

#[inline]
fn style_of(given: StyleRef) -> Result<Style> {
    let Some(&[rounding, flags, separator, group, mark]) = given.optional()? else {
        return Ok(Style::new());
    };
    let (Some(separator), Some(mark), ..=KNUM_STYLE_SHORTEST) =
        (char::from_u32(separator), char::from_u32(mark), flags)
    else {
        return Err(Cause::Invalid.into());
    };
    let style =
        Style::new().rounding(mode_of(rounding as i32)?).grouped(separator, group).mark(mark);
    Ok(if flags == KNUM_STYLE_SHORTEST { style.shortest() } else { style })
}

/// A caller's buffer, which takes a short text that fits as it is written.
struct Destination<'a, 'm> {
    buffer: OutChars<'a>,
    size: Len<'a>,
    len: usize,
    meter: &'m Meter,
    /// Any other text.
    spilled: Option<Buffer<'m>>,
}

impl Sink for Destination<'_, '_> {
    fn room(&mut self, len: usize) -> Result<&mut [u8]> {
        if len >= self.size.get().min(STEP_BYTES) {
            return self.spilled.insert(Buffer::new(self.meter)).zeros(len, self.meter);
        }
        let room = self.buffer.filled(self.size, 0, len + 1, b'0')?;
        (room[len], self.len) = (0, len);
        Ok(&mut room[..len])
    }
}

/// As `call::copy_text`, of what `body` writes.
#[inline]
fn write<'a>(
    ctx: &Context,
    buffer: OutChars<'a>,
    size: Len<'a>,
    length: OutSize,
    body: impl FnOnce(&mut dyn Sink) -> Result<()>,
) -> Result<()> {
    abi::disjoint(buffer.extent(size)?, length.optional_extent()?)?;
    let mut out = Destination { buffer, size, len: 0, meter: &ctx.meter, spilled: None };
    body(&mut out)?;
    match &out.spilled {
        Some(text) => call::copy_text(text, out.buffer, size, length, &ctx.meter),
        None => {
            length.set(out.len);
            Ok(())
        }
    }
}

/// The digits of a finite real's magnitude, in a radix from 2 to 36, written as `knum_format`
/// writes. The first has the weight `radix` to the power `*exponent`, and is 0 only if all are, when
/// the exponent is 0 too. The true value is rounded once; the shortest digits need no `count` and no
/// `rounding`. An exact number has those only if its digits end: else `KNUM_ERR_DOMAIN`.
#[unsafe(no_mangle)]
pub extern "C" fn knum_to_digits<'a>(
    ctx: Ctx,
    x: Handle,
    radix: u32,
    wanted: DigitsCode,
    count: i64,
    rounding: RoundingCode,
    buffer: OutChars<'a>,
    size: Len<'a>,
    length: OutSize,
    exponent: OutI64,
) -> Status {
    call::status_in(ctx, || {
        abi::disjoint(buffer.extent(size)?, exponent.extent()?)?;
        abi::disjoint(length.optional_extent()?, exponent.extent()?)?;
        let (ctx, wanted) = (ctx.get(), Wanted::from_code(wanted).ok_or(Cause::Invalid)?);
        let (x, mode) = (x.get(0)?, mode_of(rounding)?);
        write(ctx, buffer, size, length, |out| {
            formats::digits(ctx, x, radix, (wanted, count), mode, out)
                .map(|first| exponent.set(first))
        })
    })
}

/// A real by one printf conversion, such as `%-+12.3e`, written as `knum_format` writes. `style` may
/// be NULL. The letter is one of `d x X o b e E f F g G a A`, of which the first five need an
/// integer. Anything else in the template is `KNUM_ERR_SYNTAX`, with an offset.
#[unsafe(no_mangle)]
pub extern "C" fn knum_format_number<'a, 'b>(
    ctx: Ctx,
    x: Handle,
    conversion: Chars<'a>,
    len: Len<'a>,
    style: StyleRef,
    buffer: OutChars<'b>,
    size: Len<'b>,
    length: OutSize,
) -> Status {
    call::status_in(ctx, || {
        let (ctx, style) = (ctx.get(), style_of(style)?);
        abi::disjoint(conversion.extent(len)?, buffer.extent(size)?)?;
        abi::disjoint(conversion.extent(len)?, length.optional_extent()?)?;
        let (x, template) = (x.get(0)?, conversion.get(len)?);
        write(ctx, buffer, size, length, |out| formats::format(ctx, x, template, &style, out))
    })
}

/// `knum_format_number` as a string handle, whose text and length `knum_string_text` gives.
#[unsafe(no_mangle)]
pub extern "C" fn knum_format_to_text<'a>(
    ctx: Ctx,
    x: Handle,
    conversion: Chars<'a>,
    len: Len<'a>,
    style: StyleRef,
) -> OwnedHandle {
    call::handle(ctx, || {
        formats::to_text(ctx.get(), x.get(0)?, conversion.get(len)?, &style_of(style)?)
    })
}

/// A real rounded to `places` decimal places, or if that is negative, to tens, hundreds and so on.
/// An exact one stays exact. A double gives the double nearest its rounded true value.
#[unsafe(no_mangle)]
pub extern "C" fn knum_round_to_places(
    ctx: Ctx,
    x: Handle,
    places: i64,
    rounding: RoundingCode,
) -> OwnedHandle {
    call::handle(ctx, || places::round(ctx.get(), x.get(0)?, places, mode_of(rounding)?))
}

/// The real that all `len` bytes of `text` spell, in a syntax of `KNUM_SYNTAX_` flags, such as
/// `KNUM_SYNTAX_JSON`. Unless `consumed` is NULL, it is the longest at the start of the text, and
/// `*consumed` is its length, or 0 on failure. Bad text is `KNUM_ERR_SYNTAX`, with an offset.
#[unsafe(no_mangle)]
pub extern "C" fn knum_read_number<'a>(
    ctx: Ctx,
    text: Chars<'a>,
    len: Len<'a>,
    syntax: u32,
    consumed: OutSize,
) -> OwnedHandle {
    let plain = call::or(None, || {
        abi::disjoint(text.extent(len).ok()?, consumed.optional_extent().ok()?).ok()?;
        let (text, syntax) = (text.get(len).ok()?, Syntax::from_flags(syntax)?);
        let (value, length) = formats::read_plain(ctx.get(), text, syntax, consumed.is_usable())?;
        consumed.set(length);
        Some(value)
    });
    plain.map_or_else(|| read_any(ctx, text, len, syntax, consumed), OwnedHandle::from)
}

#[inline(never)]
fn read_any<'a>(
    ctx: Ctx,
    text: Chars<'a>,
    len: Len<'a>,
    syntax: u32,
    consumed: OutSize,
) -> OwnedHandle {
    call::handle(ctx, || {
        abi::disjoint(text.extent(len).unwrap_or_default(), consumed.optional_extent()?)?;
        consumed.set(0);
        let syntax = Syntax::from_flags(syntax).ok_or(Cause::Invalid)?;
        let (value, length) =
            formats::read_any(ctx.get(), text.get(len)?, syntax, consumed.is_usable())?;
        consumed.set(length);
        Ok(value)
    })
}
