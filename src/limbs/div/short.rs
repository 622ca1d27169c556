//! A quotient of one or two limbs by a long divisor, as in Euclid's algorithm or a spigot. The top
//! limbs give the quotient, so neither operand is shifted.

use super::narrow;
use crate::error::Result;
use crate::limbs::{add_assign, sub_mul_word, sub_word_assign, trimmed, with_scratch};
use crate::meter::Meter;

/// The longest quotient found here.
pub const MAX_QUOTIENT: usize = 2;

/// Limbs of the divisor that give such a quotient or, very seldom, one more.
const TOP_LEN: usize = MAX_QUOTIENT + 2;

const _: () = assert!(TOP_LEN <= narrow::MAX_LEN);

/// Sets `q` to the quotient or one more, and returns true if it is sure to be the quotient.
#[inline]
fn estimate(q: &mut [u64], n: &[u64], d: &[u64], meter: &Meter) -> Result<bool> {
    let unused = d.len() - TOP_LEN;
    let mut rest = [0; TOP_LEN];
    narrow::div_rem(q, &mut rest, &n[unused..], &d[unused..], meter)?;
    // The unused limbs of the divisor take less than `q` from this remainder.
    Ok(trimmed(&rest).len() > q.len())
}

/// [`super::div_rem`] for a short quotient.
pub fn div_rem(q: &mut [u64], r: &mut [u64], n: &[u64], d: &[u64], meter: &Meter) -> Result<()> {
    estimate(q, n, d, meter)?;
    let len = d.len();
    r.copy_from_slice(&n[..len]);
    // The limb above the remainder ends as 0 or -1, so nothing above that matters.
    let mut sign = n.get(len).copied().unwrap_or(0).wrapping_sub(sub_mul_word(r, d, q[0]));
    if let [_, high @ 1..=u64::MAX] = *q {
        let borrow = sub_mul_word(&mut r[1..], &d[..len - 1], high);
        sign = sign.wrapping_sub(borrow).wrapping_sub(high.wrapping_mul(d[len - 1]));
    }
    if sign != 0 {
        sub_word_assign(q, 1);
        add_assign(r, d);
    }
    meter.charge(len)
}

/// [`super::div_quotient`] for a short quotient.
pub fn quotient(q: &mut [u64], n: &[u64], d: &[u64], meter: &Meter) -> Result<()> {
    if estimate(q, n, d, meter)? {
        return Ok(());
    }
    with_scratch(d.len(), |r| div_rem(q, r, n, d, meter))
}
