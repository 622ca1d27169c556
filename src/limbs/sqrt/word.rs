//! Square roots of one and two limbs, from the floating-point root and one exact correction.

use crate::limbs::wide::{product, split};

/// A double in `0.0..2^52` rounded to the nearest integer, which adding 2^52 leaves in its low bits.
#[inline(always)]
fn nearest(x: f64) -> u64 {
    const UNIT: f64 = (1u64 << 52) as f64;
    (x + UNIT).to_bits() - UNIT.to_bits()
}

/// The square root of a word, rounded down.
#[inline]
pub fn sqrt_word(n: u64) -> u64 {
    let root = nearest((n as f64).sqrt());
    root - (n.wrapping_sub(root.wrapping_mul(root)) >> 63)
}

/// The root and the rest of `n >= 2^126`.
#[inline(always)]
pub fn sqrt_rem_pair(n: u128) -> (u64, u128) {
    // About sqrt(n) / 2^33, good to 51 bits; less a margin, it is below the root by under 2^15.
    let scaled = ((split(n).0 >> 2) as i64 as f64).sqrt();
    let below = (nearest(scaled * f64::from(1 << 20)) - 2) << 13;
    // One step of Newton's iteration comes within 2^-20 of the real root.
    let gap = ((n - product(below, below)) >> 34) as i64 as f64;
    let root = below.saturating_add(nearest(gap * (1.0 / scaled)));
    let root = root - u64::from(product(root, root) > n);
    (root, n - product(root, root))
}
