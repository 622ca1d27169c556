//! The square root a limb at a time, like long division by twice the root so far.

use super::word::sqrt_rem_pair;
use crate::limbs::add_assign;
use crate::limbs::arch::division::div_wide;
use crate::limbs::div::reciprocal::{PairDivisor, rarely};
use crate::limbs::wide::{funnel_right, join, split};

/// Takes the root in place, as [`super::karatsuba::sqrt_rem`] does.
///
/// `sub_mul` is [`crate::limbs::sub_mul_word`], or an unrolled form of it.
#[inline(always)]
pub fn sqrt_rem(root: &mut [u64], u: &mut [u64], sub_mul: impl Fn(&mut [u64], &[u64], u64) -> u64) {
    let len = root.len();
    let (first, rest) = sqrt_rem_pair(join(u[2 * len - 1], u[2 * len - 2]));
    (u[2 * len - 1], u[2 * len - 2]) = split(rest);
    if len == 1 {
        root[0] = first;
        return;
    }
    // Until the end, `root` holds twice the root, without the bit that leaves its top.
    root[len - 1] = first << 1;
    let (high, low) = split(rest << 63 | u128::from(u[2 * len - 3] >> 1));
    let estimate = if high < first { div_wide(high, low, first).0 } else { u64::MAX };
    let second = append(&mut root[len - 2..], &mut u[2 * len - 4..], estimate, &sub_mul);
    if len > 2 {
        let divisor = PairDivisor::new(first, second);
        for i in (0..len - 2).rev() {
            let window = &mut u[2 * i..len + i + 2];
            let half = |j: usize| funnel_right(window[len - i + 1 - j], window[len - i - j], 1);
            let top = join(half(0), half(1));
            let estimate =
                if top < divisor.value() { divisor.div_rem(top, half(2)).0 } else { u64::MAX };
            append(&mut root[i..], window, estimate, &sub_mul);
        }
    }
    for i in 0..len {
        root[i] = funnel_right(root.get(i + 1).copied().unwrap_or(1), root[i], 1);
    }
}

/// Extends the doubled root `twice[1..]` by the limb `q`, or the nearest below it that leaves
/// `rest`, which is two limbs longer than `twice`, not negative. Returns that limb.
#[inline(always)]
fn append(
    twice: &mut [u64],
    rest: &mut [u64],
    mut q: u64,
    sub_mul: impl Fn(&mut [u64], &[u64], u64) -> u64,
) -> u64 {
    let len = twice.len();
    twice[0] = q;
    let borrow = sub_mul(&mut rest[..len], twice, q);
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
        top += 1 + i128::from(add_assign(&mut rest[..len], twice));
    }
}
