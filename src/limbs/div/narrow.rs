//! Long division by a few limbs, unrolled. The remainder stays in registers and the dividend is
//! normalised as it is read, so there is no scratch.

use super::reciprocal::PairDivisor;
use super::schoolbook::step;
use crate::error::Result;
use crate::limbs::wide::{funnel_left, funnel_right, join, product, split};
use crate::meter::Meter;
use std::array::from_fn;

/// The longest divisor that has an unrolled loop.
pub const MAX_LEN: usize = 8;

/// Quotient limbs between two charges of the meter.
const CHARGE_INTERVAL: usize = 1024;

/// [`super::div_rem`] for a divisor of 2 to [`MAX_LEN`] limbs.
#[inline]
pub fn div_rem(q: &mut [u64], r: &mut [u64], n: &[u64], d: &[u64], meter: &Meter) -> Result<()> {
    match d.len() {
        2 => unrolled::<2>(q, r, n, d, meter),
        3 => unrolled::<3>(q, r, n, d, meter),
        4 => unrolled::<4>(q, r, n, d, meter),
        5 => unrolled::<5>(q, r, n, d, meter),
        6 => unrolled::<6>(q, r, n, d, meter),
        7 => unrolled::<7>(q, r, n, d, meter),
        _ => unrolled::<MAX_LEN>(q, r, n, d, meter),
    }
}

#[inline(never)]
fn unrolled<const LEN: usize>(
    q: &mut [u64],
    r: &mut [u64],
    n: &[u64],
    d: &[u64],
    meter: &Meter,
) -> Result<()> {
    let (d, r) = (&d[..LEN], &mut r[..LEN]);
    let shift = (d[LEN - 1] | 1).leading_zeros();
    let shifted = |a: &[u64], i: usize| funnel_left(a[i], if i > 0 { a[i - 1] } else { 0 }, shift);
    let d: [u64; LEN] = from_fn(|i| shifted(d, i));
    let divisor = PairDivisor::top_of(&d);

    let head = &n[q.len() - 1..][..LEN];
    let mut rest: [u64; LEN] =
        from_fn(|i| funnel_left(head.get(i + 1).copied().unwrap_or(0), head[i], shift));
    for (i, q) in q.iter_mut().enumerate().rev() {
        let top = join(rest[LEN - 1], rest[LEN - 2]);
        rest = from_fn(|j| if j > 0 { rest[j - 1] } else { shifted(n, i) });
        let (next, low) = (rest[LEN - 2], &mut rest[..LEN - 2]);
        let (limb, top) = step(top, next, low, &d[..LEN - 2], divisor, sub_mul, add);
        (*q, (rest[LEN - 1], rest[LEN - 2])) = (limb, split(top));
        if i % CHARGE_INTERVAL == CHARGE_INTERVAL - 1 {
            meter.charge(CHARGE_INTERVAL * LEN)?;
        }
    }
    for (i, r) in r.iter_mut().enumerate() {
        *r = funnel_right(rest.get(i + 1).copied().unwrap_or(0), rest[i], shift);
    }
    Ok(())
}

/// `acc -= a * word` in a form that unrolls when the length is a constant.
#[inline(always)]
pub fn sub_mul(acc: &mut [u64], a: &[u64], word: u64) -> u64 {
    acc.iter_mut().zip(a).fold(0, |carry, (limb, &x)| {
        let (high, low) = split(product(x, word));
        let (rest, first) = limb.overflowing_sub(low);
        let (rest, second) = rest.overflowing_sub(carry);
        *limb = rest;
        high + u64::from(first) + u64::from(second)
    })
}

/// `acc += a` in a form that unrolls when the length is a constant.
#[inline(always)]
pub fn add(acc: &mut [u64], a: &[u64]) -> u64 {
    acc.iter_mut().zip(a).fold(0, |mut carry, (limb, &x)| {
        (carry, *limb) = split(u128::from(*limb) + u128::from(x) + u128::from(carry));
        carry
    })
}
