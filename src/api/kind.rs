//! What a number is, in any dialect.

use super::Number;
use crate::context::DEFAULT;
use crate::value::{Special, View};

/// A number's representation. Each value has one: 4/2 is a `Fixnum`, and 2.0 a `Flonum`.
///
/// ```
/// use knum::{Kind, Number};
///
/// fn class_of(number: &Number) -> &'static str {
///     match number.kind() {
///         Kind::Fixnum | Kind::Bignum => "<integer>",
///         Kind::Ratio => "<fraction>",
///         Kind::Flonum => "<real>",
///         _ => "<number>",
///     }
/// }
/// assert_eq!(class_of(&(Number::from(4) / 2)), "<integer>");
/// assert_eq!(class_of(&(Number::from(4) / 3)), "<fraction>");
/// ```
#[non_exhaustive]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    /// An exact integer that fits `i64`.
    Fixnum,
    /// Any other exact integer.
    Bignum,
    /// An exact rational that is not an integer.
    Ratio,
    /// A plain double.
    Flonum,
    /// A complex number with exact parts.
    ExactComplex,
    /// A complex number whose parts are doubles.
    InexactComplex,
    /// A double with Kernel's bounds.
    Bounded,
    /// Kernel's `#e+infinity` or `#e-infinity`.
    ExactInfinity,
    /// Kernel's `#real`.
    NoPrimaryValue,
    /// Kernel's `#undefined`.
    Undefined,
    /// An IEEE single.
    Single,
    /// A binary float with a precision of its own.
    LongFloat,
    /// A complex number whose parts are singles, or long floats of one precision.
    FloatComplex,
}

impl Number {
    /// The number's representation.
    #[inline]
    pub fn kind(&self) -> Kind {
        if let Some(n) = self.0.as_integer() {
            return if n.to_i64().is_some() { Kind::Fixnum } else { Kind::Bignum };
        }
        match self.0.view() {
            View::Rational(_) => Kind::Ratio,
            View::Flonum(_) => Kind::Flonum,
            View::ExactComplex(..) => Kind::ExactComplex,
            View::InexactComplex(..) => Kind::InexactComplex,
            View::Float(x) if x.format().is_long() => Kind::LongFloat,
            View::Float(_) => Kind::Single,
            View::FloatComplex(..) => Kind::FloatComplex,
            View::Bounded(_) => Kind::Bounded,
            View::Special(Special::NoPrimary) => Kind::NoPrimaryValue,
            View::Special(Special::PositiveInfinity | Special::NegativeInfinity) => {
                Kind::ExactInfinity
            }
            // A `Number` never holds the last three.
            View::Special(Special::Undefined) | View::Boolean(_) | View::Text(_) | View::Object => {
                Kind::Undefined
            }
        }
    }

    /// Scheme's `exact?`, which is the same in every dialect.
    #[inline]
    pub fn is_exact(&self) -> bool {
        DEFAULT.is_exact(self) == Ok(true)
    }
}
