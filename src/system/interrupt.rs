//! A Rust closure as a C interrupt callback, so that a meter knows only one kind.

use std::ffi::c_void;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;

/// Owns the closure. A `Box` would claim sole access to it on each move.
pub struct Closure {
    // A panic in the closure is caught, and ends in an error like any other.
    _owner: AssertUnwindSafe<Arc<dyn Send + Sync>>,
}

impl Closure {
    /// The callback must get that pointer and no other, and only while the `Closure` lives.
    pub fn new<F: Fn() -> bool + Send + Sync + 'static>(
        should_stop: F,
    ) -> (Self, extern "C" fn(*mut c_void) -> i32, *mut c_void) {
        extern "C" fn ask<F: Fn() -> bool>(data: *mut c_void) -> i32 {
            // SAFETY: `data` is the closure, which its owner keeps alive and never changes.
            let should_stop = unsafe { &*data.cast::<F>() };
            // A panic that left a C function would abort.
            panic::catch_unwind(AssertUnwindSafe(should_stop)).unwrap_or(true).into()
        }
        let owner = Arc::new(should_stop);
        let data = Arc::as_ptr(&owner).cast_mut().cast();
        (Self { _owner: AssertUnwindSafe(owner) }, ask::<F>, data)
    }
}
