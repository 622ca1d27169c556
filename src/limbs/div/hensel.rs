//! Exact division from the low end (Hensel, Jebelean): no quotient limb needs correcting, and the
//! limbs above the quotient's length are never read.

use crate::error::Result;
use crate::limbs::wide::{funnel_right, join, product, split};
use crate::limbs::{shift_right, sub_mul_word, with_scratch};
use crate::meter::Meter;

/// The inverse of an odd limb modulo `B`. The seed is right to five bits, and each round doubles
/// that.
#[inline]
fn inverse(odd: u64) -> u64 {
    let mut inverse = odd.wrapping_mul(3) ^ 2;
    let mut error = 1u64.wrapping_sub(odd.wrapping_mul(inverse));
    for _ in 0..4 {
        inverse = inverse.wrapping_mul(error.wrapping_add(1));
        error = error.wrapping_mul(error);
    }
    inverse
}

/// `q = n / d`, where `remainder == n % d` and `q.len() == n.len()`.
pub fn divide_by_word(q: &mut [u64], n: &[u64], d: u64, remainder: u64) {
    let shift = d.trailing_zeros();
    shift_right(q, n, shift);
    if d >> shift != 1 {
        divide_by_odd_word(q, d >> shift, remainder >> shift);
    }
}

/// `acc = (acc - borrow) / d`, which is exact. Takes two limbs a step, to shorten the chain of
/// dependent products.
#[inline]
pub fn divide_by_odd_word(acc: &mut [u64], d: u64, mut borrow: u64) {
    let low = inverse(d);
    let pair_inverse = join(split(product(low, d)).0.wrapping_mul(low).wrapping_neg(), low);
    let (pairs, last) = acc.as_chunks_mut::<2>();
    for pair in pairs {
        let (rest, under) = join(pair[1], pair[0]).overflowing_sub(borrow.into());
        (pair[1], pair[0]) = split(rest.wrapping_mul(pair_inverse));
        // The product of this pair and `d` ends in `rest`, which tells whether its middle carried.
        let (high, middle) = split(product(pair[1], d));
        borrow = high + u64::from(under) + u64::from(split(rest).0 < middle);
    }
    if let [limb] = last {
        *limb = limb.wrapping_sub(borrow).wrapping_mul(low);
    }
}

/// `q = n / d` modulo `B^q.len()`, where `d` divides `n`, `d[0] != 0` and `q.len() <= n.len()`.
pub fn divide(q: &mut [u64], n: &[u64], d: &[u64], meter: &Meter) -> Result<()> {
    let shift = d[0].trailing_zeros();
    let len = d.len().min(q.len());
    shifted_prefix(q, n, shift);
    if shift == 0 {
        return divide_by_odd(q, &d[..len], meter);
    }
    with_scratch(len, |odd| {
        shifted_prefix(odd, d, shift);
        divide_by_odd(q, odd, meter)
    })
}

/// `out = a >> shift` modulo `B^out.len()`.
#[inline]
fn shifted_prefix(out: &mut [u64], a: &[u64], shift: u32) {
    let len = out.len();
    shift_right(out, &a[..len], shift);
    out[len - 1] |= funnel_right(a.get(len).copied().unwrap_or(0), 0, shift);
}

/// `acc /= d` modulo `B^acc.len()`, where `d` is odd and no longer than `acc`.
fn divide_by_odd(acc: &mut [u64], d: &[u64], meter: &Meter) -> Result<()> {
    let inverse = inverse(d[0]);
    let mut borrow = false;
    for i in 0..acc.len() {
        let q = acc[i].wrapping_mul(inverse);
        let len = d.len().min(acc.len() - i);
        let high = sub_mul_word(&mut acc[i..i + len], &d[..len], q);
        acc[i] = q;
        if let Some(above) = acc.get_mut(i + len) {
            let rest = u128::from(*above).wrapping_sub(u128::from(high) + u128::from(borrow));
            (*above, borrow) = (rest as u64, rest >> 127 != 0);
        }
        meter.charge(len)?;
    }
    Ok(())
}
