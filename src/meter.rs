//! What a call draws from its host: memory, and time, of which it asks now and then for more.

use crate::error::{Cause, Result};
use crate::system::allocator::Allocator;
use crate::system::interrupt::Interrupt;
use crate::system::pool::Pool;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// Work between two calls of the callback: around a quarter of a millisecond.
const POLL_INTERVAL: usize = 1 << 18;

/// Bytes to write between two charges, where the first touch of each page may be the main cost.
pub const STEP_BYTES: usize = 1 << 18;

/// Whatever allocates takes its memory from here. Long loops report their work here, and stop
/// when it returns an error.
// The pool's lists come last, since x86 has short offsets only for the first 128 bytes.
#[repr(C)]
pub struct Meter {
    /// Whether new objects stay with one thread at a time, so that their counts need no atomics.
    pub is_local: bool,
    interrupt: Option<Interrupt>,
    // Atomic only so that the default context can be a shared static. A meter with no interrupt is
    // never written.
    work: AtomicUsize,
    pub pool: Pool,
}

impl Meter {
    /// A meter on the system's allocator that never interrupts.
    pub const fn idle() -> Self {
        Self {
            is_local: false,
            interrupt: None,
            work: AtomicUsize::new(0),
            pool: Pool::new(Allocator::SYSTEM),
        }
    }

    /// Starts the count of work afresh, and returns the previous interrupt.
    pub fn set_interrupt(&mut self, interrupt: Option<Interrupt>) -> Option<Interrupt> {
        self.work = AtomicUsize::new(0);
        std::mem::replace(&mut self.interrupt, interrupt)
    }

    /// Records `work`, in units of about one limb operation or one nanosecond. No more than a few
    /// milliseconds may pass between two charges.
    #[inline]
    pub fn charge(&self, work: usize) -> Result<()> {
        match &self.interrupt {
            None => Ok(()),
            Some(interrupt) => self.poll(interrupt, work),
        }
    }

    // Inlined at each charge, it adds 7 KB to the library.
    #[inline(never)]
    fn poll(&self, interrupt: &Interrupt, work: usize) -> Result<()> {
        let total = self.work.load(Relaxed).saturating_add(work);
        let due = total >= POLL_INTERVAL;
        self.work.store(if due { 0 } else { total }, Relaxed);
        if due && interrupt.should_stop() {
            return Err(Cause::Interrupted.into());
        }
        Ok(())
    }
}
