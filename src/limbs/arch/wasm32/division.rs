//! The parts of division and gcd that a processor may do better. `x86_64` describes them.

pub use crate::limbs::arch::portable::division::{add_product, fold_lanes, settled};
use crate::limbs::wide::funnel_left;

/// Long division in half limbs, since dividing a `u128` is a chain of slow calls.
#[inline(never)]
pub fn div_wide(high: u64, low: u64, d: u64) -> (u64, u64) {
    if high == 0 {
        return (low / d, low % d);
    }
    let shift = d.leading_zeros();
    let (high, low, d) = (funnel_left(high, low, shift), low << shift, d << shift);
    let (upper, rest) = div_half(high, (low >> 32) as u32, d);
    let (lower, rest) = div_half(rest, low as u32, d);
    (upper << 32 | lower, rest >> shift)
}

/// The quotient and remainder of `top 2^32 + next`, where `d` is normalised and `top < d`.
// As a call, it would run twice for each limb of a quotient.
#[inline(always)]
fn div_half(top: u64, next: u32, d: u64) -> (u64, u64) {
    // The estimate is at most two too large, and at most 2^32 + 1, so its product fits.
    let mut q = top / (d >> 32);
    let rest = (top - q * (d >> 32)) << 32 | u64::from(next);
    let (mut rest, mut is_negative) = rest.overflowing_sub(q * u64::from(d as u32));
    while is_negative {
        let carry;
        (rest, carry) = rest.overflowing_add(d);
        (q, is_negative) = (q - 1, !carry);
    }
    (q, rest)
}
