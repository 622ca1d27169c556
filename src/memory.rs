//! Vectors that report a failed allocation, where `std`'s own constructors would abort, and sizes
//! that may pass a 32-bit address space.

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

/// An empty vector that holds `capacity` items without allocating again.
pub fn with_capacity<T>(capacity: usize) -> Result<Vec<T>> {
    let mut items = Vec::new();
    items.try_reserve_exact(capacity).map_err(|_| Cause::OutOfMemory)?;
    Ok(items)
}

/// Makes room for `len` items in all, and to spare.
pub fn reserve<T>(items: &mut Vec<T>, len: usize) -> Result<()> {
    items.try_reserve(len.saturating_sub(items.len())).map_err(|_| Cause::OutOfMemory.into())
}

/// `len` copies of `item`.
pub fn filled<T: Clone>(item: T, len: usize) -> Result<Vec<T>> {
    let mut items = with_capacity(len)?;
    items.resize(len, item);
    Ok(items)
}
