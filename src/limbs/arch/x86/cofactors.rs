//! Multiplies a pair of numbers by two matrices of digits in one pass, a number to each SSE2 lane.

use std::arch::x86::*;
use std::mem::transmute;

/// What each number of a pair takes of itself and of the other. For each number, the two weights
/// sum to less than 2^32.
#[derive(Clone, Copy)]
pub struct Weights {
    pub own: [u32; 2],
    pub other: [u32; 2],
}

/// One matrix, part of the way along the numbers.
struct Stage<const SUBTRACT: bool> {
    own: __m128i,
    other: __m128i,
    carries: __m128i,
}

impl<const SUBTRACT: bool> Stage<SUBTRACT> {
    #[inline]
    #[target_feature(enable = "sse2")]
    fn new(weights: Weights) -> Self {
        let lanes = |[a, b]: [u32; 2]| _mm_set_epi32(0, b as i32, 0, a as i32);
        let (own, other) = (lanes(weights.own), lanes(weights.other));
        // Modulo the length, -x is !x + 1; so the sums need no sign.
        Self { own, other, carries: if SUBTRACT { other } else { _mm_setzero_si128() } }
    }

    /// Takes and gives the next digit of each number, in the low half of its lane.
    #[inline]
    #[target_feature(enable = "sse2")]
    fn step(&mut self, digits: __m128i) -> __m128i {
        let swapped = _mm_shuffle_epi32::<0b01_00_11_10>(digits);
        let others = _mm_xor_si128(swapped, _mm_set1_epi32(-i32::from(SUBTRACT)));
        let sums =
            _mm_add_epi64(_mm_mul_epu32(digits, self.own), _mm_mul_epu32(others, self.other));
        let sums = _mm_add_epi64(sums, self.carries);
        self.carries = _mm_srli_epi64::<32>(sums);
        sums
    }
}

/// For each of the `weights` in turn, replaces `a` and `b`, of one length, by their weighted sums.
/// Returns the high limbs. If `SUBTRACT`, the other number's part is taken away, modulo the length,
/// and the high limbs mean nothing.
#[inline]
pub fn mix<const SUBTRACT: bool>(
    a: &mut [u64],
    b: &mut [u64],
    weights: [Weights; 2],
) -> (u64, u64) {
    // SAFETY: the target has SSE2, and each load and store is of one limb.
    unsafe {
        let (mut first, mut second) =
            (Stage::<SUBTRACT>::new(weights[0]), Stage::<SUBTRACT>::new(weights[1]));
        for (a, b) in a.iter_mut().zip(b) {
            let (a, b) = ((&raw mut *a).cast(), (&raw mut *b).cast());
            let limbs = _mm_unpacklo_epi64(_mm_loadl_epi64(a), _mm_loadl_epi64(b));
            let low = second.step(first.step(limbs));
            let high = second.step(first.step(_mm_srli_epi64::<32>(limbs)));
            _mm_storel_epi64(a, _mm_unpacklo_epi32(low, high));
            _mm_storel_epi64(b, _mm_unpackhi_epi32(low, high));
        }
        transmute::<__m128i, [u64; 2]>(second.step(first.carries)).into()
    }
}
