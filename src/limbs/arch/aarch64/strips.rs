//! The schoolbook product and square, by strips: up to four limbs of one operand stay in registers
//! while the other passes by, and so does a window on the sum. A limb of the result is so loaded
//! and stored once for every four products.

use super::{chain, word};
use std::arch::asm;

const STRIP_LIMBS: usize = 4;

/// Adds `factors * word` to `window`, and the limb at `out` too unless this is the `FIRST` strip.
/// The lowest limb of the sum goes to `out`, and the others stay in `window`.
///
/// # Safety
///
/// `out` must be valid for a limb, and hold one unless `FIRST`.
#[inline]
unsafe fn step<const FIRST: bool, const N: usize>(
    out: *mut u64,
    window: &mut [u64; N],
    factors: [u64; N],
    word: u64,
) {
    // SAFETY: the caller gives this limb.
    unsafe {
        let (mut lows, highs, top) = chain::rows(factors, word, if FIRST { 0 } else { *out });
        let top = chain::add_or_sub::<false, N>(&mut lows, highs, top);
        out.write(chain::add_and_slide(window, lows, top));
    }
}

/// Takes a [`step`] for each limb of `a`, and writes the window above them.
///
/// # Safety
///
/// `out` must be valid for `a.len() + N` limbs, and hold `a.len()` unless `FIRST`.
#[inline]
unsafe fn strip<const FIRST: bool, const N: usize>(
    mut out: *mut u64,
    mut window: [u64; N],
    factors: [u64; N],
    a: &[u64],
) {
    // SAFETY: the steps take `a.len()` limbs, and the window the others.
    unsafe {
        for &word in a {
            step::<FIRST, N>(out, &mut window, factors, word);
            out = out.add(1);
        }
        out.cast::<[u64; N]>().write(window);
    }
}

/// `portable::product`.
#[inline(never)]
pub unsafe fn product(out: *mut u64, a: &[u64], b: &[u64]) {
    let (first, others) = b.split_at((b.len() - 1) % STRIP_LIMBS + 1);
    // SAFETY: each strip adds to limbs that those before wrote, and writes the next ones.
    unsafe {
        match *first {
            [b0, b1] => strip::<true, 2>(out, [0; 2], [b0, b1], a),
            [b0, b1, b2] => strip::<true, 3>(out, [0; 3], [b0, b1, b2], a),
            [b0, b1, b2, b3] => strip::<true, 4>(out, [0; 4], [b0, b1, b2, b3], a),
            _ => out.add(a.len()).write(word::mul_word(out, a.as_ptr(), a.len(), first[0], 0)),
        }
        for (i, &factors) in others.as_chunks::<STRIP_LIMBS>().0.iter().enumerate() {
            strip::<false, STRIP_LIMBS>(out.add(first.len() + i * STRIP_LIMBS), [0; 4], factors, a);
        }
    }
}

/// Adds the product of each of the first four limbs of `a` with each limb above it. The strip
/// starts one limb wide, and widens with each step.
///
/// # Safety
///
/// `a` must not be empty. `out` must be valid for `a.len() + min(a.len(), 4)` limbs, and hold
/// limbs `1..a.len()` unless `FIRST`. All but limb 0 are written.
#[inline]
unsafe fn widening_strip<const FIRST: bool>(out: *mut u64, a: &[u64]) {
    // SAFETY: the step for `a[i]` takes limb `i`, and the window goes above the last.
    unsafe {
        let &[a0, a1, ..] = a else { return out.add(1).write(0) };
        let mut one = [0];
        step::<FIRST, 1>(out.add(1), &mut one, [a0], a1);
        let mut two = [one[0], 0];
        let Some(&a2) = a.get(2) else { return out.add(2).cast::<[u64; 2]>().write(two) };
        step::<FIRST, 2>(out.add(2), &mut two, [a0, a1], a2);
        let mut three = [two[0], two[1], 0];
        let Some(&a3) = a.get(3) else { return out.add(3).cast::<[u64; 3]>().write(three) };
        step::<FIRST, 3>(out.add(3), &mut three, [a0, a1, a2], a3);
        strip::<FIRST, 4>(out.add(4), [three[0], three[1], three[2], 0], [a0, a1, a2, a3], &a[4..]);
    }
}

/// `portable::square`.
#[inline(never)]
pub unsafe fn square(out: *mut u64, a: &[u64]) {
    // SAFETY: each strip adds to limbs that those before wrote, and the last writes the top limb.
    unsafe {
        out.write(0);
        widening_strip::<true>(out, a);
        let mut done = STRIP_LIMBS;
        while done < a.len() {
            widening_strip::<false>(out.add(2 * done), &a[done..]);
            done += STRIP_LIMBS;
        }
        double_and_add_squares(out, a);
    }
}

/// Turns the sum of each product of two different limbs of `a` into its square.
///
/// # Safety
///
/// `a` must not be empty, and `out` must hold `2 * a.len()` limbs.
#[inline]
unsafe fn double_and_add_squares(out: *mut u64, a: &[u64]) {
    // SAFETY: each of the `a.len()` turns takes a limb of `a` and two of `out`.
    unsafe {
        asm!(
            "cmn xzr, xzr",
            "2:",
            "ldr {square_high}, [{a}], #8",
            "sub {count}, {count}, #1",
            "mul {square_low}, {square_high}, {square_high}",
            "umulh {square_high}, {square_high}, {square_high}",
            "lsr {bit}, {high}, #63",
            "ldp {low}, {high}, [{out}]",
            "orr {bit}, {bit}, {low}, lsl #1",
            "extr {low}, {high}, {low}, #63",
            "adcs {square_low}, {square_low}, {bit}",
            "adcs {square_high}, {square_high}, {low}",
            "stp {square_low}, {square_high}, [{out}], #16",
            "cbnz {count}, 2b",
            out = inout(reg) out => _,
            a = inout(reg) a.as_ptr() => _,
            count = inout(reg) a.len() => _,
            high = inout(reg) 0u64 => _,
            low = out(reg) _,
            bit = out(reg) _,
            square_low = out(reg) _,
            square_high = out(reg) _,
            options(nostack),
        );
    }
}
