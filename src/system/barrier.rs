//! The panic barrier. A panic is a bug in knum, and one that left a C function would abort the host.

/// What `body` gives, or `fallback` if it panics. Around code that cannot, it compiles to nothing.
// As a call, it would give every export a stack frame.
#[cfg(not(freestanding))]
#[inline(always)]
pub fn catch<T>(body: impl FnOnce() -> T, fallback: impl FnOnce() -> T) -> T {
    use std::panic::{self, AssertUnwindSafe};
    // Values are immutable and a context holds only settings, so a panic leaves nothing half done.
    panic::catch_unwind(AssertUnwindSafe(body)).unwrap_or_else(|message| {
        discard(message);
        fallback()
    })
}

/// Without `std` a panic traps where it happens.
#[cfg(freestanding)]
#[inline]
pub fn catch<T>(body: impl FnOnce() -> T, _: impl FnOnce() -> T) -> T {
    body()
}

/// As a C function it cannot unwind, so neither can a barrier. `.ci/barrier` relies on that.
#[cfg(not(freestanding))]
#[cold]
#[inline(never)]
#[allow(improper_ctypes_definitions)]
extern "C" fn discard(_message: Box<dyn std::any::Any + Send>) {}

/// A panic's backtrace would link a reader of debugging information, a tenth of the library. `std`
/// reaches that only through this function of the unwinder's, so where the C library has a `std` to
/// itself, an empty one lets link-time optimisation drop it all. The panic's message still prints.
#[cfg(all(c_library, not(freestanding), target_os = "linux", target_env = "gnu"))]
#[unsafe(no_mangle)]
extern "C" fn _Unwind_Backtrace(_visit: *const (), _data: *mut ()) -> std::ffi::c_int {
    const END_OF_STACK: std::ffi::c_int = 5;
    END_OF_STACK
}

// The rest of the program keeps the real one.
#[cfg(all(c_library, not(freestanding), target_os = "linux", target_env = "gnu"))]
std::arch::global_asm!(".hidden _Unwind_Backtrace");
