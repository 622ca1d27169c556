//! Memory in WebAssembly without a C library. A host needs `malloc` and `free` for the text and the
//! arrays that it passes.

use super::allocator::{ALIGNMENT, Allocator};
use std::ptr::{self, NonNull};

#[cfg(freestanding)]
#[global_allocator]
static SYSTEM: dlmalloc::GlobalDlmalloc = dlmalloc::GlobalDlmalloc;

/// Rust's allocator must be told a block's size again, so the size goes before the host's bytes.
#[unsafe(no_mangle)]
extern "C" fn malloc(wanted: usize) -> *mut u8 {
    if wanted > Allocator::MOST_BYTES - ALIGNMENT {
        return ptr::null_mut();
    }
    let size = ALIGNMENT + wanted;
    // SAFETY: the size is in range, and the block is aligned and has room for it.
    unsafe {
        Allocator::SYSTEM.allocate(size).map_or(ptr::null_mut(), |block| {
            block.cast().write(size);
            block.add(ALIGNMENT).as_ptr()
        })
    }
}

/// # Safety
/// `bytes` is null, or came from `malloc` and is given up.
#[unsafe(no_mangle)]
unsafe extern "C" fn free(bytes: Option<NonNull<u8>>) {
    let Some(bytes) = bytes else { return };
    // SAFETY: the caller's.
    unsafe {
        let block = bytes.sub(ALIGNMENT);
        Allocator::SYSTEM.free(block, block.cast().read());
    }
}
