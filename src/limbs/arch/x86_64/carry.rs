//! Addition and subtraction. Each function has the contract of `portable::add_or_sub`.

use std::arch::asm;
use std::arch::x86_64::*;

/// One limb at a byte offset from limb `i`.
macro_rules! limb {
    ($offset:literal) => {
        concat!(
            concat!("mov {t}, [{a} + 8*{i} + ", $offset, "]\n"),
            ".if {subtract}\n",
            concat!("sbb {t}, [{b} + 8*{i} + ", $offset, "]\n"),
            ".else\n",
            concat!("adc {t}, [{b} + 8*{i} + ", $offset, "]\n"),
            ".endif\n",
            concat!("mov [{out} + 8*{i} + ", $offset, "], {t}"),
        )
    };
}

/// One limb a turn: small enough to inline everywhere.
#[inline(always)]
pub unsafe fn short<const SUBTRACT: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> u64 {
    let mut carry = len.wrapping_neg() as u64;
    // SAFETY: the index runs from `-len` to zero, below the ends of the operands.
    unsafe {
        asm!(
            "test {i}, {i}",
            "jz 3f",
            "2:",
            limb!(0),
            "inc {i}",
            "jnz 2b",
            "setc {i:l}",
            "3:",
            subtract = const SUBTRACT as u8,
            out = in(reg) out.add(len),
            a = in(reg) a.add(len),
            b = in(reg) b.add(len),
            i = inout(reg) carry,
            t = out(reg) _,
            options(nostack),
        );
    }
    carry
}

/// Four limbs a turn, for `len >= 4`.
#[inline(never)]
pub unsafe fn unrolled<const SUBTRACT: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> u64 {
    let mut carry = len as u64 / 4;
    // SAFETY: the two loops cover `len % 4` and then `len / 4 * 4` limbs.
    unsafe {
        asm!(
            "test {singles}, {singles}",
            "jz 3f",
            "2:",
            limb!(0),
            "inc {i}",
            "dec {singles}",
            "jnz 2b",
            ".p2align 4",
            "3:",
            limb!(0),
            limb!(8),
            limb!(16),
            limb!(24),
            "lea {i}, [{i} + 4]",
            "dec {turns}",
            "jnz 3b",
            "setc {turns:l}",
            subtract = const SUBTRACT as u8,
            out = in(reg) out,
            a = in(reg) a,
            b = in(reg) b,
            i = inout(reg) 0usize => _,
            singles = inout(reg) len % 4 => _,
            turns = inout(reg) carry,
            t = out(reg) _,
            options(nostack),
        );
    }
    carry
}

/// Which of eight lanes receive a carry, given those that make one and those that pass one on.
/// One scalar addition ripples through the two masks. `carry` goes into lane 0, and out of lane 7.
#[inline(always)]
pub fn ripple(makes: __mmask8, passes: __mmask8, carry: &mut u32) -> __mmask8 {
    let rippled = 2 * u32::from(makes) + u32::from(passes) + *carry;
    *carry = rippled >> 8;
    rippled as u8 ^ passes
}

/// Eight limbs a turn.
#[target_feature(enable = "avx512f,avx512dq")]
pub unsafe fn vector<const SUBTRACT: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> u64 {
    let ones = _mm512_set1_epi64(-1);
    let mut carry = 0;
    let whole = len / 8 * 8;
    for i in (0..whole).step_by(8) {
        // SAFETY: `i + 8 <= len`.
        let (x, y) =
            unsafe { (_mm512_loadu_si512(a.add(i).cast()), _mm512_loadu_si512(b.add(i).cast())) };
        let limbs = if SUBTRACT {
            let (makes, passes) = (_mm512_cmplt_epu64_mask(x, y), _mm512_cmpeq_epu64_mask(x, y));
            let difference = _mm512_sub_epi64(x, y);
            _mm512_mask_add_epi64(difference, ripple(makes, passes, &mut carry), difference, ones)
        } else {
            let sum = _mm512_add_epi64(x, y);
            let makes = _mm512_cmplt_epu64_mask(sum, x);
            let passes = _mm512_cmpeq_epu64_mask(sum, ones);
            _mm512_mask_sub_epi64(sum, ripple(makes, passes, &mut carry), sum, ones)
        };
        // SAFETY: `i + 8 <= len`.
        unsafe { _mm512_storeu_si512(out.add(i).cast(), limbs) };
    }
    let step = if SUBTRACT { _subborrow_u64 } else { _addcarry_u64 };
    let mut carry = carry as u8;
    for i in whole..len {
        let mut limb = 0;
        // SAFETY: `i < len`.
        unsafe {
            carry = step(carry, *a.add(i), *b.add(i), &mut limb);
            out.add(i).write(limb);
        }
    }
    u64::from(carry)
}
