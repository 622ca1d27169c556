//! Addition and subtraction. Each function has the contract of `portable::add_or_sub`.

use std::arch::asm;
use std::arch::x86::*;

/// A digit at a time.
#[inline]
pub unsafe fn chain<const SUBTRACT: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> u32 {
    if len == 0 {
        return 0;
    }
    let carry;
    // SAFETY: the index counts up to zero from `len` limbs before the ends.
    unsafe {
        asm!(
            "xor eax, eax",
            "2:",
            ".irp at, 0, 4",
            "mov eax, [{a} + 8 * {index} + \\at]",
            ".if {subtract}",
            "sbb eax, [{b} + 8 * {index} + \\at]",
            ".else",
            "adc eax, [{b} + 8 * {index} + \\at]",
            ".endif",
            "mov [{out} + 8 * {index} + \\at], eax",
            ".endr",
            "inc {index}",
            "jnz 2b",
            "setc al",
            "movzx eax, al",
            subtract = const SUBTRACT as u8,
            out = in(reg) out.add(len),
            a = in(reg) a.add(len),
            b = in(reg) b.add(len),
            index = inout(reg) len.wrapping_neg() => _,
            out("eax") carry,
            options(nostack),
        );
    }
    carry
}

/// Flipping this bit lets a signed comparison order limbs.
const SIGN: u64 = 1 << 63;

#[repr(align(32))]
struct Carries([[u64; 4]; 16]);

/// For each mask of four lanes: [`SIGN`] in every lane, and one more in those of the mask.
static CARRIES: Carries = {
    let (mut carries, mut cell) = ([[SIGN; 4]; 16], 0);
    while cell < 64 {
        let (mask, lane) = (cell / 4, cell % 4);
        carries[mask][lane] += (mask >> lane & 1) as u64;
        cell += 1;
    }
    Carries(carries)
};

/// `x + y + carry`, or `x - y - carry` if `SUBTRACT`, on four limbs. Updates the carry.
#[inline]
#[target_feature(enable = "avx2")]
fn four_limbs<const SUBTRACT: bool>(x: __m256i, y: __m256i, carry: &mut u32) -> __m256i {
    let step = |x, y| if SUBTRACT { _mm256_sub_epi64(x, y) } else { _mm256_add_epi64(x, y) };
    let mask = |lanes| _mm256_movemask_pd(_mm256_castsi256_pd(lanes)) as u32;
    let x = _mm256_xor_si256(x, _mm256_set1_epi64x(SIGN as i64));
    let total = step(x, y);
    let (makes, edge) = if SUBTRACT {
        (_mm256_cmpgt_epi64(total, x), i64::MIN)
    } else {
        (_mm256_cmpgt_epi64(x, total), i64::MAX)
    };
    let passes = mask(_mm256_cmpeq_epi64(total, _mm256_set1_epi64x(edge)));
    // One scalar addition ripples through the lanes that make a carry and those that pass one on.
    let rippled = 2 * mask(makes) + passes + *carry;
    *carry = rippled >> 4;
    let receives = &CARRIES.0[(rippled ^ passes) as usize % 16];
    // SAFETY: a row of the table is an aligned vector.
    step(total, unsafe { _mm256_load_si256(receives.as_ptr().cast()) })
}

/// Four limbs at once.
#[target_feature(enable = "avx2")]
pub unsafe fn vector<const SUBTRACT: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> u32 {
    let head = len % 4;
    // SAFETY: the chain and the loop cover `0..len`, and read each limb before it is written.
    unsafe {
        let mut carry = chain::<SUBTRACT>(out, a, b, head);
        let (out, a, b) = (out.add(head), a.add(head), b.add(head));
        for i in 0..len / 4 {
            let load = |from: *const u64| _mm256_loadu_si256(from.add(4 * i).cast());
            let limbs = four_limbs::<SUBTRACT>(load(a), load(b), &mut carry);
            _mm256_storeu_si256(out.add(4 * i).cast(), limbs);
        }
        carry
    }
}
