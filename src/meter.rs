//! What a call draws from its host: memory, and time, of which it asks now and then for more.

use crate::error::{Cause, Result};
use crate::system::allocator::Allocator;
use std::ffi::c_void;
use std::sync::atomic::{AtomicPtr, AtomicUsize, Ordering::Relaxed};

/// Work between two calls of the callback: around a quarter of a millisecond.
const POLL_INTERVAL: usize = 1 << 18;

/// Bytes to write between two charges, where the first touch of each page may be the main cost.
pub const STEP_BYTES: usize = 1 << 18;

/// Whatever allocates takes its allocator from here. Long loops report their work here, and stop
/// when it returns an error.
// The fields are atomic only so that the default context can be a shared static. A meter with no
// callback is never written.
pub struct Meter {
    pub allocator: Allocator,
    callback: Option<extern "C" fn(*mut c_void) -> i32>,
    data: AtomicPtr<c_void>,
    work: AtomicUsize,
}

impl Meter {
    /// A meter on the system's allocator that never interrupts.
    pub const fn idle() -> Self {
        Self::new(None, std::ptr::null_mut())
    }

    /// A meter that interrupts when `callback(data)` is not zero.
    pub const fn new(
        callback: Option<extern "C" fn(*mut c_void) -> i32>,
        data: *mut c_void,
    ) -> Self {
        let (data, work) = (AtomicPtr::new(data), AtomicUsize::new(0));
        Self { allocator: Allocator::SYSTEM, callback, data, work }
    }

    pub fn set_interrupt(
        &mut self,
        callback: Option<extern "C" fn(*mut c_void) -> i32>,
        data: *mut c_void,
    ) {
        *self = Self { allocator: self.allocator, ..Self::new(callback, data) };
    }

    /// Records `work`, in units of about one limb operation or one nanosecond. No more than a few
    /// milliseconds may pass between two charges.
    #[inline]
    pub fn charge(&self, work: usize) -> Result<()> {
        match self.callback {
            None => Ok(()),
            Some(callback) => self.poll(callback, work),
        }
    }

    fn poll(&self, callback: extern "C" fn(*mut c_void) -> i32, work: usize) -> Result<()> {
        let total = self.work.load(Relaxed).saturating_add(work);
        let due = total >= POLL_INTERVAL;
        self.work.store(if due { 0 } else { total }, Relaxed);
        if due && callback(self.data.load(Relaxed)) != 0 {
            return Err(Cause::Interrupted.into());
        }
        Ok(())
    }
}
