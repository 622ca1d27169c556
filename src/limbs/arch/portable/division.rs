//! The parts of division and gcd that a processor may do better. `x86_64` describes them.

use crate::limbs::arch::FOLD_LANES as LANES;
use crate::limbs::wide::{join, product, split};

pub fn fold_lanes(_: &mut [u64; LANES], _: &[[u64; LANES]], _: [u32; 3]) -> bool {
    false
}

#[inline]
pub fn div_wide(high: u64, low: u64, d: u64) -> (u64, u64) {
    let quotient = (join(high, low) / u128::from(d)) as u64;
    (quotient, low.wrapping_sub(quotient.wrapping_mul(d)))
}

// WebAssembly, which is built for size, would make it a call for each limb.
#[inline(always)]
pub fn add_product(sum: &mut [u64; 3], a: u64, b: u64) {
    let (pair, carry) = join(sum[1], sum[0]).overflowing_add(product(a, b));
    *sum = [split(pair).1, split(pair).0, sum[2] + u64::from(carry)];
}

#[inline]
pub fn settled(word: u64) -> u64 {
    word
}
