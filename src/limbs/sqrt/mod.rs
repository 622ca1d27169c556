//! Square roots: scales the operand, chooses an algorithm by the length of the root, scales back.

mod karatsuba;
mod newton;
mod schoolbook;
mod word;

use super::div::narrow;
use super::wide::{funnel_left, funnel_right, join, split};
use super::{add_mul_word, shift_left, shift_right, shift_right_assign, with_scratch};
use crate::error::Result;
use crate::meter::Meter;

/// The square root of a word, rounded down.
#[inline]
pub fn sqrt_word(n: u64) -> u64 {
    if cfg!(small) { newton::sqrt_word(n) } else { word::sqrt_word(n) }
}

/// `root = floor(sqrt(n))` and `rest = n - root^2`, where `n` is trimmed and not zero, the outputs
/// are zeroed, `root.len() == n.len().div_ceil(2)` and `rest.len() == root.len() + 1`.
#[inline]
pub fn sqrt_rem(root: &mut [u64], rest: &mut [u64], n: &[u64], meter: &Meter) -> Result<()> {
    match *n {
        _ if cfg!(small) => newton::sqrt_rem(root, rest, n, meter)?,
        [word] => {
            root[0] = word::sqrt_word(word);
            rest[0] = word - root[0] * root[0];
        }
        [low, high] => {
            let pair = word::sqrt_rem_pair(join(high, low), (high | 1).leading_zeros() / 2);
            (root[0], (rest[1], rest[0])) = (pair.0, split(pair.1));
        }
        _ => match root.len() {
            2 => unrolled::<2>(root, rest, n),
            3 if narrow::MAX_LEN > 3 => unrolled::<3>(root, rest, n),
            4 if narrow::MAX_LEN > 4 => unrolled::<4>(root, rest, n),
            _ => sqrt_rem_long(root, rest, n, meter)?,
        },
    }
    Ok(())
}

/// The root of `u`, which is twice as long and has one of its top two bits set. The rest replaces
/// `u[..=LEN]`. It unrolls, for up to five limbs.
#[inline(always)]
pub(super) fn in_place<const LEN: usize>(root: &mut [u64; LEN], u: &mut [u64]) {
    if LEN > 1 {
        return schoolbook::sqrt_rem::<true>(root, u);
    }
    let (first, rest) = word::sqrt_rem_pair(join(u[1], u[0]), 0);
    (root[0], (u[1], u[0])) = (first, split(rest));
}

/// As `in_place`, for any length.
pub(super) fn long_in_place(root: &mut [u64], u: &mut [u64], meter: &Meter) -> Result<()> {
    if !cfg!(small) && root.len() > 1 {
        return karatsuba::sqrt_rem(root, u, meter);
    }
    with_scratch(root.len() + 1, meter, |rest| {
        sqrt_rem(root, rest, u, meter)?;
        u[..rest.len()].copy_from_slice(rest);
        Ok(())
    })
}

/// Whether a trimmed number that is not zero is a square.
pub fn is_square(n: &[u64], meter: &Meter) -> Result<bool> {
    if !cfg!(small)
        && let [low, high] = *n
    {
        return Ok(word::sqrt_rem_pair(join(high, low), high.leading_zeros() / 2).1 == 0);
    }
    let len = n.len().div_ceil(2);
    with_scratch(2 * len + 1, meter, |space| {
        let (root, rest) = space.split_at_mut(len);
        sqrt_rem(root, rest, n, meter)?;
        Ok(rest.iter().all(|&limb| limb == 0))
    })
}

/// The scaling that makes the length of `n` even and sets one of its top two bits: zero limbs to
/// put below it, bits to shift it by, and the bits that its root gains.
#[inline]
fn scaling(n: &[u64]) -> (usize, u32, u32) {
    let (padding, shift) = (n.len() % 2, (n[n.len() - 1] | 1).leading_zeros() & !1);
    (padding, shift, 32 * padding as u32 + shift / 2)
}

/// [`sqrt_rem`] for a root of `LEN` limbs.
#[inline(never)]
fn unrolled<const LEN: usize>(root: &mut [u64], rest: &mut [u64], n: &[u64]) {
    let (root, rest) = (&mut root[..LEN], &mut rest[..=LEN]);
    let (padding, shift, gained) = scaling(n);
    let limb = |i: usize| n.get(i.wrapping_sub(padding)).copied().unwrap_or(0);
    let (mut u, mut scaled) = ([[0; LEN]; 2], [0; LEN]);
    let u = u.as_flattened_mut();
    for (i, u) in u.iter_mut().enumerate() {
        *u = funnel_left(limb(i), limb(i.wrapping_sub(1)), shift);
    }
    schoolbook::sqrt_rem::<true>(&mut scaled, u);
    for (i, root) in root.iter_mut().enumerate() {
        *root = funnel_right(scaled.get(i + 1).copied().unwrap_or(0), scaled[i], gained);
    }
    if gained == 0 {
        return rest.copy_from_slice(&u[..=LEN]);
    }
    // The rest fits its limbs, so the higher limbs of the square do not matter.
    rest.copy_from_slice(&n[..=LEN]);
    for i in 0..LEN {
        let width = LEN.min(LEN + 1 - i);
        let borrow = narrow::sub_mul(&mut rest[i..i + width], &root[..width], root[i]);
        if i == 0 {
            rest[LEN] = rest[LEN].wrapping_sub(borrow);
        }
    }
}

fn sqrt_rem_long(root: &mut [u64], rest: &mut [u64], n: &[u64], meter: &Meter) -> Result<()> {
    let len = root.len();
    let (padding, shift, gained) = scaling(n);
    with_scratch(2 * len, meter, |u| {
        shift_left(&mut u[padding..], n, shift);
        karatsuba::sqrt_rem(root, u, meter)?;
        if gained == 0 {
            rest.copy_from_slice(&u[..=len]);
            return Ok(());
        }
        // Dropping the low bits e of the root s adds 2es - e^2 to the rest. The sum is a multiple of
        // the scale and e^2 is below the scale, so the shift takes care of that term.
        let dropped = root[0] & ((1 << gained) - 1);
        let carry = add_mul_word(&mut u[..len], root, 2 * dropped);
        (u[len + 1], u[len]) = split(u128::from(u[len]) + u128::from(carry));
        shift_right(rest, &u[padding..][..=len], shift);
        shift_right_assign(root, gained);
        Ok(())
    })
}

#[cfg(test)]
mod tests;
