//! Square roots of one and two limbs. They use integers alone, since a host may trap the inexact
//! result of a floating-point root.

use crate::limbs::wide::{funnel_left, product, split};
use std::hint::select_unpredictable;

/// This many leading bits of a word choose a tangent. One of the first two is set.
const INDEX_BITS: u32 = 9;
const FIRST_INDEX: usize = 1 << (INDEX_BITS - 2);

/// `[a, b]` in units of 2^-30, where `a - b m` is the tangent to `1 / sqrt(m)` near the middle of
/// each interval from 1/4 to 1. It lies below the curve, by under 2^-17 of it.
static TANGENTS: [[u32; 2]; 3 * FIRST_INDEX] = {
    let (mut tangents, mut index) = ([[0; 2]; _], 0);
    while index < tangents.len() {
        let middle = 2 * (FIRST_INDEX + index) as u128 + 1;
        let height = ((1 << (61 + INDEX_BITS)) / middle).isqrt();
        tangents[index] = [(3 * height / 2) as u32 - 1, (height.pow(3) >> 61) as u32 + 1];
        index += 1;
    }
    tangents
};

/// The root, rounded down, or one less, of a word with one of its top two bits set.
#[inline]
fn rough_root(n: u64) -> u64 {
    let index = ((n >> (64 - INDEX_BITS)) as usize).wrapping_sub(FIRST_INDEX);
    let [a, b] = TANGENTS.get(index).map_or([0; 2], |line| line.map(u64::from));
    let reciprocal = a.wrapping_sub(((n >> 32) * b) >> 32).wrapping_sub(1);
    // One step of Newton's iteration. Both estimates are low, so it stays below the root.
    let below = ((n >> 32) * reciprocal) >> 30;
    below + ((((n - below * below) >> 16) * reciprocal) >> 47)
}

/// The root and the rest, given the root or one less.
#[inline]
fn corrected(n: u64, rough: u64) -> (u64, u64) {
    let rest = n - rough * rough;
    select_unpredictable(
        rest > 2 * rough,
        (rough + 1, rest.wrapping_sub(2 * rough + 1)),
        (rough, rest),
    )
}

/// [`super::sqrt_word`].
#[inline]
pub fn sqrt_word(n: u64) -> u64 {
    let half_shift = (n | 1).leading_zeros() / 2;
    corrected(n, rough_root(n << (2 * half_shift)) >> half_shift).0
}

/// The root and the rest of `n`, where `n << (2 * half_shift)` has one of its top two bits set.
#[inline]
pub fn sqrt_rem_pair(n: u128, half_shift: u32) -> (u64, u128) {
    let (high, low) = split(n);
    let (high, low) = (funnel_left(high, low, 2 * half_shift), low << (2 * half_shift));
    // One step of Zimmermann's algorithm gives the root or one more.
    let (upper, rest) = corrected(high, rough_root(high));
    let lower = (rest << 31 | low >> 33) / upper.max(1);
    let root = (upper << 32).saturating_add(lower) >> half_shift;
    let (rest, over) = n.overflowing_sub(product(root, root));
    // (s - 1)^2 = s^2 - (2 s - 1)
    let raised = rest.wrapping_add(2 * u128::from(root) - 1);
    (root - u64::from(over), select_unpredictable(over, raised, rest))
}
