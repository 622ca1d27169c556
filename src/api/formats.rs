//! Reading, writing and rounding as other languages do.

use super::{Number, vector};
use crate::context::Context;
use crate::error::Result;
use crate::kinds::positional::RoundingMode;
use crate::text::formats::{self, Style, Syntax, Text};
use crate::tower::places;

/// Other languages' text, and decimal places.
///
/// ```
/// use knum::{Context, RoundingMode, Style, Syntax};
///
/// let ctx = Context::default();
/// let price = ctx.read_number("1999.99", Syntax::JSON.exact())?;
/// let total = ctx.round_to_places(&(price * 3 / 2), 2, RoundingMode::HalfAway)?;
/// assert_eq!(ctx.format_number(&total, "%f", Style::new().shortest().grouped(',', 3))?, "2,999.99");
/// # Ok::<(), knum::Error>(())
/// ```
impl Context {
    /// A real by one printf conversion, such as `%-+12.3e`. The letter is one of
    /// `d x X o b e E f F g G a A`, of which the first five need an integer. Anything else in the
    /// template is [`Status::Syntax`](crate::Status::Syntax), with an offset.
    pub fn format_number(&self, x: &Number, template: &str, style: Style) -> Result<String> {
        let mut text = Text::new(&self.meter);
        formats::format(self, &x.0, template.as_bytes(), &style, &mut text)?;
        vector::string(&text.bytes)
    }

    /// A real rounded to `places` decimal places, or if that is negative, to tens, hundreds and so
    /// on. An exact one stays exact. A double gives the double nearest its rounded true value.
    pub fn round_to_places(&self, x: &Number, places: i64, mode: RoundingMode) -> Result<Number> {
        places::round(self, &x.0, places, mode).map(Number)
    }

    /// The real that all of `text` spells in a language's syntax.
    pub fn read_number(&self, text: &str, syntax: Syntax) -> Result<Number> {
        formats::read(self, text.as_bytes(), syntax, false).map(|(value, _)| Number(value))
    }

    /// The longest real at the start of `text`, for a tokenizer, and its length.
    pub fn read_number_prefix(&self, text: &str, syntax: Syntax) -> Result<(Number, usize)> {
        formats::read(self, text.as_bytes(), syntax, true).map(|(value, len)| (Number(value), len))
    }
}
