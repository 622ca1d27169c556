//! Where memory comes from: Rust's global allocator, or a host's function.

use crate::error::{Cause, Result};
use alloc::alloc::{self as global, Layout};
use std::ffi::c_void;
use std::ptr::{self, NonNull};

/// Of every block.
pub const ALIGNMENT: usize = 8;

/// The header's `knum_allocator`.
pub type Function = unsafe extern "C" fn(*mut c_void, *mut c_void, usize, usize) -> *mut c_void;

#[derive(Clone, Copy)]
#[repr(C)]
pub struct Allocator {
    function: Option<Function>,
    data: *mut c_void,
}

// SAFETY: `data` is only passed back to the function, which the header says must work on each
// thread that the host gives its context or its numbers to.
unsafe impl Send for Allocator {}
// SAFETY: as above.
unsafe impl Sync for Allocator {}

#[inline]
fn layout(size: usize) -> Layout {
    debug_assert!(size > 0 && size <= Allocator::MOST_BYTES);
    // SAFETY: each caller has promised a size that is still an `isize` when it is rounded up.
    unsafe { Layout::from_size_align_unchecked(size, ALIGNMENT) }
}

impl Allocator {
    pub const SYSTEM: Self = Self { function: None, data: ptr::null_mut() };
    pub const MOST_BYTES: usize = isize::MAX as usize + 1 - ALIGNMENT;

    /// The system's, if there is no function.
    ///
    /// # Safety
    /// The function keeps the header's rules for a `knum_allocator`.
    pub unsafe fn new(function: Option<Function>, data: *mut c_void) -> Self {
        if function.is_some() { Self { function, data } } else { Self::SYSTEM }
    }

    #[inline]
    pub fn is_system(&self) -> bool {
        self.function.is_none()
    }

    /// Whether both are the same function with the same data.
    #[inline]
    pub fn is(&self, other: &Self) -> bool {
        let identity = |of: &Self| (of.function.map(|function| function as usize), of.data);
        identity(self) == identity(other)
    }

    /// # Safety
    /// `size` is from 1 to `MOST_BYTES`.
    // WebAssembly, which is built for size, would make it a call for each result.
    #[cfg_attr(not(small), inline(always))]
    pub unsafe fn allocate(&self, size: usize) -> Result<NonNull<u8>> {
        let Some(function) = self.function else {
            // SAFETY: the layout is not empty.
            let block = unsafe { global::alloc(layout(size)) };
            return NonNull::new(block).ok_or(Cause::OutOfMemory.into());
        };
        // SAFETY: the function keeps the rules, and this asks it for a new block.
        let block = unsafe { function(self.data, ptr::null_mut(), 0, size) };
        // The low bits of an object's address are a handle's tag.
        if !block.addr().is_multiple_of(ALIGNMENT) {
            // SAFETY: the block has just come from the function.
            unsafe { function(self.data, block, size, 0) };
            return Err(Cause::MisalignedBlock.into());
        }
        NonNull::new(block.cast()).ok_or(Cause::OutOfMemory.into())
    }

    /// A block of `new_size` that starts as this one does. A failure leaves this one as it was.
    ///
    /// # Safety
    /// The block came from this allocator with `size`, and is given up on success. `new_size` is
    /// from 1 to `MOST_BYTES`.
    pub unsafe fn resize(
        &self,
        block: NonNull<u8>,
        size: usize,
        new_size: usize,
    ) -> Result<NonNull<u8>> {
        // SAFETY: the caller's, and a new block is apart from the old one.
        unsafe {
            if self.is_system() {
                let resized = global::realloc(block.as_ptr(), layout(size), new_size);
                return NonNull::new(resized).ok_or(Cause::OutOfMemory.into());
            }
            // Were the host to resize it, a misaligned answer would already have cost the block.
            let resized = self.allocate(new_size)?;
            resized.copy_from_nonoverlapping(block, size.min(new_size));
            self.free(block, size);
            Ok(resized)
        }
    }

    /// # Safety
    /// The block came from this allocator with `size`, and is given up.
    #[inline]
    pub unsafe fn free(&self, block: NonNull<u8>, size: usize) {
        match self.function {
            // SAFETY: the caller's.
            None => unsafe { global::dealloc(block.as_ptr(), layout(size)) },
            // SAFETY: the caller's.
            Some(function) => _ = unsafe { function(self.data, block.as_ptr().cast(), size, 0) },
        }
    }
}
