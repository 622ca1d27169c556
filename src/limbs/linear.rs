//! Operations that make one pass over their operands.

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

/// `out = a + b`, where `out.len() == a.len() >= b.len()`. Returns the carry.
pub fn add(out: &mut [u64], a: &[u64], b: &[u64]) -> u64 {
    out.copy_from_slice(a);
    add_assign(out, b)
}

/// `out = a - b`, where `out.len() == a.len() >= b.len()`. Returns the borrow.
pub fn sub(out: &mut [u64], a: &[u64], b: &[u64]) -> u64 {
    out.copy_from_slice(a);
    sub_assign(out, b)
}

/// `acc += b`, where `acc.len() >= b.len()`. Returns the carry.
pub fn add_assign(acc: &mut [u64], b: &[u64]) -> u64 {
    let (low, high) = acc.split_at_mut(b.len());
    let mut carry = 0;
    for (x, &y) in low.iter_mut().zip(b) {
        let sum = u128::from(*x) + u128::from(y) + u128::from(carry);
        (*x, carry) = (sum as u64, (sum >> 64) as u64);
    }
    add_word_assign(high, carry)
}

/// `acc -= b`, where `acc.len() >= b.len()`. Returns the borrow.
pub fn sub_assign(acc: &mut [u64], b: &[u64]) -> u64 {
    let (low, high) = acc.split_at_mut(b.len());
    let mut borrow = 0;
    for (x, &y) in low.iter_mut().zip(b) {
        let difference = u128::from(*x).wrapping_sub(u128::from(y) + u128::from(borrow));
        (*x, borrow) = (difference as u64, (difference >> 127) as u64);
    }
    sub_word_assign(high, borrow)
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

/// `out = a * word`, for slices of one length. Returns the high limb.
pub fn mul_word(out: &mut [u64], a: &[u64], word: u64) -> u64 {
    out.copy_from_slice(a);
    mul_word_assign(out, word, 0)
}

/// `acc = acc * word + carry`. Returns the high limb.
pub fn mul_word_assign(acc: &mut [u64], word: u64, mut carry: u64) -> u64 {
    for limb in acc {
        let product = u128::from(*limb) * u128::from(word) + u128::from(carry);
        (*limb, carry) = (product as u64, (product >> 64) as u64);
    }
    carry
}

/// `acc += a * word`, for slices of one length. Returns the high limb.
pub fn add_mul_word(acc: &mut [u64], a: &[u64], word: u64) -> u64 {
    let mut carry = 0;
    for (limb, &x) in acc.iter_mut().zip(a) {
        let sum = u128::from(x) * u128::from(word) + u128::from(*limb) + u128::from(carry);
        (*limb, carry) = (sum as u64, (sum >> 64) as u64);
    }
    carry
}

/// `acc -= a * word`, for slices of one length. Returns the limb to take from above.
pub fn sub_mul_word(acc: &mut [u64], a: &[u64], word: u64) -> u64 {
    let mut carry = 0;
    for (limb, &x) in acc.iter_mut().zip(a) {
        let product = u128::from(x) * u128::from(word) + u128::from(carry);
        let borrow;
        (*limb, borrow) = limb.overflowing_sub(product as u64);
        carry = (product >> 64) as u64 + u64::from(borrow);
    }
    carry
}

/// `out = a << bits`, for slices of one length and `bits < 64`. Returns the bits shifted out.
pub fn shift_left(out: &mut [u64], a: &[u64], bits: u32) -> u64 {
    out.copy_from_slice(a);
    shift_left_assign(out, bits)
}

/// `acc <<= bits`, for `bits < 64`. Returns the bits shifted out.
pub fn shift_left_assign(acc: &mut [u64], bits: u32) -> u64 {
    let mut carry = 0;
    for limb in acc {
        let wide = u128::from(*limb) << bits;
        (*limb, carry) = (wide as u64 | carry, (wide >> 64) as u64);
    }
    carry
}

/// `out = a >> bits`, for slices of one length and `bits < 64`. Returns the bits shifted out, at
/// the top of the limb.
pub fn shift_right(out: &mut [u64], a: &[u64], bits: u32) -> u64 {
    out.copy_from_slice(a);
    shift_right_assign(out, bits)
}

/// `acc >>= bits`, for `bits < 64`. Returns the bits shifted out, at the top of the limb.
pub fn shift_right_assign(acc: &mut [u64], bits: u32) -> u64 {
    let mut carry = 0;
    for limb in acc.iter_mut().rev() {
        let wide = u128::from(*limb) << 64 >> bits;
        (*limb, carry) = ((wide >> 64) as u64 | carry, wide as u64);
    }
    carry
}
