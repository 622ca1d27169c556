//! The panic barrier. A panic is a bug in knum, and one that left a C function would abort the host.

use std::any::Any;
use std::panic::{self, AssertUnwindSafe};

/// What `body` gives, or `fallback` if it panics. Around code that cannot, it compiles to nothing.
// As a call, it would give every export a stack frame.
#[inline(always)]
pub fn catch<T>(body: impl FnOnce() -> T, fallback: impl FnOnce() -> T) -> T {
    // Values are immutable and a context holds only settings, so a panic leaves nothing half done.
    panic::catch_unwind(AssertUnwindSafe(body)).unwrap_or_else(|message| {
        discard(message);
        fallback()
    })
}

/// As a C function it cannot unwind, so neither can a barrier. `.ci/barrier` relies on that.
#[cold]
#[inline(never)]
#[allow(improper_ctypes_definitions)]
extern "C" fn discard(_message: Box<dyn Any + Send>) {}
