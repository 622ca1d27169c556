//! The two gcds of a product at once, by the binary algorithm. Each step waits for the last, so two
//! chains of them take little longer than one.

use crate::error::Result;
use crate::limbs::wide;
use std::hint::select_unpredictable;
use std::num::NonZeroU64;

/// Both chains must fit the processor's registers.
const PAYS: bool = cfg!(target_pointer_width = "64");

/// Whether all are long, and so alike that no division would shorten the steps.
#[inline]
pub fn suits_words([a, b, c, d]: [u64; 4]) -> bool {
    let all = a | b | c | d;
    PAYS && all >> 15 != 0 && all >> 10 < a.min(b).min(c.min(d))
}

/// `gcd(a, b)` and `gcd(c, d)`, of numbers from 1 to 2^63 - 1.
#[inline(never)]
pub fn of_words(a: u64, b: u64, c: u64, d: u64) -> (u64, u64) {
    let twos = [a | b, c | d].map(u64::trailing_zeros);
    let [mut a, mut b, mut c, mut d] =
        [a, b, c, d].map(|word| word.wrapping_shr(word.trailing_zeros()));
    // A chain that has ended stays at its divisor and a zero.
    let step = |x: u64, y: u64| {
        let gap = x.wrapping_sub(y) as i64;
        (gap.unsigned_abs().wrapping_shr(gap.trailing_zeros()), select_unpredictable(gap < 0, x, y))
    };
    while b | d != 0 {
        ((a, b), (c, d)) = (step(a, b), step(c, d));
    }
    (a.wrapping_shl(twos[0]), c.wrapping_shl(twos[1]))
}

/// `of_words`, for any numbers but zero. `common` serves for a short number, or a long divisor.
#[inline(never)]
pub fn of_pairs(
    numbers: [u128; 4],
    common: impl Fn(u128, u128) -> Result<u128>,
) -> Result<[u128; 2]> {
    let pays = PAYS && numbers.iter().all(|n| n >> 48 != 0);
    let twos = [numbers[0] | numbers[1], numbers[2] | numbers[3]].map(u128::trailing_zeros);
    let [mut a, mut b, mut c, mut d] = numbers.map(|n| n.wrapping_shr(n.trailing_zeros()));
    let step = |x: u128, y: u128| {
        let (gap, less) = x.overflowing_sub(y);
        let twos = NonZeroU64::new(gap as u64)?.trailing_zeros();
        let (high, low) = wide::split(select_unpredictable(less, gap.wrapping_neg(), gap));
        Some((
            wide::join(high >> twos, wide::funnel_right(high, low, twos)),
            select_unpredictable(less, x, y),
        ))
    };
    let [first, second] = loop {
        if pays && (a | b | c | d) >> 63 == 0 {
            let (first, second) = of_words(a as u64, b as u64, c as u64, d as u64);
            break [first.into(), second.into()];
        }
        match step(a, b).zip(step(c, d)).filter(|_| pays) {
            Some(next) => ((a, b), (c, d)) = next,
            None => break [common(a, b)?, common(c, d)?],
        }
    };
    Ok([first.wrapping_shl(twos[0]), second.wrapping_shl(twos[1])])
}
