//! Vectors that report a failed allocation, where `std`'s own constructors would abort. They are
//! the Rust API's alone, since they ignore a context's allocator.

use crate::error::{Cause, Result};

/// An empty vector that holds `capacity` items without allocating again.
pub fn with_capacity<T>(capacity: usize) -> Result<Vec<T>> {
    let mut items = Vec::new();
    items.try_reserve_exact(capacity).map_err(|_| Cause::OutOfMemory)?;
    Ok(items)
}

/// `len` copies of `item`.
pub fn filled<T: Clone>(item: T, len: usize) -> Result<Vec<T>> {
    let mut items = with_capacity(len)?;
    items.resize(len, item);
    Ok(items)
}
