//! Montgomery's reduction, a limb of the quotient at a time.

use super::{add_mul_word, add_or_sub, add_or_sub_assign};
use crate::limbs::compare;

/// `out = t / B^len` modulo `m`, where `m` is odd and has `len` limbs as `out` has, `t` has twice
/// as many and is below `m B^len`, and `inverse = -1 / m` modulo `B`. It spoils `t`.
// It runs after every product of a modular power, where a call shows at a few limbs.
#[inline(always)]
pub fn montgomery_reduce(out: &mut [u64], t: &mut [u64], m: &[u64], inverse: u64) {
    assert!(t.len() == 2 * m.len() && !m.is_empty());
    clear(t, m, inverse);
    let (carries, high) = t.split_at(m.len());
    if add_or_sub::<false>(out, high, carries).1 != 0 || compare(out, m).is_ge() {
        add_or_sub_assign::<true>(out, m);
    }
}

/// Adds the multiple of `m` that clears the low half of `t`. What is still to be added to the high
/// half takes the low half's place.
#[inline]
fn clear(t: &mut [u64], m: &[u64], inverse: u64) {
    #[cfg(loops = "x86_64")]
    if super::level() >= super::Level::Adx {
        // SAFETY: the CPU has ADX, and `t` is twice as long as `m`, which is not empty.
        return unsafe { super::x86_64::montgomery::clear(t, m, inverse) };
    }
    clear_by_rows(t, m, inverse);
}

#[inline(never)]
fn clear_by_rows(t: &mut [u64], m: &[u64], inverse: u64) {
    for i in 0..m.len() {
        let q = t[i].wrapping_mul(inverse);
        t[i] = add_mul_word(&mut t[i..i + m.len()], m, q);
    }
}
