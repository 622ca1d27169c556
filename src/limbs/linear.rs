//! Operations that make one pass over their operands.

use super::arch;
pub use super::arch::{
    add_mul_word, mul_word, mul_word_assign, shift_left, shift_left_assign, shift_right,
    shift_right_assign, sub_from, sub_mul_word,
};
use std::cmp::Ordering;

/// `a` without its high zero limbs.
#[inline]
pub fn trimmed(a: &[u64]) -> &[u64] {
    &a[..a.iter().rposition(|&limb| limb != 0).map_or(0, |top| top + 1)]
}

/// Orders two slices that are both trimmed or of one length.
#[inline]
pub fn compare(a: &[u64], b: &[u64]) -> Ordering {
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

/// The number of significant bits in a trimmed slice.
#[inline]
pub fn bit_length(a: &[u64]) -> u64 {
    a.last().map_or(0, |top| a.len() as u64 * 64 - u64::from(top.leading_zeros()))
}

/// The number of one bits.
#[inline]
pub fn count_ones(a: &[u64]) -> u64 {
    arch::with_vectors(
        // Only then is it compiled for the vectors.
        #[inline(always)]
        || a.iter().map(|limb| u64::from(limb.count_ones())).sum(),
    )
}

/// `out = a + b`, where `out.len() == a.len() >= b.len()`. Returns the carry.
#[inline]
pub fn add(out: &mut [u64], a: &[u64], b: &[u64]) -> u64 {
    arch::add_or_sub::<false>(out, a, b).1
}

/// `out = a - b`, where `out.len() == a.len() >= b.len()`. Returns the borrow.
#[inline]
pub fn sub(out: &mut [u64], a: &[u64], b: &[u64]) -> u64 {
    arch::add_or_sub::<true>(out, a, b).1
}

/// `acc += b`, where `acc.len() >= b.len()`. Returns the carry.
#[inline]
pub fn add_assign(acc: &mut [u64], b: &[u64]) -> u64 {
    let (low, high) = acc.split_at_mut(b.len());
    add_word_assign(high, arch::add_or_sub_assign::<false>(low, b))
}

/// `acc -= b`, where `acc.len() >= b.len()`. Returns the borrow.
#[inline]
pub fn sub_assign(acc: &mut [u64], b: &[u64]) -> u64 {
    let (low, high) = acc.split_at_mut(b.len());
    sub_word_assign(high, arch::add_or_sub_assign::<true>(low, b))
}

/// `out = |a - b|`, where `out.len() == a.len() >= b.len()`. Returns whether `a < b`.
#[inline(never)]
pub fn distance(out: &mut [u64], a: &[u64], b: &[u64]) -> bool {
    let less = compare(trimmed(a), trimmed(b)) == Ordering::Less;
    let (large, small) = if less { (b, &a[..b.len()]) } else { (a, b) };
    let (low, high) = out.split_at_mut(large.len());
    sub(low, large, small);
    if !high.is_empty() {
        high.fill(0);
    }
    less
}

/// `acc += word`. Returns what does not fit.
#[inline]
pub fn add_word_assign(acc: &mut [u64], mut word: u64) -> u64 {
    for limb in acc {
        let overflow;
        (*limb, overflow) = limb.overflowing_add(word);
        if !overflow {
            return 0;
        }
        word = 1;
    }
    word
}

/// `acc -= word`. Returns what could not be taken.
#[inline]
pub fn sub_word_assign(acc: &mut [u64], mut word: u64) -> u64 {
    for limb in acc {
        let overflow;
        (*limb, overflow) = limb.overflowing_sub(word);
        if !overflow {
            return 0;
        }
        word = 1;
    }
    word
}

/// Two's complement: `acc = -acc` modulo its length.
pub fn negate_assign(acc: &mut [u64]) {
    acc.iter_mut().for_each(|limb| *limb = !*limb);
    add_word_assign(acc, 1);
}

#[cfg(test)]
mod tests;
