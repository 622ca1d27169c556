//! The parts of the inner loops of division and gcd that the compiler does not get right by itself.
//! `x86_common` describes `fold_lanes`.

pub use crate::limbs::arch::x86_common::fold_lanes;
use std::arch::asm;

/// The quotient and remainder of `high * B + low` by `d`, where `high < d`.
#[inline]
pub fn div_wide(high: u64, low: u64, d: u64) -> (u64, u64) {
    assert!(high < d);
    let (quotient, remainder);
    // SAFETY: every x86-64 has `div`, and it cannot trap, because the quotient fits a limb.
    unsafe {
        asm!(
            "div {d}",
            d = in(reg) d,
            inout("rax") low => quotient,
            inout("rdx") high => remainder,
            options(pure, nomem, nostack),
        );
    }
    (quotient, remainder)
}

/// `sum += a * b`, for a sum of three limbs.
#[inline]
pub fn add_product(sum: &mut [u64; 3], a: u64, b: u64) {
    // SAFETY: it touches only registers.
    unsafe {
        asm!(
            "mul {b}",
            "add {low}, rax",
            "adc {middle}, rdx",
            "adc {high}, 0",
            b = in(reg) b,
            low = inout(reg) sum[0],
            middle = inout(reg) sum[1],
            high = inout(reg) sum[2],
            inout("rax") a => _,
            out("rdx") _,
            options(pure, nomem, nostack),
        );
    }
}

/// `word`, but the compiler may not merge the operations before and after. It would do so to
/// save an instruction, and lengthen the chain of dependent ones.
#[inline]
pub fn settled(mut word: u64) -> u64 {
    // SAFETY: there is no instruction.
    unsafe { asm!("/* {0} */", inout(reg) word, options(pure, nomem, nostack, preserves_flags)) };
    word
}
