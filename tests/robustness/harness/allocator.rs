//! The system's allocator, with each thread's use counted and failures on demand.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

/// Which allocations fail, counted from 0.
#[derive(Clone, Copy, Debug, Default)]
pub enum Shortage {
    #[default]
    Never,
    /// Shows an error that is swallowed.
    Only(u64),
    /// Shows an allocation on the way out.
    From(u64),
}

thread_local! {
    static SHORTAGE: Cell<Shortage> = const { Cell::new(Shortage::Never) };
    static REQUESTS: Cell<u64> = const { Cell::new(0) };
    static REQUESTED_BYTES: Cell<u64> = const { Cell::new(0) };
    static LIVE_BYTES: Cell<isize> = const { Cell::new(0) };
}

/// What this thread has allocated, less what it has freed.
pub fn live_bytes() -> isize {
    LIVE_BYTES.get()
}

/// The result of `work`, how many allocations it asked for, and their total size.
pub fn watch<T>(shortage: Shortage, work: impl FnOnce() -> T) -> (T, u64, u64) {
    REQUESTS.set(0);
    REQUESTED_BYTES.set(0);
    SHORTAGE.set(shortage);
    let result = work();
    SHORTAGE.set(Shortage::Never);
    (result, REQUESTS.get(), REQUESTED_BYTES.get())
}

fn request(old_size: usize, size: usize, allocate: impl FnOnce() -> *mut u8) -> *mut u8 {
    let index = REQUESTS.replace(REQUESTS.get() + 1);
    REQUESTED_BYTES.set(REQUESTED_BYTES.get().saturating_add(size as u64));
    let memory = match SHORTAGE.get() {
        Shortage::Only(failing) if index == failing => std::ptr::null_mut(),
        Shortage::From(first) if index >= first => std::ptr::null_mut(),
        _ => allocate(),
    };
    if !memory.is_null() {
        LIVE_BYTES.set(LIVE_BYTES.get() + size as isize - old_size as isize);
    }
    memory
}

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

// SAFETY: each call goes to the system's allocator, or fails as any allocation may.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promise is passed on.
        request(0, layout.size(), || unsafe { System.alloc(layout) })
    }

    unsafe fn realloc(&self, memory: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller's promise is passed on.
        request(layout.size(), size, || unsafe { System.realloc(memory, layout, size) })
    }

    unsafe fn dealloc(&self, memory: *mut u8, layout: Layout) {
        LIVE_BYTES.set(LIVE_BYTES.get() - layout.size() as isize);
        // SAFETY: the caller's promise is passed on.
        unsafe { System.dealloc(memory, layout) }
    }
}
