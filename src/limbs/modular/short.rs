//! Products for a modulus of a few limbs, unrolled so that they stay in registers.

use crate::limbs::wide::{product, split};
use std::hint::select_unpredictable;

/// Without registers of a limb's width, there is nothing to keep them in.
const IS_UNROLLED: bool = usize::BITS >= 64 && !cfg!(small);

/// Squares `acc` so many times, then multiplies it by the factor, given the modulus and `-1 / m`.
pub type Step = fn(acc: &mut [u64], u32, Option<&[u64]>, &[u64], u64);

/// A [`Step`] in Montgomery's form.
pub fn step_for(len: usize) -> Option<Step> {
    match len {
        _ if !IS_UNROLLED => None,
        2 => Some(step::<2, false>),
        3 => Some(step::<3, false>),
        4 => Some(step::<4, false>),
        _ => None,
    }
}

/// A [`Step`] modulo `B^len`, which looks at neither of the last two arguments.
pub fn truncated_step_for(len: usize) -> Option<Step> {
    match len {
        _ if !IS_UNROLLED => None,
        3 => Some(step::<3, true>),
        4 => Some(step::<4, true>),
        5 => Some(step::<5, true>),
        6 => Some(step::<6, true>),
        7 => Some(step::<7, true>),
        8 => Some(step::<8, true>),
        _ => None,
    }
}

fn step<const LEN: usize, const TRUNCATED: bool>(
    acc: &mut [u64],
    squarings: u32,
    factor: Option<&[u64]>,
    m: &[u64],
    inverse: u64,
) {
    let fixed = |limbs: &[u64]| -> [u64; LEN] { std::array::from_fn(|i| limbs[i]) };
    let (mut x, m) = (fixed(acc), if TRUNCATED { [0; LEN] } else { fixed(m) });
    for _ in 0..squarings {
        x = mul::<LEN, TRUNCATED>(x, x, m, inverse);
    }
    if let Some(factor) = factor {
        x = mul::<LEN, TRUNCATED>(x, fixed(factor), m, inverse);
    }
    acc[..LEN].copy_from_slice(&x);
}

/// `acc += a * word`. Returns the high limb. The low halves and the high halves each take one chain
/// of carries.
#[inline]
fn add_row<const LEN: usize>(acc: &mut [u64; LEN], a: [u64; LEN], word: u64) -> u64 {
    let halves = a.map(|limb| split(product(limb, word)));
    let (mut row, mut carry) = ([halves[0].1; LEN], false);
    for i in 1..LEN {
        (row[i], carry) = add_carrying(halves[i].1, halves[i - 1].0, carry);
    }
    let high = halves[LEN - 1].0 + u64::from(carry);
    high + u64::from(add(acc, row))
}

#[inline]
fn add_carrying(a: u64, b: u64, carry: bool) -> (u64, bool) {
    let (partial, first) = a.overflowing_add(b);
    let (sum, second) = partial.overflowing_add(carry.into());
    (sum, first | second)
}

#[inline]
fn add<const LEN: usize>(acc: &mut [u64; LEN], b: [u64; LEN]) -> bool {
    let mut carry = false;
    for i in 0..LEN {
        (acc[i], carry) = add_carrying(acc[i], b[i], carry);
    }
    carry
}

/// Drops the lowest limb, and puts `top` above the others.
#[inline]
fn shifted<const LEN: usize>(window: [u64; LEN], top: u64) -> [u64; LEN] {
    std::array::from_fn(|i| window.get(i + 1).copied().unwrap_or(top))
}

// The residue stays in registers from product to product.
#[inline(always)]
fn mul<const LEN: usize, const TRUNCATED: bool>(
    a: [u64; LEN],
    b: [u64; LEN],
    m: [u64; LEN],
    inverse: u64,
) -> [u64; LEN] {
    let (mut low, mut high) = ([0; LEN], [0; LEN]);
    for i in 0..LEN {
        let top = add_row(&mut high, a, b[i]);
        (low[i], high) = (high[0], shifted(high, top));
    }
    if TRUNCATED {
        return low;
    }
    for _ in 0..LEN {
        let q = low[0].wrapping_mul(inverse);
        let top = add_row(&mut low, m, q);
        low = shifted(low, top);
    }
    let over = add(&mut high, low);
    // The modulus is odd, so its negative is its complement with the lowest bit set.
    let mut less = m.map(|limb| !limb);
    less[0] |= 1;
    let is_reduced = add(&mut less, high) | over;
    std::array::from_fn(|i| select_unpredictable(is_reduced, less[i], high[i]))
}
