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

/// A copy of text that knum wrote.
pub fn string(text: &[u8]) -> Result<String> {
    let mut bytes = with_capacity(text.len())?;
    bytes.extend_from_slice(text);
    String::from_utf8(bytes).map_err(|_| Cause::Encoding.into())
}
