//! Products with one limb, from products of half limbs.

use crate::limbs::wide::{product, split};

const HALF: u64 = u32::MAX as u64;

#[inline(never)]
pub unsafe fn mul_word(out: *mut u64, a: *const u64, len: usize, word: u64, carry: u64) -> u64 {
    // SAFETY: the caller's contract is passed on, and the row stays below `len`.
    unsafe { row(a, len, word, carry, |_| 0, |i, limb| out.add(i).write(limb)) }
}

#[inline(never)]
pub unsafe fn accumulate<const SUBTRACT: bool>(acc: *mut u64, a: &[u64], word: u64) -> u64 {
    // acc - x = !(!acc + x)
    let flip = if SUBTRACT { u64::MAX } else { 0 };
    // SAFETY: `acc` is as long as `a`.
    unsafe {
        let write = |i, limb| acc.add(i).write(limb ^ flip);
        row(a.as_ptr(), a.len(), word, 0, |i| *acc.add(i) ^ flip, write)
    }
}

/// Gives `write` each limb of `a * word + addend + carry`, and returns the high one.
///
/// # Safety
///
/// `a` must be valid for `len` limbs.
#[inline(always)]
unsafe fn row(
    a: *const u64,
    len: usize,
    word: u64,
    mut carry: u64,
    addend: impl Fn(usize) -> u64,
    write: impl Fn(usize, u64),
) -> u64 {
    // SAFETY: the loops pass only `i < len`.
    let limb = |i: usize| unsafe { *a.add(i) };
    if (word | carry) <= HALF {
        for i in 0..len {
            let (x, y) = (limb(i), addend(i));
            let low = (x & HALF) * word + (y & HALF) + carry;
            let high = (x >> 32) * word + (y >> 32) + (low >> 32);
            write(i, high << 32 | low & HALF);
            carry = high >> 32;
        }
        return carry;
    }
    for i in 0..len {
        let (high, low) = split(product(limb(i), word));
        let (low, first) = low.overflowing_add(addend(i));
        let (low, second) = low.overflowing_add(carry);
        write(i, low);
        carry = high + u64::from(first) + u64::from(second);
    }
    carry
}
