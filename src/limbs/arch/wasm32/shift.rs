//! Shifts, two limbs at a time.

use crate::limbs::arch::portable;
use std::arch::wasm32::*;

/// The limbs that one turn of a loop writes.
const STEP: usize = 4;

/// Writes [`STEP`] limbs, each from a limb of `a` shifted right and the next shifted left.
///
/// # Safety
///
/// `out` must be valid for that many limbs, and `a` for one more. They may overlap.
#[inline]
unsafe fn funnel(out: *mut u64, a: *const u64, right: u32, left: u32) {
    // SAFETY: the last load ends at limb `STEP`, and all loads come before the stores.
    unsafe {
        let pair = |at: usize| {
            let (low, high) = (v128_load(a.add(at).cast()), v128_load(a.add(at + 1).cast()));
            v128_or(u64x2_shr(low, right), u64x2_shl(high, left))
        };
        let (first, second) = (pair(0), pair(2));
        v128_store(out.cast(), first);
        v128_store(out.add(2).cast(), second);
    }
}

#[inline(never)]
pub unsafe fn shift_left(out: *mut u64, a: *const u64, mut len: usize, bits: u32) {
    // SAFETY: all indices are below `len`, and no limb is read after it is written.
    unsafe {
        while len > STEP {
            len -= STEP;
            funnel(out.add(len), a.add(len - 1), 64 - bits, bits);
        }
        portable::shift_left(out, a, len, bits);
    }
}

#[inline(never)]
pub unsafe fn shift_right(out: *mut u64, a: *const u64, len: usize, bits: u32) {
    let mut at = 0;
    // SAFETY: all indices are below `len`, and no limb is read after it is written.
    unsafe {
        while at + STEP < len {
            funnel(out.add(at), a.add(at), bits, 64 - bits);
            at += STEP;
        }
        portable::shift_right(out.add(at), a.add(at), len - at, bits);
    }
}
