//! A context's allocator, with the short blocks that it keeps for its next results.

use super::allocator::Allocator;
use crate::error::Result;
use std::ptr::{self, NonNull};
use std::sync::atomic::{AtomicPtr, Ordering::Relaxed};

/// Blocks are kept in classes from 1 to this. Past it, `malloc` is little beside the arithmetic.
const LAST_CLASS: usize = 16;
/// The most blocks of one class.
const MOST_SPARES: u32 = 16;

/// The start of a block while it is kept. The two gaps stay as the block's owner left them.
#[repr(C)]
struct Spare {
    size: u32,
    _gap: u32,
    /// The blocks from here to the end of the list.
    depth: u32,
    _other_gap: u32,
    next: *mut Spare,
}

/// `knum_inline.h` has `keep` for the system's allocator, so this layout and `Spare`'s are released.
/// A release that changes them must show the header a pool that has a host's allocator.
#[repr(C)]
pub struct Pool {
    allocator: Allocator,
    // Atomic only so that a context can be shared, as Rust's and the default one are. Those keep no
    // block, so they are never written.
    spares: [AtomicPtr<Spare>; LAST_CLASS],
}

impl Pool {
    pub const fn new(allocator: Allocator) -> Self {
        Self { allocator, spares: [const { AtomicPtr::new(ptr::null_mut()) }; _] }
    }

    #[inline]
    pub fn allocator(&self) -> &Allocator {
        &self.allocator
    }

    #[inline]
    fn list(&self, class: usize) -> Option<&AtomicPtr<Spare>> {
        self.spares.get(class.wrapping_sub(1))
    }

    /// A block that was kept in this class. All but the fields of a `Spare` are as they were.
    #[inline]
    pub fn take(&self, class: usize) -> Option<NonNull<u8>> {
        let list = self.list(class)?;
        let spare = NonNull::new(list.load(Relaxed))?;
        // SAFETY: a block in a list is the pool's, and starts with a `Spare`.
        list.store(unsafe { spare.as_ref().next }, Relaxed);
        Some(spare.cast())
    }

    /// Takes over the block, unless its class is full or too high.
    ///
    /// # Safety
    /// The block came from this pool's allocator with `size`, of 24 bytes or more, and is given up
    /// on success. No other thread uses the pool while it keeps a block.
    #[inline]
    pub unsafe fn keep(&self, class: usize, block: NonNull<u8>, size: usize) -> bool {
        let Some(list) = self.list(class) else { return false };
        let next = list.load(Relaxed);
        // SAFETY: as for `take`, and the caller's.
        unsafe {
            let depth = next.as_ref().map_or(0, |next| next.depth);
            if depth == MOST_SPARES {
                return false;
            }
            let spare = block.cast::<Spare>().as_ptr();
            ((*spare).size, (*spare).depth, (*spare).next) = (size as u32, depth + 1, next);
        }
        list.store(block.as_ptr().cast(), Relaxed);
        true
    }

    /// Frees the blocks that are kept. Returns whether there were any.
    #[cold]
    #[inline(never)]
    pub fn drain(&self) -> bool {
        let mut has_freed = false;
        for class in 1..=LAST_CLASS {
            while let Some(block) = self.take(class) {
                // SAFETY: `keep` was promised that it came from this allocator with this size.
                unsafe { self.allocator.free(block, block.cast::<Spare>().as_ref().size as usize) };
                has_freed = true;
            }
        }
        has_freed
    }

    /// Runs `attempt`, which asks an allocator for memory, until it succeeds or no block is kept.
    /// A host's allocator may release numbers to the pool each time that it refuses.
    #[inline]
    pub fn insist<T>(&self, mut attempt: impl FnMut() -> Result<T>) -> Result<T> {
        loop {
            let outcome = attempt();
            if outcome.is_ok() || !self.drain() {
                return outcome;
            }
        }
    }
}
