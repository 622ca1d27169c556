//! A quotient much shorter than its divisor, as in Euclid's algorithm or a spigot. Dividing the top
//! limbs gives the quotient or one more, so neither operand is shifted.

use super::narrow;
use crate::error::Result;
use crate::limbs::{add_assign, compare, mul, sub_from, sub_word_assign, trimmed, with_scratch};
use crate::meter::Meter;

/// [`super::div_rem`], where `q.len() + 1 < d.len()`.
pub fn div_rem(q: &mut [u64], r: &mut [u64], n: &[u64], d: &[u64], meter: &Meter) -> Result<()> {
    let (top_len, low_len) = (q.len() + 1, d.len() - q.len() - 1);
    let mut divide = |top_rest: &mut [u64]| {
        super::div_rem(q, top_rest, &n[low_len..], &d[low_len..], meter)?;
        let digits = trimmed(q);
        mul(&mut r[..low_len + digits.len()], &d[..low_len], digits, meter)?;
        let (low, top) = r.split_at_mut(low_len);
        let borrow = sub_from(low, &n[..low_len]);
        if sub_from(top, top_rest) + sub_word_assign(top, borrow) != 0 {
            sub_word_assign(q, 1);
            add_assign(r, d);
        }
        meter.charge(d.len())
    };
    match [0; narrow::MAX_LEN].get_mut(..top_len) {
        Some(top_rest) => divide(top_rest),
        None => with_scratch(top_len, meter, divide),
    }
}

/// [`super::div_quotient`], where `q.len() + 1 < d.len()` and `q.len() < narrow::MAX_LEN`.
pub fn quotient(q: &mut [u64], n: &[u64], d: &[u64], meter: &Meter) -> Result<()> {
    let low_len = d.len() - q.len() - 1;
    let top_rest = &mut [0; narrow::MAX_LEN][..=q.len()];
    narrow::div_rem_block(q, top_rest, &n[low_len..], &d[low_len..]);
    // The low limbs of the divisor take less than `q` from this remainder.
    if compare(trimmed(top_rest), trimmed(q)).is_ge() {
        return Ok(());
    }
    with_scratch(d.len(), meter, |r| div_rem(q, r, n, d, meter))
}
