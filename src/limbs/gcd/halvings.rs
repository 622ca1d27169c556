//! Many steps of the binary algorithm at once, found from the top and the bottom bits of two numbers
//! (after Pornin, "Optimized binary GCD for modular inversion").
//!
//! They take half as long to find as Lehmer's, but one pass over the numbers gains a third less.
//! The bottom bits are exact, so each halving is. The top bits may order two close numbers wrongly,
//! which only makes a result negative.

use crate::limbs::arch::stein::Stein;
use crate::limbs::negate_assign;
use crate::limbs::wide::{funnel_left, product, split};
use std::hint::select_unpredictable;

/// The halvings in a round. So many bottom bits share a word with the top ones.
const ROUND_BITS: u32 = 31;

/// `[own, other]`: each number becomes `own` times itself less `other` times the other one, over a
/// power of two that is at least the sum of those weights.
type Weights = [[u64; 2]; 2];

/// Shortens `a` and `b`, of one length of two limbs or more and not both with a zero on top, keeping
/// their gcd. Does nothing and returns false if both are even, or Euclid's steps would do better.
#[inline]
pub fn reduce(a: &mut [u64], b: &mut [u64]) -> bool {
    let (&[.., a1, a2], &[.., b1, b2]) = (&*a, &*b) else { return false };
    let low = [a[0], b[0]];
    let Some(stein) = Stein::new().filter(|_| (low[0] | low[1]) % 2 == 1) else { return false };
    let shift = (a2 | b2 | 1).leading_zeros();
    let Some(weights) = find(stein, [funnel_left(a2, a1, shift), funnel_left(b2, b1, shift)], low)
    else {
        return false;
    };
    let carries = mix(a, b, weights);
    for (i, number) in [a, b].into_iter().enumerate() {
        let is_negative;
        (number[number.len() - 1], is_negative) = carries[i].overflowing_sub(weights[1][i]);
        if is_negative {
            negate(number);
        }
    }
    true
}

/// Takes the steps on all but the top limbs, and returns those plus the `other` weights.
#[inline]
fn mix(a: &mut [u64], b: &mut [u64], [own, other]: Weights) -> [u64; 2] {
    // Modulo the length, -x is !x + 1.
    let mut carries = other;
    let mut next = |limbs: [u64; 2]| {
        [0, 1].map(|i| {
            let sum = product(limbs[i], own[i]) + product(!limbs[1 - i], other[i]);
            let limb;
            (carries[i], limb) = split(sum + u128::from(carries[i]));
            limb
        })
    };
    // The lowest limbs come out zero, and dropping them divides by `B`.
    next([a[0], b[0]]);
    for i in 1..a.len().min(b.len()) {
        [a[i - 1], b[i - 1]] = next([a[i], b[i]]);
    }
    carries
}

#[cold]
#[inline(never)]
fn negate(number: &mut [u64]) {
    negate_assign(number);
}

/// The weights of two rounds, over `B`.
#[inline]
fn find(stein: Stein, high: [u64; 2], low: [u64; 2]) -> Option<Weights> {
    let [own, other] = round(stein, high, low);
    let low = [0, 1].map(|i| {
        low[i].wrapping_mul(own[i]).wrapping_sub(low[1 - i].wrapping_mul(other[i])) >> ROUND_BITS
    });
    let part = |word: u64, weight: u64| split(product(word, weight << 32)).0;
    let high = |i: usize| part(high[i], own[i]).checked_sub(part(high[1 - i], other[i]));
    let high = [high(0)?, high(1)?];
    let shift = (high[0] | high[1] | 1).leading_zeros();
    let [next_own, next_other] = round(stein, high.map(|word| word << shift), low);
    let weights = [
        [0, 1].map(|i| next_own[i] * own[i] + next_other[i] * other[1 - i]),
        [0, 1].map(|i| next_own[i] * other[i] + next_other[i] * own[1 - i]),
    ];
    // A number that never changed is far the smaller, and its weight would overflow.
    let fits = (weights[0][0] | weights[0][1]) >> (2 * ROUND_BITS) == 0;
    fits.then(|| weights.map(|pair| pair.map(|weight| weight << (64 - 2 * ROUND_BITS))))
}

/// The weights of [`ROUND_BITS`] halvings, for numbers of which one is odd.
// Its loop is short, and a call would pass the weights through memory.
#[inline(always)]
fn round(stein: Stein, high: [u64; 2], low: [u64; 2]) -> Weights {
    const LOW: u64 = (1 << ROUND_BITS) - 1;
    let [a, b] = [0, 1].map(|i| high[i] & !LOW | low[i] & LOW);
    // A row has the weight of `a` in its low half, and that of `b` in its high one.
    let rows = [1, 1 << 32];
    let (words, rows) =
        select_unpredictable(b % 2 == 1, ([a, b], rows), ([b, a], [rows[1], rows[0]]));
    let ([even_row, odd_row], swaps) = stein.halve(words, rows, ROUND_BITS);
    let (a_row, b_row) =
        select_unpredictable((swaps ^ b) % 2 == 1, (even_row, odd_row), (odd_row, even_row));
    [[a_row & 0xffff_ffff, b_row >> 32], [a_row >> 32, b_row & 0xffff_ffff]]
}
