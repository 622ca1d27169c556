//! The question whether to stop: a C callback, or a Rust closure in the form of one.

use super::barrier;
use alloc::sync::Arc;
use std::ffi::c_void;
use std::panic::AssertUnwindSafe;

pub type Callback = unsafe extern "C" fn(*mut c_void) -> i32;

/// A callback, with the one pointer that it may be passed.
pub struct Interrupt {
    callback: Callback,
    data: *mut c_void,
    // A `Box` would claim sole access to the closure on each move. A panic in the closure is caught.
    _closure: Option<AssertUnwindSafe<Arc<dyn Send + Sync>>>,
}

// SAFETY: `data` is only passed to the callback, and both constructors demand that of any thread.
unsafe impl Send for Interrupt {}
// SAFETY: as above.
unsafe impl Sync for Interrupt {}

impl Interrupt {
    /// # Safety
    /// For as long as this lives, `callback(data)` is sound on each thread that asks.
    pub unsafe fn new(callback: Callback, data: *mut c_void) -> Self {
        Self { callback, data, _closure: None }
    }

    /// A panic in the closure counts as true.
    pub fn from_closure<F: Fn() -> bool + Send + Sync + 'static>(should_stop: F) -> Self {
        unsafe extern "C" fn ask<F: Fn() -> bool>(data: *mut c_void) -> i32 {
            // SAFETY: `data` is the closure, which its `Interrupt` keeps alive and never changes.
            let should_stop = unsafe { &*data.cast::<F>() };
            barrier::catch(should_stop, || true).into()
        }
        let closure = Arc::new(should_stop);
        let data = Arc::as_ptr(&closure).cast_mut().cast();
        Self { callback: ask::<F>, data, _closure: Some(AssertUnwindSafe(closure)) }
    }

    #[inline]
    pub fn should_stop(&self) -> bool {
        // SAFETY: whoever made `self` vouched for this call.
        unsafe { (self.callback)(self.data) != 0 }
    }
}
