//! Singles and long floats.

use super::Number;
use crate::context::Context;
use crate::error::Result;
use crate::kinds::positional::RoundingMode;
use crate::tower::{elementary, floats};

/// Floats of any precision. A [`Number`] knows its own, so its operators keep it.
///
/// ```
/// use knum::{Context, Kind, RoundingMode};
///
/// let mut ctx = Context::default();
/// ctx.set_precision(100)?;
/// let root = ctx.sqrt(&2.into())?;
/// assert_eq!(format!("{root:.28}"), "1.4142135623730950488016887242");
/// assert_eq!((&root * 2).kind(), Kind::LongFloat);
///
/// ctx.set_rounding(RoundingMode::Ceiling);
/// assert!(ctx.to_precision(&root, 10)? > root);
/// # Ok::<(), knum::Error>(())
/// ```
impl Context {
    /// The mode of [`set_rounding`](Self::set_rounding).
    pub fn rounding(&self) -> RoundingMode {
        floats::rounding(self)
    }

    /// Any number, rounded to a float of that many bits: a double for 53, and otherwise a long float.
    pub fn to_precision(&self, z: &Number, bits: u64) -> Result<Number> {
        floats::to_precision(self, &z.0, bits).map(Number)
    }

    /// Pi, at the context's precision.
    pub fn pi(&self) -> Result<Number> {
        elementary::pi(self).map(Number)
    }

    /// The base of natural logarithms, at the context's precision.
    pub fn e(&self) -> Result<Number> {
        elementary::e(self).map(Number)
    }
}
