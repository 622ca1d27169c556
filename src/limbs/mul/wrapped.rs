//! Products modulo `B^len - 1`, where `B = 2^64`. The transform gives them without padding.

use super::ntt::{self, Terms};
use super::thresholds::thresholds;
use crate::error::Result;
use crate::limbs::calls::add_assign;
use crate::limbs::{
    add, add_word_assign, distance, shift_right_assign, sub, sub_word_assign, with_scratch,
};
use crate::meter::Meter;

/// From this even length, two products of half the length beat a whole one.
const HALVING_LIMBS: usize = 20;

/// The first length from `min` up at which a wrapped product is efficient.
#[inline(never)]
pub fn wrapped_len(min: usize) -> usize {
    let least = thresholds().ntt_prepared;
    if cfg!(small) || min < least - least / 4 || min > ntt::MAX_LEN {
        min
    } else {
        ntt::next_len(min.max(least))
    }
}

/// Whether the transform is the way to a product modulo `B^len - 1` with an operand this long.
pub(super) fn suits_transform(len: usize, short: usize) -> bool {
    let limits = thresholds();
    !cfg!(small)
        && (limits.ntt_prepared..=ntt::MAX_LEN).contains(&len)
        && (limits.ntt_short * 3 / 4..=ntt::MAX_TERMS).contains(&short)
        && ntt::next_len(len) == len
}

/// `out = a * b` modulo `B^out.len() - 1`, where `out` is not empty.
/// Zero may come out as all ones.
pub fn mul_wrapped(out: &mut [u64], a: &[u64], b: &[u64], meter: &Meter) -> Result<()> {
    let (len, full) = (out.len(), a.len() + b.len());
    let both_fit = a.len().max(b.len()) <= len;
    if full <= len {
        out[full..].fill(0);
        super::mul(&mut out[..full], a, b, meter)
    } else if both_fit && suits_transform(len, a.len().min(b.len())) {
        by_transform(out, Terms::Product(a, b), meter)
    } else if !cfg!(small)
        && both_fit
        && len >= HALVING_LIMBS
        && len % 2 == 0
        && a.len().min(b.len()) > len / 2
    {
        by_halves(out, a, b, meter)
    } else {
        with_scratch(full, meter, |product| {
            super::mul(product, a, b, meter)?;
            out.copy_from_slice(&product[..len]);
            product[len..].chunks(len).for_each(|part| add_wrapped(out, part));
            Ok(())
        })
    }
}

/// From `x`, the product modulo `B^half - 1`, and `y`, that modulo `B^half + 1`: twice the result is
/// `(x + y) + (x - y) B^half`.
fn by_halves(out: &mut [u64], a: &[u64], b: &[u64], meter: &Meter) -> Result<()> {
    let half = out.len() / 2;
    with_scratch(4 * half, meter, |space| {
        let (folded, space) = space.split_at_mut(2 * half);
        let ((a_folded, b_folded), (x, y)) = (folded.split_at_mut(half), space.split_at_mut(half));
        let is_negative = distance(a_folded, &a[..half], &a[half..])
            != distance(b_folded, &b[..half], &b[half..]);
        super::mul(out, a_folded, b_folded, meter)?;
        let is_negative = is_negative != distance(y, &out[..half], &out[half..]);
        for (folded, whole) in [(&mut *a_folded, a), (&mut *b_folded, b)] {
            let carry = add(folded, &whole[..half], &whole[half..]);
            add_word_assign(folded, carry);
        }
        mul_wrapped(x, a_folded, b_folded, meter)?;

        let (low, high) = out.split_at_mut(half);
        let (sum, difference) = if is_negative { (high, low) } else { (low, high) };
        let (carry, borrow) = (add(sum, x, y), sub(difference, x, y));
        // What leaves one half enters the other, and what leaves the whole comes round again.
        let (carry_at, borrow_at) = if is_negative { (0, half) } else { (half, 0) };
        let carry = add_word_assign(&mut out[carry_at..], carry);
        add_word_assign(out, carry);
        let borrow = sub_word_assign(&mut out[borrow_at..], borrow);
        sub_word_assign(out, borrow);
        let lowest_bit = shift_right_assign(out, 1);
        out[2 * half - 1] |= lowest_bit;
        Ok(())
    })
}

pub(super) fn by_transform(out: &mut [u64], terms: Terms, meter: &Meter) -> Result<()> {
    let above = ntt::convolve(out, terms, out.len(), meter)?;
    add_wrapped(out, &[above as u64, (above >> 64) as u64]);
    Ok(())
}

/// `acc += b` modulo `B^acc.len() - 1`, where `acc.len() >= b.len()`.
fn add_wrapped(acc: &mut [u64], b: &[u64]) {
    // A sum that carries leaves room for the carry.
    let carry = add_assign(acc, b);
    add_word_assign(acc, carry);
}
