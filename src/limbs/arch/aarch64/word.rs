//! Products with one word: one limb and then two, as the length's low bits ask, then four a turn.

use super::chain;
use std::arch::asm;

#[inline]
pub unsafe fn mul_word(out: *mut u64, a: *const u64, len: usize, word: u64, mut carry: u64) -> u64 {
    // SAFETY: it touches `len` limbs of each, and reads a limb before it writes in its place.
    unsafe {
        asm!(
            "cmn xzr, xzr",
            "tbz {count}, #0, 2f",
            "ldr {a0}, [{a}], #8",
            "mul {low0}, {a0}, {word}",
            "adds {low0}, {low0}, {carry}",
            "umulh {carry}, {a0}, {word}",
            "str {low0}, [{out}], #8",
            "2:",
            "tbz {count}, #1, 3f",
            "ldp {a0}, {a1}, [{a}], #16",
            "mul {low0}, {a0}, {word}",
            "umulh {a0}, {a0}, {word}",
            "mul {low1}, {a1}, {word}",
            "adcs {low0}, {low0}, {carry}",
            "umulh {carry}, {a1}, {word}",
            "adcs {low1}, {low1}, {a0}",
            "stp {low0}, {low1}, [{out}], #16",
            "3:",
            "lsr {count}, {count}, #2",
            "cbz {count}, 5f",
            "4:",
            "ldp {a2}, {a3}, [{a}, #16]",
            "ldp {a0}, {a1}, [{a}], #32",
            "sub {count}, {count}, #1",
            "mul {low0}, {a0}, {word}",
            "umulh {a0}, {a0}, {word}",
            "mul {low1}, {a1}, {word}",
            "umulh {a1}, {a1}, {word}",
            "mul {low2}, {a2}, {word}",
            "umulh {a2}, {a2}, {word}",
            "mul {low3}, {a3}, {word}",
            "adcs {low0}, {low0}, {carry}",
            "umulh {carry}, {a3}, {word}",
            "adcs {low1}, {low1}, {a0}",
            "adcs {low2}, {low2}, {a1}",
            "adcs {low3}, {low3}, {a2}",
            "stp {low2}, {low3}, [{out}, #16]",
            "stp {low0}, {low1}, [{out}], #32",
            "cbnz {count}, 4b",
            "5:",
            "adc {carry}, {carry}, xzr",
            out = inout(reg) out => _,
            a = inout(reg) a => _,
            count = inout(reg) len => _,
            word = in(reg) word,
            carry = inout(reg) carry,
            a0 = out(reg) _, a1 = out(reg) _, a2 = out(reg) _, a3 = out(reg) _,
            low0 = out(reg) _, low1 = out(reg) _, low2 = out(reg) _, low3 = out(reg) _,
            options(nostack),
        );
    }
    carry
}

#[inline]
pub unsafe fn accumulate<const SUBTRACT: bool>(acc: *mut u64, a: &[u64], word: u64) -> u64 {
    // SAFETY: `acc` is as long as `a`, and apart from it.
    let acc = unsafe { std::slice::from_raw_parts_mut(acc, a.len()) };
    let ((acc, acc_fours), (a, a_fours)) = (acc.as_rchunks_mut::<4>(), a.as_rchunks::<4>());
    let mut carry = 0;
    if a.len() % 2 == 1 {
        carry = block::<SUBTRACT, 1>(std::array::from_mut(&mut acc[0]), [a[0]], word, carry);
    }
    if let (Some(acc), Some(&a)) = (acc.last_chunk_mut(), a.last_chunk()) {
        carry = block::<SUBTRACT, 2>(acc, a, word, carry);
    }
    for (acc, &a) in acc_fours.iter_mut().zip(a_fours) {
        carry = block::<SUBTRACT, 4>(acc, a, word, carry);
    }
    carry
}

/// Only the second chain waits for the block before.
#[inline]
fn block<const SUBTRACT: bool, const N: usize>(
    acc: &mut [u64; N],
    a: [u64; N],
    word: u64,
    carry: u64,
) -> u64 {
    let (lows, highs, top) = chain::rows(a, word, carry);
    let top = chain::add_or_sub::<SUBTRACT, N>(acc, lows, top);
    chain::add_or_sub::<SUBTRACT, N>(acc, highs, top)
}
