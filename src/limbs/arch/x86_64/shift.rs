//! Shifts, with AVX2 and without. Each function has the contract of its counterpart in `portable`.

use super::division::settled;
use super::portable;
use crate::limbs::wide::{funnel_left, funnel_right};
use std::arch::x86_64::*;

/// `settled` keeps the compiler from adding a vector loop wherever this is inlined.
#[inline]
pub unsafe fn left_by_limbs(out: *mut u64, a: *const u64, len: usize, bits: u32) {
    // SAFETY: all indices are below `len`, and no limb is read after it is written.
    unsafe {
        for i in (1..len).rev() {
            out.add(i).write(funnel_left(*a.add(i), settled(*a.add(i - 1)), bits));
        }
        out.write(*a << bits);
    }
}

/// The mirror of [`left_by_limbs`].
#[inline]
pub unsafe fn right_by_limbs(out: *mut u64, a: *const u64, len: usize, bits: u32) {
    // SAFETY: all indices are below `len`, and no limb is read after it is written.
    unsafe {
        for i in 0..len - 1 {
            out.add(i).write(funnel_right(settled(*a.add(i + 1)), *a.add(i), bits));
        }
        out.add(len - 1).write(*a.add(len - 1) >> bits);
    }
}

/// Writes the four limbs that start `bits` bits into the five at `a`.
#[inline]
#[target_feature(enable = "avx2")]
unsafe fn extract(out: *mut u64, a: *const u64, bits: u32) {
    let (down, up) = (_mm256_set1_epi64x(bits.into()), _mm256_set1_epi64x((64 - bits).into()));
    // SAFETY: the caller gives five limbs at `a` and four at `out`.
    unsafe {
        let low = _mm256_srlv_epi64(_mm256_loadu_si256(a.cast()), down);
        let high = _mm256_sllv_epi64(_mm256_loadu_si256(a.add(1).cast()), up);
        _mm256_storeu_si256(out.cast(), _mm256_or_si256(low, high));
    }
}

#[target_feature(enable = "avx2,bmi2")]
pub unsafe fn left(out: *mut u64, a: *const u64, len: usize, bits: u32) {
    let rest = (len - 1) % 4 + 1;
    // SAFETY: each turn reads limbs `i - 1..i + 4` and writes `i..i + 4`, from the top down.
    unsafe {
        for turn in (0..(len - 1) / 4).rev() {
            let i = rest + 4 * turn;
            extract(out.add(i), a.add(i - 1), 64 - bits);
        }
        portable::shift_left(out, a, rest, bits);
    }
}

#[target_feature(enable = "avx2,bmi2")]
pub unsafe fn right(out: *mut u64, a: *const u64, len: usize, bits: u32) {
    let rest = (len - 1) % 4 + 1;
    // SAFETY: each turn reads limbs `i..i + 5` and writes `i..i + 4`, from the bottom up.
    unsafe {
        for turn in 0..(len - 1) / 4 {
            extract(out.add(4 * turn), a.add(4 * turn), bits);
        }
        portable::shift_right(out.add(len - rest), a.add(len - rest), rest, bits);
    }
}
