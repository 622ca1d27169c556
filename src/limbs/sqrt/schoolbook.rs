//! The square root a limb at a time, like long division by twice the root so far.
//!
//! Inlining is forced so that the steps share one frame, and unroll where the length is known.

use super::word::sqrt_rem_pair;
use crate::limbs::arch::division::div_wide;
use crate::limbs::div::narrow;
use crate::limbs::div::reciprocal::{PairDivisor, rarely};
use crate::limbs::wide::{funnel_right, join, split};
use crate::limbs::{add_assign, sub_mul_word};

/// Takes the root in place, as [`super::karatsuba::sqrt_rem`] does, for two limbs of root or more.
///
/// `UNROLLED` is for a length that is a constant, of five limbs at most.
#[inline(always)]
pub fn sqrt_rem<const UNROLLED: bool>(root: &mut [u64], u: &mut [u64]) {
    let len = root.len();
    let (first, rest) = sqrt_rem_pair(join(u[2 * len - 1], u[2 * len - 2]), 0);
    (u[2 * len - 1], u[2 * len - 2]) = split(rest);
    // Until the end, `root` holds twice the root, without the bit that leaves its top.
    root[len - 1] = first << 1;
    let (high, low) = split(rest << 63 | u128::from(u[2 * len - 3] >> 1));
    let estimate = if high < first { div_wide(high, low, first).0 } else { u64::MAX };
    let second = append::<UNROLLED>(&mut root[len - 2..], &mut u[2 * len - 4..], estimate);
    if len > 2 {
        let divisor = PairDivisor::new(first, second);
        // The compiler would not unroll a loop of two turns.
        for i in (usize::from(UNROLLED)..len - 2).rev() {
            extend::<UNROLLED>(&mut root[i..], &mut u[2 * i..len + i + 2], divisor);
        }
        if UNROLLED {
            extend::<UNROLLED>(root, &mut u[..len + 2], divisor);
        }
    }
    for i in 0..len {
        root[i] = funnel_right(root.get(i + 1).copied().unwrap_or(1), root[i], 1);
    }
}

/// [`append`] with the limb that dividing by the top of the root gives.
#[inline(always)]
fn extend<const UNROLLED: bool>(twice: &mut [u64], rest: &mut [u64], divisor: PairDivisor) {
    let half = |i: usize| funnel_right(rest[twice.len() + 1 - i], rest[twice.len() - i], 1);
    let top = join(half(0), half(1));
    let q = if top < divisor.value() { divisor.div_rem(top, half(2)).0 } else { u64::MAX };
    append::<UNROLLED>(twice, rest, q);
}

/// Extends the doubled root `twice[1..]` by the limb `q`, or the nearest below it that leaves
/// `rest`, which is two limbs longer than `twice`, not negative. Returns that limb.
#[inline(always)]
fn append<const UNROLLED: bool>(twice: &mut [u64], rest: &mut [u64], mut q: u64) -> u64 {
    let len = twice.len();
    twice[0] = q;
    let low = &mut rest[..len];
    let borrow =
        if UNROLLED { narrow::sub_mul(low, twice, q) } else { sub_mul_word(low, twice, q) };
    let top = join(rest[len + 1], rest[len]).wrapping_sub(u128::from(borrow) + u128::from(q));
    let mut top = top as i128;
    let doubled = twice[1];
    loop {
        (twice[0], twice[1]) = (q << 1, doubled | q >> 63);
        if top >= 0 {
            rest[len] = top as u64;
            return q;
        }
        // (s - 1)^2 = s^2 - (2 (s - 1) + 1)
        rarely();
        q -= 1;
        (twice[0], twice[1]) = (q << 1 | 1, doubled | q >> 63);
        let low = &mut rest[..len];
        top +=
            1 + i128::from(if UNROLLED { narrow::add(low, twice) } else { add_assign(low, twice) });
    }
}
