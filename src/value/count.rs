//! An object's count of owners. `knum_inline.h` knows its form, and changes a local one itself.

use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicU32, fence};

/// Set if the object stays with one thread at a time, so that a plain store will do.
const LOCAL: u32 = 1;
const OWNER: u32 = 2;
/// A count this high is pinned there: the object leaks, where a wrapped count would free it early.
const SATURATED: u32 = 1 << 31;
const PINNED: u32 = 3 << 30;

#[repr(transparent)]
pub(super) struct Count(AtomicU32);

impl Count {
    #[inline]
    pub fn one(is_local: bool) -> Self {
        Self(AtomicU32::new(OWNER + LOCAL * u32::from(is_local)))
    }

    #[inline]
    pub fn pinned() -> Self {
        Self(AtomicU32::new(PINNED))
    }

    #[inline]
    pub fn is_unique(&self) -> bool {
        self.0.load(Acquire) < 2 * OWNER
    }

    #[inline]
    pub fn retain(&self) {
        let count = self.0.load(Relaxed);
        if count & (SATURATED | LOCAL) == LOCAL {
            self.0.store(count + OWNER, Relaxed);
        } else if self.0.fetch_add(OWNER, Relaxed) >= SATURATED {
            self.0.store(PINNED, Relaxed);
        }
    }

    /// Gives up one ownership, and returns whether it was the last.
    ///
    /// # Safety
    /// The caller has one. It is a pointer, since another thread may free the count at once.
    #[inline]
    pub unsafe fn release(this: *const Self) -> bool {
        // SAFETY: the caller's ownership keeps the count alive until it drops.
        let this = unsafe { &(*this).0 };
        let count = this.load(Acquire);
        // A sole owner needs no update: nobody else can be retaining.
        if count < 2 * OWNER {
            return true;
        } else if count & LOCAL != 0 {
            this.store(count - OWNER, Relaxed);
            return false;
        }
        match this.fetch_sub(OWNER, Release) {
            OWNER => {
                fence(Acquire);
                return true;
            }
            SATURATED.. => this.store(PINNED, Relaxed),
            _ => {}
        }
        false
    }
}
