//! The loops of the binary gcd, with BMI. Each waits on its last turn, and the compiler's take half
//! as long again.

use crate::limbs::arch::{Level, level};
use crate::limbs::wide::{join, split};
use std::arch::asm;

/// Proof that the CPU has BMI1 and BMI2.
#[derive(Clone, Copy)]
pub struct Stein(());

impl Stein {
    #[inline]
    pub fn new() -> Option<Self> {
        (level() >= Level::Avx2).then_some(Self(()))
    }

    /// Halves the first of two words while it is even, and then replaces them by their distance and
    /// the lesser, until it has halved `bits < 64` times. The second is odd. The `rows` are summed
    /// where the words are subtracted, and one is doubled where the other's word is halved. Returns
    /// them, and how often the first word was the lesser.
    #[inline]
    pub fn halve(self, [even, odd]: [u64; 2], mut rows: [u64; 2], bits: u32) -> ([u64; 2], u64) {
        let mut swaps = 0;
        // SAFETY: the CPU has these instructions, which touch only registers.
        unsafe {
            asm!(
                "tzcnt {twos}, {even}",
                "sub {left}, {twos}",
                "jbe 3f",
                "2:",
                "shrx {even}, {even}, {twos}",
                "shlx {odd_row}, {odd_row}, {twos}",
                "mov {negated}, {odd}",
                "sub {negated}, {even}",
                "tzcnt {twos}, {negated}",
                "mov {old}, {even}",
                "sub {even}, {odd}",
                "cmovb {even}, {negated}",
                "cmovb {odd}, {old}",
                "lea {old}, [{even_row} + {odd_row}]",
                "cmovb {odd_row}, {even_row}",
                "mov {even_row}, {old}",
                "adc {swaps}, 0",
                "sub {left}, {twos}",
                "ja 2b",
                "3:",
                "add {left}, {twos}",
                "shlx {odd_row}, {odd_row}, {left}",
                even = inout(reg) even => _,
                odd = inout(reg) odd => _,
                even_row = inout(reg) rows[0],
                odd_row = inout(reg) rows[1],
                swaps = inout(reg) swaps,
                left = inout(reg) u64::from(bits) => _,
                twos = out(reg) _,
                negated = out(reg) _,
                old = out(reg) _,
                options(pure, nomem, nostack),
            );
        }
        (rows, swaps)
    }

    /// Takes steps on two odd numbers until both fit a limb, or their low limbs are equal.
    #[inline]
    pub fn shorten(self, a: u128, b: u128) -> (u128, u128) {
        let ((mut a1, mut a0), (mut b1, mut b0)) = (split(a), split(b));
        // SAFETY: the CPU has these instructions, which touch only registers.
        unsafe {
            asm!(
                "2:",
                "mov {negated0}, {b0}",
                "sub {negated0}, {a0}",
                "jz 3f",
                "mov {negated1}, {b1}",
                "sbb {negated1}, {a1}",
                "tzcnt {twos}, {negated0}",
                "mov {old0}, {a0}",
                "mov {old1}, {a1}",
                "sub {a0}, {b0}",
                "sbb {a1}, {b1}",
                "cmovb {a1}, {negated1}",
                "cmovb {a0}, {negated0}",
                "cmovb {b0}, {old0}",
                "cmovb {b1}, {old1}",
                "xor {old0:e}, {old0:e}",
                "sub {old0}, {twos}",
                "shlx {old0}, {a1}, {old0}",
                "shrx {a0}, {a0}, {twos}",
                "shrx {a1}, {a1}, {twos}",
                "or {a0}, {old0}",
                "mov {old1}, {a1}",
                "or {old1}, {b1}",
                "jnz 2b",
                "3:",
                a0 = inout(reg) a0,
                a1 = inout(reg) a1,
                b0 = inout(reg) b0,
                b1 = inout(reg) b1,
                twos = out(reg) _,
                negated0 = out(reg) _,
                negated1 = out(reg) _,
                old0 = out(reg) _,
                old1 = out(reg) _,
                options(pure, nomem, nostack),
            );
        }
        (join(a1, a0), join(b1, b0))
    }
}

/// Takes steps on two odd words until both are below `LIMIT`, or they are equal. It needs no BMI:
/// without it `tzcnt` runs as `bsf`, which agrees on all but zero.
#[inline]
pub fn shorten_words<const LIMIT: u64>(mut a: u64, mut b: u64) -> (u64, u64) {
    // SAFETY: it touches only registers.
    unsafe {
        asm!(
            "jmp 3f",
            "2:",
            "tzcnt rcx, {negated}",
            "mov {old}, {a}",
            "sub {a}, {b}",
            "cmovb {a}, {negated}",
            "cmovb {b}, {old}",
            "shr {a}, cl",
            "3:",
            "mov {negated}, {b}",
            "sub {negated}, {a}",
            "jz 4f",
            "mov {old}, {a}",
            "or {old}, {b}",
            "cmp {old}, {limit}",
            "jae 2b",
            "4:",
            limit = const LIMIT,
            a = inout(reg) a,
            b = inout(reg) b,
            negated = out(reg) _,
            old = out(reg) _,
            out("rcx") _,
            options(pure, nomem, nostack),
        );
    }
    (a, b)
}
