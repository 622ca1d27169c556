//! Sizes that may pass a 32-bit address space.

use crate::error::{Cause, Result};

/// `count` as a length or an index. One that a `usize` cannot hold becomes a length that cannot be
/// allocated, and an index past the end of any slice.
#[inline]
pub fn saturated(count: u64) -> usize {
    usize::try_from(count).unwrap_or(usize::MAX)
}

/// Refuses a number too long for one allocation, before the work. With 64-bit addresses none is.
#[inline]
pub fn check_addressable(bits: u64) -> Result<()> {
    isize::try_from(bits / 8).map(drop).map_err(|_| Cause::OutOfMemory.into())
}
