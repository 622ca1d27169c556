//! Shifts with SSE2, which unlike the integer registers holds a whole limb. Each function has the
//! contract of its namesake in `portable`.

use std::arch::x86::*;

/// In each lane, the limb that starts `bits` bits into the pair of `low` and `high`.
#[inline]
#[target_feature(enable = "sse2")]
fn extract(low: __m128i, high: __m128i, bits: u32) -> __m128i {
    let (down, up) = (_mm_cvtsi32_si128(bits as i32), _mm_cvtsi32_si128(64 - bits as i32));
    _mm_or_si128(_mm_srl_epi64(low, down), _mm_sll_epi64(high, up))
}

#[inline]
#[target_feature(enable = "sse2")]
pub unsafe fn shift_left(out: *mut u64, a: *const u64, len: usize, bits: u32) {
    let rest = (len - 1) % 2 + 1;
    // SAFETY: each turn reads limbs `i - 1..i + 2` and writes `i..i + 2`, from the top down, and
    // `rest` limbs remain.
    unsafe {
        let load = |i: usize| _mm_loadu_si128(a.add(i).cast());
        for turn in (0..(len - 1) / 2).rev() {
            let i = rest + 2 * turn;
            _mm_storeu_si128(out.add(i).cast(), extract(load(i - 1), load(i), 64 - bits));
        }
        let high = if rest == 2 { load(0) } else { _mm_loadl_epi64(a.cast()) };
        store_some(out, rest, extract(_mm_slli_si128::<8>(high), high, 64 - bits));
    }
}

#[inline]
#[target_feature(enable = "sse2")]
pub unsafe fn shift_right(out: *mut u64, a: *const u64, len: usize, bits: u32) {
    let rest = (len - 1) % 2 + 1;
    // SAFETY: each turn reads limbs `i..i + 3` and writes `i..i + 2`, from the bottom up, and
    // `rest` limbs remain.
    unsafe {
        let load = |i: usize| _mm_loadu_si128(a.add(i).cast());
        for turn in 0..(len - 1) / 2 {
            let i = 2 * turn;
            _mm_storeu_si128(out.add(i).cast(), extract(load(i), load(i + 1), bits));
        }
        let low = if rest == 2 { load(len - 2) } else { _mm_loadl_epi64(a.add(len - 1).cast()) };
        store_some(out.add(len - rest), rest, extract(low, _mm_srli_si128::<8>(low), bits));
    }
}

/// Writes the first `count` limbs of the vector, which is one or two.
#[inline]
unsafe fn store_some(out: *mut u64, count: usize, limbs: __m128i) {
    // SAFETY: the caller gives `count` limbs at `out`.
    unsafe {
        if count == 2 {
            _mm_storeu_si128(out.cast(), limbs);
        } else {
            _mm_storel_epi64(out.cast(), limbs);
        }
    }
}
