//! The choices that go with a printf conversion.

use crate::kinds::positional::RoundingMode;

/// What a printf conversion leaves unsaid. The default is C's.
///
/// ```
/// use knum::{Context, RoundingMode, Style};
///
/// let style = Style::new().rounding(RoundingMode::HalfAway).grouped('.', 3).mark(',');
/// let text = Context::default().format_number(&"9876541/8".parse()?, "%.2f", style)?;
/// assert_eq!(text, "1.234.567,63");
/// # Ok::<(), knum::Error>(())
/// ```
/// cbindgen:ignore
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Style {
    pub(super) rounding: RoundingMode,
    pub(super) is_shortest: bool,
    pub(super) separator: char,
    pub(super) group: u32,
    pub(super) mark: char,
}

impl Style {
    /// Ties go to even, there are no separators, and the mark is a point.
    pub const fn new() -> Self {
        Self {
            rounding: RoundingMode::HalfEven,
            is_shortest: false,
            separator: '\0',
            group: 3,
            mark: '.',
        }
    }

    /// Rounds in this mode.
    #[must_use]
    pub const fn rounding(self, rounding: RoundingMode) -> Self {
        Self { rounding, ..self }
    }

    /// Where `e`, `f` or `g` has no precision, writes the fewest digits that read back, and not six.
    /// For an exact number that is all of them, and an error if they never end.
    #[must_use]
    pub const fn shortest(self) -> Self {
        Self { is_shortest: true, ..self }
    }

    /// Puts `separator` between groups of `size` digits before the mark. A size of 0 means 3.
    #[must_use]
    pub const fn grouped(self, separator: char, size: u32) -> Self {
        Self { separator, group: if size == 0 { 3 } else { size }, ..self }
    }

    /// Writes this in place of the decimal point.
    #[must_use]
    pub const fn mark(self, mark: char) -> Self {
        Self { mark: if mark == '\0' { '.' } else { mark }, ..self }
    }

    #[inline]
    pub(super) fn is_ascii(&self) -> bool {
        (self.separator as u32 | self.mark as u32) < 0x80
    }
}

impl Default for Style {
    fn default() -> Self {
        Self::new()
    }
}
