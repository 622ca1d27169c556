//! A vector on a call's allocator, which reports a failure where `Vec` would abort.

use super::allocator::{ALIGNMENT, Allocator};
use super::pool::Pool;
use crate::error::{Cause, Result};
use std::mem::MaybeUninit;
use std::ops::{Deref, DerefMut};
use std::ptr::NonNull;
use std::slice;

/// The items are `Copy`, so none owns a number: a host's collector does not look into long blocks.
pub struct Block<T: Copy> {
    start: NonNull<T>,
    len: usize,
    capacity: usize,
    allocator: Allocator,
}

impl<T: Copy> Block<T> {
    const MOST_ITEMS: usize = Allocator::MOST_BYTES / size_of::<T>();

    /// An empty block, which holds no memory yet.
    #[inline]
    pub fn new(pool: &Pool) -> Self {
        const { assert!(align_of::<T>() <= ALIGNMENT) };
        Self { start: NonNull::dangling(), len: 0, capacity: 0, allocator: *pool.allocator() }
    }

    /// Makes room for `len` items in all. A block that grows at least doubles.
    pub fn reserve(&mut self, len: usize, pool: &Pool) -> Result<()> {
        if len <= self.capacity {
            return Ok(());
        }
        let capacity = len.max(2 * self.capacity);
        if capacity > Self::MOST_ITEMS {
            return Err(Cause::OutOfMemory.into());
        }
        let size = capacity * size_of::<T>();
        // SAFETY: the size is in range, and memory that is held has the size of its capacity.
        let start = pool.insist(|| unsafe {
            match self.capacity {
                0 => self.allocator.allocate(size),
                old => self.allocator.resize(self.start.cast(), old * size_of::<T>(), size),
            }
        })?;
        (self.start, self.capacity) = (start.cast(), capacity);
        Ok(())
    }

    /// The room after the items.
    pub fn spare(&mut self) -> &mut [MaybeUninit<T>] {
        // SAFETY: the memory has `capacity` items, and these are not borrowed otherwise.
        unsafe {
            slice::from_raw_parts_mut(
                self.start.add(self.len).cast().as_ptr(),
                self.capacity - self.len,
            )
        }
    }

    /// # Safety
    /// The first `len` items are initialised.
    pub unsafe fn set_len(&mut self, len: usize) {
        self.len = len;
    }

    /// Appends copies of `item` until there are `len` items.
    pub fn fill_to(&mut self, len: usize, item: T, pool: &Pool) -> Result<()> {
        self.reserve(len, pool)?;
        let count = len.saturating_sub(self.len);
        self.spare()[..count].fill(MaybeUninit::new(item));
        self.len += count;
        Ok(())
    }
}

impl<T: Copy> Deref for Block<T> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        // SAFETY: the first `len` items are initialised.
        unsafe { slice::from_raw_parts(self.start.as_ptr(), self.len) }
    }
}

impl<T: Copy> DerefMut for Block<T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [T] {
        // SAFETY: as for `deref`, and the block is their only owner.
        unsafe { slice::from_raw_parts_mut(self.start.as_ptr(), self.len) }
    }
}

impl<T: Copy> Drop for Block<T> {
    #[inline]
    fn drop(&mut self) {
        if self.capacity > 0 {
            // SAFETY: the memory came from this allocator with this size.
            unsafe { self.allocator.free(self.start.cast(), self.capacity * size_of::<T>()) }
        }
    }
}
