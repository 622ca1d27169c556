//! Division by one limb.

use super::fold::Folder;
use super::hensel;
use super::lanes::Lanes;
use super::reciprocal::WordDivisor;
use crate::limbs::arch::division::div_wide;
use crate::limbs::shift_right;
use crate::limbs::wide::{funnel_left, join, split};

/// From this many limbs, a reciprocal pays for itself.
const RECIPROCAL_THRESHOLD: usize = if cfg!(loops = "x86") { 3 } else { 5 };
/// Pieces take more products, and in WebAssembly one alone keeps the CPU busy.
const PIECES_PAY: bool = !cfg!(loops = "wasm32");
/// From this many limbs, a division is cut into pieces that run side by side.
const PIECES_THRESHOLD: usize = if cfg!(loops = "x86") { 96 } else { 40 };
/// From this many limbs, an exact division is cut into pieces too.
const EXACT_PIECES_THRESHOLD: usize = if cfg!(loops = "x86") { 240 } else { 56 };
/// From this many limbs, the remainder is folded three limbs at a time.
const FOLD_THRESHOLD: usize = 7;
/// From this many limbs, the remainder is folded eight limbs at a time.
pub(super) const WIDE_FOLD_THRESHOLD: usize = 80;

/// The quotient and remainder of two limbs by one, where `d != 0`.
// As a call, it would return through memory on the common paths of division and of digits.
#[cfg_attr(not(small), inline(always))]
pub fn div_pair(n: u128, d: u64) -> (u128, u64) {
    let (high, low) = split(n);
    let (upper, high) = if high < d { (0, high) } else { (high / d, high % d) };
    let (lower, rest) = div_wide(high, low, d);
    (join(upper, lower), rest)
}

/// `q = n / d`, where `q.len() == n.len()` and `d != 0`. Returns the remainder.
#[inline]
pub fn div_rem_word(q: &mut [u64], n: &[u64], d: u64) -> u64 {
    if !cfg!(small) && n.len() >= RECIPROCAL_THRESHOLD {
        return div_rem_long(q, n, d);
    }
    let mut r = 0;
    for (q, &limb) in q.iter_mut().zip(n).rev() {
        (*q, r) = div_wide(r, limb, d);
    }
    r
}

fn div_rem_long(q: &mut [u64], n: &[u64], d: u64) -> u64 {
    if PIECES_PAY && n.len() >= PIECES_THRESHOLD {
        return by_pieces(q, n, d, false);
    }
    let shift = d.leading_zeros();
    let divisor = WordDivisor::new(d << shift);
    let mut r = funnel_left(0, n[n.len() - 1], shift);
    for (q, pair) in q[1..].iter_mut().zip(n.windows(2)).rev() {
        (*q, r) = divisor.div_rem(r, funnel_left(pair[1], pair[0], shift));
    }
    (q[0], r) = divisor.div_rem(r, n[0] << shift);
    r >> shift
}

/// `n % d`, where `d != 0`.
#[inline]
pub fn rem_word(n: &[u64], d: u64) -> u64 {
    if cfg!(small) || n.len() < FOLD_THRESHOLD {
        return n.iter().rev().fold(0, |r, &limb| div_wide(r, limb, d).1);
    }
    match n.len() {
        ..WIDE_FOLD_THRESHOLD => rem_folded::<3>(n, d),
        _ if d.is_power_of_two() => n[0] & (d - 1),
        len => match Lanes::new(d, len).and_then(|lanes| lanes.shorten(0, n)) {
            Some(short) => rem_folded::<3>(&short, d),
            None => rem_folded::<8>(n, d),
        },
    }
}

#[inline(never)]
fn rem_folded<const STRIDE: usize>(n: &[u64], d: u64) -> u64 {
    Folder::<STRIDE>::new(d).rem(0, n)
}

/// `q = n / d`, where `d` divides `n` and `q.len() == n.len()`.
#[inline]
pub fn div_exact_word(q: &mut [u64], n: &[u64], d: u64) {
    if PIECES_PAY && n.len() >= EXACT_PIECES_THRESHOLD {
        by_pieces(q, n, d, true);
    } else {
        let shift = d.trailing_zeros();
        shift_right(q, n, shift);
        hensel::divide_pieces([q], d >> shift, [0]);
    }
}

/// `acc /= odd` modulo `B^len`, which is the quotient if it divides.
#[inline]
pub fn div_exact_odd_assign(acc: &mut [u64], odd: u64) {
    hensel::divide_pieces([acc], odd, [0]);
}

/// Once the remainder of the limbs from each cut upwards is known, the pieces between the cuts are
/// independent exact divisions, and the CPU overlaps them. Returns the remainder, which is not
/// computed if it is known to be zero.
fn by_pieces(q: &mut [u64], n: &[u64], d: u64, exact: bool) -> u64 {
    let shift = d.trailing_zeros();
    let (odd, low_bits) = (d >> shift, n[0] & ((1 << shift) - 1));
    shift_right(q, n, shift);
    if odd == 1 {
        return low_bits;
    }
    let piece = q.len() / 3;
    let (low, rest) = q.split_at_mut(piece);
    let (middle, high) = rest.split_at_mut(piece);
    let folder = Folder::<5>::new(odd);
    let lanes = Lanes::new(odd, piece);
    let rem = |high, n: &[u64]| match lanes.and_then(|lanes| lanes.shorten(high, n)) {
        Some(short) => folder.rem(0, &short),
        None => folder.rem(high, n),
    };
    let high_rest = rem(0, high);
    let middle_rest = rem(high_rest, middle);
    let rest = if exact { 0 } else { rem(middle_rest, low) };
    hensel::divide_pieces([low, middle, high], odd, [rest, middle_rest, high_rest]);
    rest << shift | low_bits
}
