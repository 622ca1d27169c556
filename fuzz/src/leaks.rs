//! Finds leaks by counting, so that it works with or without a sanitizer.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local! {
    static LIVE_BYTES: Cell<usize> = const { Cell::new(0) };
}

struct Counting;

// SAFETY: every request goes to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's contract is the same.
        let memory = unsafe { System.alloc(layout) };
        if !memory.is_null() {
            LIVE_BYTES.set(LIVE_BYTES.get().wrapping_add(layout.size()));
        }
        memory
    }

    unsafe fn dealloc(&self, memory: *mut u8, layout: Layout) {
        LIVE_BYTES.set(LIVE_BYTES.get().wrapping_sub(layout.size()));
        // SAFETY: the caller's contract is the same.
        unsafe { System.dealloc(memory, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// Checks that `work` frees every byte that it allocates.
pub fn assert_frees_all<T>(work: impl FnOnce() -> T) {
    let before = LIVE_BYTES.get();
    drop(work());
    assert_eq!(LIVE_BYTES.get(), before, "memory leaked");
}
