//! Counts work, and asks the host from time to time whether to stop.

use crate::error::{Cause, Result};
use std::ffi::c_void;
use std::sync::atomic::{AtomicPtr, AtomicUsize, Ordering::Relaxed};

/// Work between two calls of the callback: around a quarter of a millisecond.
const POLL_INTERVAL: usize = 1 << 18;

/// Bytes to write between two charges, where the first touch of each page may be the main cost.
pub const STEP_BYTES: usize = 1 << 18;

/// Long loops report their work here, and stop when it returns an error.
// The fields are atomic only so that the default context can be a shared static. A meter with no
// callback is never written.
pub struct Meter {
    callback: Option<extern "C" fn(*mut c_void) -> i32>,
    data: AtomicPtr<c_void>,
    work: AtomicUsize,
}

impl Meter {
    /// A meter that never interrupts.
    pub const fn idle() -> Self {
        Self::new(None, std::ptr::null_mut())
    }

    /// A meter that interrupts when `callback(data)` is not zero.
    pub const fn new(
        callback: Option<extern "C" fn(*mut c_void) -> i32>,
        data: *mut c_void,
    ) -> Self {
        Self { callback, data: AtomicPtr::new(data), work: AtomicUsize::new(0) }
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
