//! The inner loop of a remainder by a small divisor, with AVX2.

use super::intrinsics::*;
use crate::limbs::arch::{FOLD_LANES as LANES, Level, level};
use std::mem::transmute;

/// For each block from the last: replaces each sum by the lane's limb plus the sum, where the
/// high half of the limb and the two halves of the sum are multiplied by the `weights`. Does
/// nothing and returns false on a CPU without AVX2.
#[inline]
pub fn fold_lanes(sums: &mut [u64; LANES], blocks: &[[u64; LANES]], weights: [u32; 3]) -> bool {
    #[target_feature(enable = "avx2")]
    fn fold(sums: &mut [u64; LANES], blocks: &[[u64; LANES]], weights: [u32; 3]) {
        type Vectors = [__m256i; LANES / 4];
        // SAFETY: both types are plain bits of one size.
        let load = |limbs| unsafe { transmute::<[u64; LANES], Vectors>(limbs) };
        let weight = |i: usize| _mm256_set1_epi64x(weights[i].into());
        let mut vectors = load(*sums);
        for &block in blocks.iter().rev() {
            for (sum, limbs) in vectors.iter_mut().zip(load(block)) {
                let low = _mm256_and_si256(limbs, _mm256_set1_epi64x(0xffff_ffff));
                let high = _mm256_mul_epu32(_mm256_srli_epi64::<32>(limbs), weight(0));
                let sum_low = _mm256_mul_epu32(*sum, weight(1));
                let sum_high = _mm256_mul_epu32(_mm256_srli_epi64::<32>(*sum), weight(2));
                let limbs = _mm256_add_epi64(low, high);
                *sum = _mm256_add_epi64(_mm256_add_epi64(limbs, sum_low), sum_high);
            }
        }
        // SAFETY: both types are plain bits of one size.
        *sums = unsafe { transmute::<Vectors, [u64; LANES]>(vectors) };
    }
    let has_vectors = level() >= Level::Avx2;
    if has_vectors {
        // SAFETY: the CPU has AVX2.
        unsafe { fold(sums, blocks, weights) };
    }
    has_vectors
}
