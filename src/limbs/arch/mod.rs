//! Loops that depend on the CPU, and the writes to uninitialised memory that they need.

use std::mem::MaybeUninit;

/// Fills `out` with zeros.
#[inline]
pub fn zeroed(out: &mut [MaybeUninit<u64>]) -> &mut [u64] {
    out.fill(MaybeUninit::new(0));
    // SAFETY: every limb was just written.
    unsafe { &mut *(std::ptr::from_mut(out) as *mut [u64]) }
}
