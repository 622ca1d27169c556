//! The parts of division and gcd that AArch64 does better. `x86_64` describes them.

pub use crate::limbs::arch::portable::division::{add_product, div_wide};

use crate::limbs::arch::FOLD_LANES as LANES;
use std::arch::aarch64::*;
use std::arch::asm;
use std::mem::transmute;

const LOW_HALF: u64 = u32::MAX as u64;

pub fn fold_lanes(sums: &mut [u64; LANES], blocks: &[[u64; LANES]], weights: [u32; 3]) -> bool {
    type Vectors = [[uint64x2_t; 2]; LANES / 4];
    // SAFETY: both types are plain bits of one size.
    let load = |limbs| unsafe { transmute::<[u64; LANES], Vectors>(limbs) };
    let mut vectors = load(*sums);
    for &block in blocks.iter().rev() {
        for (sums, limbs) in vectors.iter_mut().zip(load(block)) {
            *sums = neon!(fold_four(*sums, limbs, weights));
        }
    }
    // SAFETY: both types are plain bits of one size.
    *sums = unsafe { transmute::<Vectors, [u64; LANES]>(vectors) };
    true
}

/// One step of [`fold_lanes`] in four lanes.
#[inline]
#[target_feature(enable = "neon")]
fn fold_four(sums: [uint64x2_t; 2], limbs: [uint64x2_t; 2], weights: [u32; 3]) -> [uint64x2_t; 2] {
    let halves =
        |[x, y]: [uint64x2_t; 2]| vuzpq_u32(vreinterpretq_u32_u64(x), vreinterpretq_u32_u64(y));
    let add_products = |[x, y]: [uint64x2_t; 2], halves, weight| {
        [vmlal_n_u32(x, vget_low_u32(halves), weight), vmlal_high_n_u32(y, halves, weight)]
    };
    let mask = vdupq_n_u64(LOW_HALF);
    let next = [vandq_u64(limbs[0], mask), vandq_u64(limbs[1], mask)];
    let next = add_products(next, halves(limbs).1, weights[0]);
    let next = add_products(next, halves(sums).0, weights[1]);
    add_products(next, halves(sums).1, weights[2])
}

#[inline]
pub fn settled(mut word: u64) -> u64 {
    // SAFETY: there is no instruction.
    unsafe { asm!("/* {0} */", inout(reg) word, options(pure, nomem, nostack, preserves_flags)) };
    word
}
