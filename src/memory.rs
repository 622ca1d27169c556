//! Vectors that report a failed allocation, where `std`'s own constructors would abort.

use crate::error::{Cause, Result};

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
