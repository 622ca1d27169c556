//! Square roots of one and two limbs, from the floating-point root and one exact correction.

use crate::limbs::wide::{funnel_left, join, product, split};
use std::hint::select_unpredictable;

/// `x * 2^BITS` rounded to an integer, either way, which must be below 2^52. Adding a large number
/// leaves it in the low bits of the sum.
#[inline(always)]
fn fixed<const BITS: u32>(x: f64) -> u64 {
    let large = (1u64 << (52 - BITS)) as f64;
    (x + large).to_bits() - large.to_bits()
}

/// An integer less than 3/4 from `x`, whatever rounding mode the host has set.
#[inline(always)]
fn near(x: f64) -> u64 {
    (fixed::<2>(x) + 2) >> 2
}

/// The square root of a word, rounded down.
#[inline]
pub fn sqrt_word(n: u64) -> u64 {
    let root = near((n as f64).sqrt());
    root - (n.wrapping_sub(root.wrapping_mul(root)) >> 63)
}

/// The root and the rest of `n`, where `n << (2 * half_shift)` has one of its top two bits set.
#[inline(always)]
pub fn sqrt_rem_pair(n: u128, half_shift: u32) -> (u64, u128) {
    let (high, low) = split(n);
    let scaled = join(funnel_left(high, low, 2 * half_shift), low << (2 * half_shift));
    // About sqrt(scaled) / 2^33, good to 51 bits; less a margin, it is below the root by under 2^15.
    let rough = ((split(scaled).0 >> 2) as i64 as f64).sqrt();
    let below = (fixed::<20>(rough) - 2) << 13;
    // One step of Newton's iteration comes within 2^-20 of the real root.
    let gap = ((scaled - product(below, below)) >> 34) as i64 as f64;
    let root = below.saturating_add(near(gap * (1.0 / rough))) >> half_shift;
    let (rest, over) = n.overflowing_sub(product(root, root));
    // (s - 1)^2 = s^2 - (2 s - 1)
    let raised = rest.wrapping_add(2 * u128::from(root) - 1);
    (root - u64::from(over), select_unpredictable(over, raised, rest))
}
