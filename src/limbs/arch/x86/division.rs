//! The parts of division and gcd that are better built from the CPU's division by a digit than
//! left to the compiler's library. `x86_64` describes those that it has too.

pub use crate::limbs::arch::portable::division::{add_product, settled};
pub use crate::limbs::arch::x86_common::fold_lanes;
use std::arch::asm;
use std::hint::select_unpredictable;

#[inline]
fn join(high: u32, low: u32) -> u64 {
    u64::from(high) << 32 | u64::from(low)
}

#[inline]
fn split(limb: u64) -> (u32, u32) {
    ((limb >> 32) as u32, limb as u32)
}

/// The quotient and remainder of two digits by `d`, where `high < d`.
#[inline]
fn div_digit(high: u32, low: u32, d: u32) -> (u32, u32) {
    assert!(high < d);
    let (quotient, remainder);
    // SAFETY: it cannot trap, because the quotient fits a digit.
    unsafe {
        asm!(
            "div {d}",
            d = in(reg) d,
            inout("eax") low => quotient,
            inout("edx") high => remainder,
            options(pure, nomem, nostack),
        );
    }
    (quotient, remainder)
}

/// The quotient and remainder of a limb and a digit by `d`, where `top < d` and the top bit of `d`
/// is set.
#[inline]
fn div_limb(top: u64, low: u32, d: u64) -> (u32, u64) {
    let ((high, middle), (d_high, d_low)) = (split(top), split(d));
    // Dividing by the high digit alone overshoots by two at most. The quotient fits a digit, so the
    // corrections undo any wrapping of the estimate.
    let (estimate, rest, taken) = if high < d_high {
        let (estimate, rest) = div_digit(high, middle, d_high);
        (estimate, rest, u64::from(estimate) * u64::from(d_low))
    } else {
        (0, middle, join(d_low, 0))
    };
    let (r, negative) = join(rest, low).overflowing_sub(taken);
    let (raised, crossed) = r.overflowing_add(select_unpredictable(negative, d, 0));
    let q = estimate.wrapping_sub(negative.into());
    if negative & !crossed { (q.wrapping_sub(1), raised.wrapping_add(d)) } else { (q, raised) }
}

#[inline]
pub fn div_wide(high: u64, low: u64, d: u64) -> (u64, u64) {
    if let Ok(d) = u32::try_from(d) {
        let (q_high, r) = div_digit(high as u32, split(low).0, d);
        let (q_low, r) = div_digit(r, low as u32, d);
        return (join(q_high, q_low), r.into());
    }
    if d >> 63 == 1 {
        return div_normalized(high, low, d);
    }
    let shift = split(d).0.leading_zeros() % 32;
    let lifted = split(u64::from(split(low).0) << shift).0;
    let (q, r) = div_normalized(high << shift | u64::from(lifted), low << shift, d << shift);
    (q, r >> shift)
}

#[inline]
fn div_normalized(high: u64, low: u64, d: u64) -> (u64, u64) {
    let (q_high, r) = div_limb(high, split(low).0, d);
    let (q_low, r) = div_limb(r, low as u32, d);
    (join(q_high, q_low), r)
}

/// The quotient and remainder, where `large >= small >= 2^33`. It is fast if they are close.
#[inline]
pub fn div_close(large: u64, small: u64) -> (u32, u64) {
    // The quotient of the leading digits is never too small, and seldom too large.
    let estimate = if large >> 48 != 0 {
        split(large).0 / split(small).0
    } else {
        (large >> 16) as u32 / (small >> 16) as u32
    };
    let r = large.wrapping_sub(small.wrapping_mul(estimate.into()));
    if r < small {
        return (estimate, r);
    }
    let q = exact_quotient(large, small);
    (q, large - small * u64::from(q))
}

#[cold]
#[inline(never)]
fn exact_quotient(large: u64, small: u64) -> u32 {
    (large / small) as u32
}
