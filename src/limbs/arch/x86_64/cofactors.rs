//! Two numbers times a matrix of words, with `mulx`: the pass that each step of a gcd makes.

use crate::limbs::arch::{Level, level};
use std::arch::asm;

/// Replaces `a` by `own[0] a + other[0] b` and `b` by `own[1] b + other[1] a`, where `weights` is
/// `[own, other]` and the two weights of a sum total `B` at most. Adds `carries`, and leaves there
/// what lies above. If `COMPLEMENT`, `other` multiplies the complement. The results go `DOWN` limbs
/// lower than they came from, and so many low limbs are not read.
///
/// Does nothing and returns false on a CPU without BMI2.
#[inline]
pub fn mix<const COMPLEMENT: bool, const DOWN: usize>(
    a: &mut [u64],
    b: &mut [u64],
    weights: &[[u64; 2]; 2],
    carries: &mut [u64; 2],
) -> bool {
    let len = a.len().min(b.len());
    if len <= DOWN || level() < Level::Avx2 {
        return false;
    }
    // SAFETY: the CPU has BMI2. The loop reads limbs `DOWN..len`, and writes `..len - DOWN`.
    unsafe {
        asm!(
            ".p2align 4",
            "2:",
            "mov rdx, [{a} + 8 * {at}]",
            "mulx {a_high}, {a_low}, [{weights}]",
            ".if {complement}\n not rdx\n .endif",
            "mulx {b_high}, {b_low}, [{weights} + 24]",
            "mov rdx, [{b} + 8 * {at}]",
            "add {a_low}, {a_carry}",
            "adc {a_high}, 0",
            "add {b_low}, {b_carry}",
            "adc {b_high}, 0",
            "mulx {b_carry}, {low}, [{weights} + 8]",
            ".if {complement}\n not rdx\n .endif",
            "add {b_low}, {low}",
            "adc {b_carry}, {b_high}",
            "mulx {a_carry}, {low}, [{weights} + 16]",
            "add {a_low}, {low}",
            "adc {a_carry}, {a_high}",
            "mov [{b} + 8 * {at} - 8 * {down}], {b_low}",
            "mov [{a} + 8 * {at} - 8 * {down}], {a_low}",
            "inc {at}",
            "jnz 2b",
            complement = const COMPLEMENT as u8,
            down = const DOWN,
            a = in(reg) a.as_mut_ptr().add(len),
            b = in(reg) b.as_mut_ptr().add(len),
            at = inout(reg) DOWN.wrapping_sub(len) => _,
            weights = in(reg) weights,
            a_carry = inout(reg) carries[0],
            b_carry = inout(reg) carries[1],
            a_low = out(reg) _,
            a_high = out(reg) _,
            b_low = out(reg) _,
            b_high = out(reg) _,
            low = out(reg) _,
            out("rdx") _,
            options(nostack),
        );
    }
    true
}
