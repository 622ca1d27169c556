//! What `std` would supply, for the builds that have none.

use alloc::alloc::{GlobalAlloc, Layout};
use std::ffi::c_void;
use std::ptr;

/// Nothing can unwind, so a bug in knum stops at an illegal instruction, where a debugger finds it.
#[panic_handler]
fn trap(_: &std::panic::PanicInfo) -> ! {
    #[cfg(target_family = "wasm")]
    std::arch::wasm32::unreachable();
    // SAFETY: none of these returns.
    #[cfg(not(target_family = "wasm"))]
    unsafe {
        #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
        std::arch::asm!("ud2", options(noreturn, nomem, nostack));
        #[cfg(target_arch = "aarch64")]
        std::arch::asm!("udf #0", options(noreturn, nomem, nostack));
        #[cfg(not(any(target_arch = "x86", target_arch = "x86_64", target_arch = "aarch64")))]
        abort()
    }
}

/// Rust's precompiled helpers name this in their unwind tables, which nothing here walks.
#[cfg(not(target_family = "wasm"))]
#[unsafe(no_mangle)]
extern "C" fn rust_eh_personality() {}

#[cfg(target_os = "linux")]
std::arch::global_asm!(".hidden rust_eh_personality");

// Only a debugger unwinds, so the tables go where `strip` removes them. No flag does this: one
// function of the precompiled `core` that wants .eh_frame puts every function's table there.
#[cfg(target_os = "linux")]
std::arch::global_asm!(".cfi_sections .debug_frame");

#[cfg_attr(any(unix, target_os = "wasi"), link(name = "c"))]
#[cfg_attr(windows, link(name = "msvcrt"))]
unsafe extern "C" {
    fn abort() -> !;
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

/// The methods of `f64` that `core` lacks. IEEE 754 fixes each one's result.
pub trait Float {
    fn sqrt(self) -> f64;
    fn mul_add(self, factor: f64, term: f64) -> f64;
    fn floor(self) -> f64;
    fn ceil(self) -> f64;
    fn fract(self) -> f64;
}

impl Float for f64 {
    fn sqrt(self) -> f64 {
        libm::sqrt(self)
    }

    fn mul_add(self, factor: f64, term: f64) -> f64 {
        libm::fma(self, factor, term)
    }

    fn floor(self) -> f64 {
        libm::floor(self)
    }

    fn ceil(self) -> f64 {
        libm::ceil(self)
    }

    fn fract(self) -> f64 {
        self - libm::trunc(self)
    }
}
