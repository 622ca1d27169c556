//! Products modulo `B^len - 1`, where `B = 2^64`. The transform gives them without padding.

use super::ntt::{self, Terms};
use super::thresholds::thresholds;
use crate::error::Result;
use crate::limbs::{add_assign, add_word_assign, with_scratch};
use crate::meter::Meter;

/// The first length from `min` up at which a wrapped product is efficient.
pub fn wrapped_len(min: usize) -> usize {
    let least = thresholds().ntt_prepared;
    if min < least - least / 4 || min > ntt::MAX_LEN { min } else { ntt::next_len(min.max(least)) }
}

/// Whether the transform is the way to a product modulo `B^len - 1` with an operand this long.
pub(super) fn suits_transform(len: usize, short: usize) -> bool {
    let limits = thresholds();
    (limits.ntt_prepared..=ntt::MAX_LEN).contains(&len)
        && (limits.ntt_short * 3 / 4..=ntt::MAX_TERMS).contains(&short)
        && ntt::next_len(len) == len
}

/// `out = a * b` modulo `B^out.len() - 1`, for operands no longer than `out`, which is not empty.
/// Zero may come out as all ones.
pub fn mul_wrapped(out: &mut [u64], a: &[u64], b: &[u64], meter: &Meter) -> Result<()> {
    let (len, full) = (out.len(), a.len() + b.len());
    if full <= len {
        out[full..].fill(0);
        super::mul(&mut out[..full], a, b, meter)
    } else if suits_transform(len, a.len().min(b.len())) {
        by_transform(out, Terms::Product(a, b), meter)
    } else {
        with_scratch(full, meter, |product| {
            super::mul(product, a, b, meter)?;
            out.copy_from_slice(&product[..len]);
            add_wrapped(out, &product[len..]);
            Ok(())
        })
    }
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
