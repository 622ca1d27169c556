//! The public number type, and how it is read, written and compared.

use crate::context::DEFAULT;
use crate::error::{Error, Result};
use crate::text::{self, Buffer, Format};
use crate::tower::compare::{self, Relation};
use crate::value::{Integer, Value};
use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;

/// An immutable number of any kind: an exact integer or ratio, a double, or a complex number.
///
/// Cloning copies one word. Operators follow R7RS with the default size limit, and, like those of
/// Rust's integers, panic when they have no result: on an exact zero divisor, past the limit, or
/// out of memory. [`Context::call`](crate::Context::call) and the `Checked` traits never panic.
#[derive(Clone)]
pub struct Number(pub(super) Value);

impl Number {
    /// For the traits that have no way to report an error.
    #[track_caller]
    pub(super) fn expect(result: Result<impl Into<Value>>) -> Self {
        match result {
            Ok(value) => Self(value.into()),
            Err(error) => panic!("knum: {error}"),
        }
    }

    fn write(&self, radix: u32, prefix: &str, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut buffer = Buffer::new();
        text::write(&DEFAULT, &self.0, Format::radix(radix), &mut buffer)
            .map_err(|_| fmt::Error)?;
        let text = str::from_utf8(&buffer).map_err(|_| fmt::Error)?;
        match text.strip_prefix('-') {
            Some(unsigned) => out.pad_integral(false, prefix, unsigned),
            None => out.pad_integral(
                true,
                prefix,
                text.strip_prefix('+').filter(|_| out.sign_plus()).unwrap_or(text),
            ),
        }
    }
}

impl Default for Number {
    /// Exact zero.
    fn default() -> Self {
        Self(Integer::ZERO.into())
    }
}

impl FromStr for Number {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        DEFAULT.parse(text, 10)
    }
}

macro_rules! radix_formats {
    ($($format:ident: $radix:literal, $prefix:literal;)*) => {$(
        impl fmt::$format for Number {
            fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.write($radix, $prefix, out)
            }
        }
    )*};
}

radix_formats! {
    Display: 10, "";
    Debug: 10, "";
    Binary: 2, "0b";
    Octal: 8, "0o";
    LowerHex: 16, "0x";
}

impl PartialEq for Number {
    /// Scheme's `=`: 1/2 equals 0.5, and a NaN equals nothing.
    fn eq(&self, other: &Self) -> bool {
        compare::holds(&DEFAULT, Relation::Equal, &self.0, &other.0) == Ok(true)
    }
}

impl PartialOrd for Number {
    /// By true values. NaNs and unequal complex numbers are unordered.
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let equal_complex = |_| (self == other).then_some(Ordering::Equal);
        compare::order(&DEFAULT, &self.0, &other.0).unwrap_or_else(equal_complex)
    }
}
