//! The public number type, and how it is read and compared.

use crate::context::DEFAULT;
use crate::error::{Error, Result};
use crate::tower::compare;
use crate::value::{Integer, Value};
use std::cmp::Ordering;
use std::str::FromStr;

/// An immutable number of any kind: an exact integer or ratio, a double, or a complex number.
///
/// Cloning copies one word. Operators follow R7RS with the default size limit, and, like those of
/// Rust's integers, panic when they have no result: on an exact zero divisor, on a complex operand
/// of `%`, past the limit, or out of memory. [`Context::call`](crate::Context::call) and the
/// `Checked` traits never panic.
///
/// A format precision, as in `{:.2}`, rounds the true value to that many places. The `0` and `#`
/// flags apply to finite reals only.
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

impl PartialEq for Number {
    /// Scheme's `=`: 1/2 equals 0.5, and a NaN equals nothing.
    fn eq(&self, other: &Self) -> bool {
        compare::EQUAL.apply(&DEFAULT, &self.0, &other.0) == Ok(true)
    }
}

impl PartialOrd for Number {
    /// By true values. NaNs and unequal complex numbers are unordered.
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let equal_complex = |_| (self == other).then_some(Ordering::Equal);
        compare::ORDER.apply(&DEFAULT, &self.0, &other.0).unwrap_or_else(equal_complex)
    }
}
