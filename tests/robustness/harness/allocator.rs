//! Rust's allocator and a host's, with each thread's use counted and failures on demand.

use super::malloc;
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ptr;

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
    static HOST_REQUESTS: Cell<u64> = const { Cell::new(0) };
    static LIVE_BYTES: Cell<isize> = const { Cell::new(0) };
}

/// What this thread has allocated, less what it has freed.
pub fn live_bytes() -> isize {
    LIVE_BYTES.get()
}

#[derive(Clone, Copy, Debug)]
pub struct Usage {
    pub allocations: u64,
    pub bytes: u64,
    /// Requests to Rust's allocator or to C's, other than those that the host's makes.
    pub strays: u64,
}

/// The result of `work`, and what it asked for.
pub fn watch<T>(shortage: Shortage, work: impl FnOnce() -> T) -> (T, Usage) {
    REQUESTS.set(0);
    REQUESTED_BYTES.set(0);
    HOST_REQUESTS.set(0);
    SHORTAGE.set(shortage);
    let (result, mallocs) = malloc::count(work);
    SHORTAGE.set(Shortage::Never);
    let (allocations, bytes) = (REQUESTS.get(), REQUESTED_BYTES.get());
    let strays = mallocs.max(allocations - HOST_REQUESTS.get());
    (result, Usage { allocations, bytes, strays })
}

/// A `knum_allocator`. Before each block it keeps the size and the `data`, which the library must
/// give back. Blocks are aligned to 8 bytes and no more.
pub extern "C" fn host(data: usize, block: *mut u8, old_size: usize, size: usize) -> *mut u8 {
    const PREFIX: usize = 24;
    let layout = |size| Layout::from_size_align(size + PREFIX, 16).unwrap();
    assert!(block.is_null() == (old_size == 0) && block.is_null() != (size == 0));
    // SAFETY: a block that is not NULL came from here, with its prefix.
    unsafe {
        if size == 0 {
            let start = block.sub(PREFIX);
            assert_eq!(start.cast::<[usize; 2]>().read(), [data, old_size]);
            LIVE_BYTES.set(LIVE_BYTES.get() - old_size as isize);
            System.dealloc(start, layout(old_size));
            return ptr::null_mut();
        }
        HOST_REQUESTS.set(HOST_REQUESTS.get() + 1);
        let start = request(0, size, || malloc::uncounted(|| System.alloc(layout(size))));
        if start.is_null() {
            return start;
        }
        start.cast::<[usize; 2]>().write([data, size]);
        start.add(PREFIX)
    }
}

fn request(old_size: usize, size: usize, allocate: impl FnOnce() -> *mut u8) -> *mut u8 {
    let index = REQUESTS.replace(REQUESTS.get() + 1);
    REQUESTED_BYTES.set(REQUESTED_BYTES.get().saturating_add(size as u64));
    let memory = match SHORTAGE.get() {
        Shortage::Only(failing) if index == failing => ptr::null_mut(),
        Shortage::From(first) if index >= first => ptr::null_mut(),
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
