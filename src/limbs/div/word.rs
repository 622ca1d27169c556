//! Division by one limb.

use super::hensel;
use super::reciprocal::WordDivisor;
use crate::limbs::arch::division::div_wide;
use crate::limbs::wide::{funnel_left, join, product, split};

/// From this many limbs, a reciprocal pays for itself.
pub(super) const RECIPROCAL_THRESHOLD: usize = 8;
/// From this many limbs, it is faster to find the remainder first and then divide exactly.
pub(super) const REMAINDER_FIRST_THRESHOLD: usize = 40;
/// From this many limbs, the remainder is folded three limbs at a time.
pub(super) const FOLD_THRESHOLD: usize = 10;
/// From this many limbs, the remainder is folded eight limbs at a time.
pub(super) const WIDE_FOLD_THRESHOLD: usize = 80;

/// `q = n / d`, where `q.len() == n.len()` and `d != 0`. Returns the remainder.
#[inline]
pub fn div_rem_word(q: &mut [u64], n: &[u64], d: u64) -> u64 {
    if n.len() >= RECIPROCAL_THRESHOLD {
        return div_rem_long(q, n, d);
    }
    let mut r = 0;
    for (q, &limb) in q.iter_mut().zip(n).rev() {
        (*q, r) = div_wide(r, limb, d);
    }
    r
}

fn div_rem_long(q: &mut [u64], n: &[u64], d: u64) -> u64 {
    if n.len() >= REMAINDER_FIRST_THRESHOLD {
        let r = rem_word(n, d);
        hensel::divide_by_word(q, n, d, r);
        return r;
    }
    let shift = d.leading_zeros();
    let divisor = WordDivisor::new(d << shift);
    let mut r = funnel_left(0, n[n.len() - 1], shift);
    for (q, pair) in q[1..].iter_mut().zip(n.windows(2)).rev() {
        (*q, r) = divisor.div_rem(r, funnel_left(pair[1], pair[0], shift));
    }
    (q[0], r) = divisor.div_rem(r, n[0] << shift);
    r >> shift
}

/// `n % d`, where `d != 0`.
#[inline]
pub fn rem_word(n: &[u64], d: u64) -> u64 {
    match n.len() {
        ..FOLD_THRESHOLD => n.iter().rev().fold(0, |r, &limb| div_wide(r, limb, d).1),
        FOLD_THRESHOLD..WIDE_FOLD_THRESHOLD => rem_by_folding::<3>(n, d),
        _ => rem_by_folding::<8>(n, d),
    }
}

/// Horner's rule on `STRIDE` limbs at a time, with each power of `B` replaced by its residue. The
/// running sum is three limbs and is reduced only at the end, so the products are independent.
fn rem_by_folding<const STRIDE: usize>(n: &[u64], d: u64) -> u64 {
    let multiple = d << d.leading_zeros();
    let divisor = WordDivisor::new(multiple);
    // Congruent to B, and below `multiple`.
    let mut power = multiple.wrapping_neg() & u64::MAX >> 1;
    let mut next_power = || {
        power = divisor.div_rem(power, 0).1;
        power
    };
    let mut limb_weights = [0; STRIDE];
    limb_weights[2..].fill_with(&mut next_power);
    let sum_weights = [next_power(), next_power(), next_power()];

    let fold = |sum: [u64; 3], limbs: &[u64; STRIDE]| {
        let (mut pair, mut top) = (join(limbs[1], limbs[0]), 0);
        let mut add = |limb, weight| {
            let carry;
            (pair, carry) = pair.overflowing_add(product(limb, weight));
            top += u64::from(carry);
        };
        (2..STRIDE).for_each(|i| add(limbs[i], limb_weights[i]));
        (0..3).for_each(|i| add(sum[i], sum_weights[i]));
        [split(pair).1, split(pair).0, top]
    };
    let (blocks, rest) = n.as_chunks::<STRIDE>();
    let first = std::array::from_fn(|i| rest.get(i).copied().unwrap_or(0));
    let sum = blocks.iter().rev().fold(fold([0; 3], &first), fold);
    let r = divisor.div_rem(sum[2], sum[1]).1;
    div_wide(0, divisor.div_rem(r, sum[0]).1, d).1
}
