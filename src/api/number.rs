//! The public number type, and how it is read and compared.

use crate::context::DEFAULT;
use crate::error::{Error, Result};
use crate::value::{Integer, Value};
use std::cmp::Ordering;
use std::str::FromStr;

/// An immutable number of any kind: an exact integer or ratio, a double, or a complex number.
///
/// Cloning copies one word. Operators follow R7RS with the default size limit, and, like those of
/// Rust's integers, panic when they have no result: on an exact zero divisor, on a complex operand
/// of `%`, on a negative shift count, on an operand of a shift or a bit operator that is not an
/// exact integer, past the limit, or out of memory. [`Context`](crate::Context)'s methods and the
/// `Checked` traits never panic.
///
/// Either operand may be a machine integer. Comparisons take two `Number`s.
///
/// ```
/// use knum::Number;
///
/// let mask = (Number::from(1) << 72) - 1;
/// assert_eq!(format!("{:X}", &mask ^ 0xf0), "FFFFFFFFFFFFFFFF0F");
/// assert_eq!(u8::try_from(&mask >> 64)?, 255);
/// assert!(u64::try_from(&mask).is_err() && mask > 0.into());
/// assert_eq!(1u8 / Number::from(3), "1/3".parse()?);
/// # Ok::<(), knum::Error>(())
/// ```
///
/// A format precision, as in `{:.2}`, rounds the true value to that many places. The `0` and `#`
/// flags apply to finite reals only.
#[derive(Clone)]
pub struct Number(pub(super) Value);

impl Number {
    /// For the traits that have no way to report an error.
    #[inline]
    #[track_caller]
    pub(super) fn expect(result: Result<impl Into<Value>>) -> Self {
        Self(or_fail(result).into())
    }

    /// The bytes of heap that the number keeps alive, for a collector's accounting.
    #[inline]
    pub fn heap_size(&self) -> usize {
        self.0.heap_size()
    }
}

/// A closure, as in `unwrap_or_else`, would lose the caller's location.
#[inline]
#[track_caller]
pub(super) fn or_fail<T>(result: Result<T>) -> T {
    #[cold]
    #[track_caller]
    fn fail(error: Error) -> ! {
        panic!("knum: {error}")
    }
    match result {
        Ok(value) => value,
        Err(error) => fail(error),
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
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        DEFAULT.eq(self, other) == Ok(true)
    }
}

impl PartialOrd for Number {
    /// By true values. NaNs and unequal complex numbers are unordered.
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let equal_complex = |_| (self == other).then_some(Ordering::Equal);
        DEFAULT.compare(self, other).unwrap_or_else(equal_complex)
    }
}
