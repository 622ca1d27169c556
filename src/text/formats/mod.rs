//! Numbers as other languages write and read them: bare digits, printf's conversions, and syntaxes
//! that are sets of flags.

mod layout;
mod printf;
mod read;
mod scan;
mod short;
mod style;
mod syntax;
mod template;

pub use printf::{Wanted, fixed};
pub use read::{read, read_any, read_plain};
pub use style::Style;
pub use syntax::Syntax;

use super::Buffer;
use crate::context::Context;
use crate::error::Result;
use crate::kinds::positional::RoundingMode;
use crate::meter::Meter;
use crate::value::Value;
use template::Template;

/// Where a text goes, once its length is known.
pub trait Sink {
    /// The whole text, as `0` digits for the caller to write over. It is asked once.
    fn room(&mut self, len: usize) -> Result<&mut [u8]>;
}

/// A sink for any length.
pub struct Text<'m> {
    pub bytes: Buffer<'m>,
    meter: &'m Meter,
}

impl<'m> Text<'m> {
    #[inline]
    pub fn new(meter: &'m Meter) -> Self {
        Self { bytes: Buffer::new(meter), meter }
    }
}

impl Sink for Text<'_> {
    #[inline(never)]
    fn room(&mut self, len: usize) -> Result<&mut [u8]> {
        self.bytes.zeros(len, self.meter)
    }
}

/// Writes a real by one printf conversion.
#[inline(never)]
pub fn format(
    ctx: &Context,
    x: &Value,
    template: &[u8],
    style: &Style,
    out: &mut dyn Sink,
) -> Result<()> {
    #[inline(never)]
    fn of_any(
        ctx: &Context,
        x: &Value,
        template: &[u8],
        style: &Style,
        out: &mut dyn Sink,
    ) -> Result<()> {
        let template = Template::parse(template)?;
        short::format(x, &template, style, out)
            .unwrap_or_else(|| printf::format(ctx, x, template, style, out))
    }
    short::format_bare(x, template, style, out)
        .unwrap_or_else(|| of_any(ctx, x, template, style, out))
}

/// `format`, as a string value.
#[inline(never)]
pub fn to_text(ctx: &Context, x: &Value, template: &[u8], style: &Style) -> Result<Value> {
    let mut text = Text::new(&ctx.meter);
    format(ctx, x, template, style, &mut text)?;
    Value::text(&text.bytes, &ctx.meter)
}

/// Writes the digits of a real's magnitude alone, and gives the exponent of the first.
#[inline]
pub fn digits(
    ctx: &Context,
    x: &Value,
    radix: u32,
    (wanted, count): (Wanted, i64),
    mode: RoundingMode,
    out: &mut dyn Sink,
) -> Result<i64> {
    let cut = wanted.cut(count).filter(|_| radix == 10);
    cut.and_then(|cut| short::digits(x, cut, mode, out))
        .unwrap_or_else(|| printf::digits(ctx, x, radix, (wanted, count), mode, out))
}
