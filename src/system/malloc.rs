//! The C library's allocator, for the builds without `std`.

use alloc::alloc::{GlobalAlloc, Layout};
use std::ffi::c_void;
use std::ptr;

#[cfg_attr(any(unix, target_os = "wasi"), link(name = "c"))]
#[cfg_attr(windows, link(name = "msvcrt"))]
unsafe extern "C" {
    fn malloc(size: usize) -> *mut c_void;
    fn realloc(block: *mut c_void, size: usize) -> *mut c_void;
    fn free(block: *mut c_void);
}

// A program with its own allocator need not have these. glibc always links them, where a static
// musl would leave out what only weak references ask for.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
std::arch::global_asm!(".weak malloc", ".weak realloc", ".weak free");

/// The compiler takes it that a function has an address.
fn is_linked(function: *const ()) -> bool {
    !std::hint::black_box(function).is_null()
}

/// knum asks only for an alignment that `malloc` always gives.
struct Malloc;

#[global_allocator]
static SYSTEM: Malloc = Malloc;

// SAFETY: these are the C library's, and a block exists only where `malloc` and `free` do.
unsafe impl GlobalAlloc for Malloc {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if !is_linked(malloc as _) || !is_linked(free as _) {
            return ptr::null_mut();
        }
        // SAFETY: it is there.
        unsafe { malloc(layout.size()).cast() }
    }

    unsafe fn realloc(&self, block: *mut u8, _: Layout, size: usize) -> *mut u8 {
        if !is_linked(realloc as _) {
            return ptr::null_mut();
        }
        // SAFETY: the caller's.
        unsafe { realloc(block.cast(), size).cast() }
    }

    unsafe fn dealloc(&self, block: *mut u8, _: Layout) {
        // SAFETY: the caller's.
        unsafe { free(block.cast()) }
    }
}
