//! The sum of two shifted numbers in one pass of AVX-512, for floats.

use super::carry::eight_limbs;
use super::{Level, cpu};
use std::arch::x86_64::*;

/// A number, and the bits that it is shifted right by: from -63 to 64.
pub type Shifted<'a> = (&'a [u64], i32);

/// `out = a + b + carry`, or `a + !b + carry` if it `subtracts`, modulo their one length. Returns
/// false, and does nothing, on a CPU without the instructions.
#[inline]
pub fn shifted_sum(out: &mut [u64], a: Shifted, b: Shifted, subtracts: bool, carry: bool) -> bool {
    let suits = cpu::level() == Level::Ifma && [a.0.len(), b.0.len()] == [out.len(); 2];
    if suits && !out.is_empty() {
        // SAFETY: the CPU has the instructions, and the lengths are equal.
        unsafe { by_vectors(out, [(a.0.as_ptr(), a.1), (b.0.as_ptr(), b.1)], subtracts, carry) };
    }
    suits
}

// Out of line, its operands would go through memory.
#[inline]
#[target_feature(enable = "avx512f,avx512dq")]
unsafe fn by_vectors(out: &mut [u64], terms: [(*const u64, i32); 2], subtracts: bool, carry: bool) {
    // A shift to the left is one to the right, from a limb before the first.
    let [a, b] = terms.map(|(start, bits)| {
        let (early, bits) =
            (u32::from(bits < 0), i64::from(if bits < 0 { bits + 64 } else { bits }));
        (
            start.wrapping_sub(early as usize),
            early,
            _mm512_set1_epi64(bits),
            _mm512_set1_epi64(64 - bits),
        )
    });
    let (flip, mut carry) = (_mm512_set1_epi64(-i64::from(subtracts)), u32::from(carry));
    // Bit `i` of `present` tells whether there is a limb at `at + i - 1`.
    let mut step = |at: usize, present: u32| {
        let load = |(start, early, down, up): (*const u64, u32, __m512i, __m512i)| {
            let (start, present) = (start.wrapping_add(at), present << early >> 1);
            // SAFETY: only the lanes that hold limbs are read.
            let (low, high) = unsafe {
                (
                    _mm512_maskz_loadu_epi64(present as u8, start.cast()),
                    _mm512_maskz_loadu_epi64((present >> 1) as u8, start.wrapping_add(1).cast()),
                )
            };
            _mm512_or_si512(_mm512_srlv_epi64(low, down), _mm512_sllv_epi64(high, up))
        };
        eight_limbs::<false>([load(a), _mm512_xor_si512(load(b), flip)], &mut carry)
    };
    let (len, out, mut at, mut present) = (out.len(), out.as_mut_ptr(), 0, !1);
    // SAFETY: the stores cover `0..len`, and the last is masked to it.
    unsafe {
        while at + 8 < len {
            out.add(at).cast::<__m512i>().write_unaligned(step(at, present));
            (at, present) = (at + 8, !0);
        }
        let last = (2 << (len - at)) - 1;
        _mm512_mask_storeu_epi64(out.add(at).cast(), (last >> 1) as u8, step(at, present & last));
    }
}
