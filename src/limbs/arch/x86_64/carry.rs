//! Addition and subtraction. Each function has the contract of `portable::add_or_sub`.

use std::arch::asm;
use std::arch::x86_64::*;
use std::ops::Range;

/// Adds or subtracts `$len` limbs, at the byte offsets given, and looks for the end after each.
/// `$then` follows the last offset. Gives the carry or borrow.
macro_rules! chain {
    ($out:ident, $a:ident, $b:ident, $len:ident, $offsets:literal, $($then:literal,)*) => {{
        let mut carry = $len as u64;
        asm!(
            "test {count}, {count}",
            "jz 3f",
            "2:",
            concat!(".irp at, ", $offsets),
            "mov {limb}, [{a} + \\at]",
            ".if {subtract}",
            "sbb {limb}, [{b} + \\at]",
            ".else",
            "adc {limb}, [{b} + \\at]",
            ".endif",
            "mov [{out} + \\at], {limb}",
            "dec {count}",
            "jz 3f",
            ".endr",
            $($then,)*
            "3:",
            "setc {count:l}",
            subtract = const SUBTRACT as u8,
            out = inout(reg) $out => _,
            a = inout(reg) $a => _,
            b = inout(reg) $b => _,
            count = inout(reg) carry,
            limb = out(reg) _,
            options(nostack),
        );
        carry
    }};
}

/// The most limbs that [`short`] takes.
pub const SHORT_LIMBS: usize = 4;

/// Small enough to inline everywhere.
#[inline]
pub unsafe fn short<const SUBTRACT: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> u64 {
    // SAFETY: the chain ends after `len` limbs.
    unsafe { chain!(out, a, b, len, "0, 8, 16, 24",) }
}

/// Eight limbs a turn.
#[inline(never)]
pub unsafe fn unrolled<const SUBTRACT: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> u64 {
    // SAFETY: the chain ends after `len` limbs.
    unsafe {
        chain!(
            out,
            a,
            b,
            len,
            "0, 8, 16, 24, 32, 40, 48, 56",
            "lea {a}, [{a} + 64]",
            "lea {b}, [{b} + 64]",
            "lea {out}, [{out} + 64]",
            "jmp 2b",
        )
    }
}

/// Sixteen limbs a turn with AVX2. Each lane takes the carry that its neighbour makes. Passing one
/// on takes a limb of all ones, or of zeros in a difference, and such a block goes limb by limb.
#[target_feature(enable = "avx2")]
pub unsafe fn by_fours<const SUBTRACT: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> u64 {
    const BLOCK: usize = 16;
    // With the top bit flipped, a signed comparison orders unsigned limbs.
    let flip = _mm256_set1_epi64x(i64::MIN);
    let passing = _mm256_set1_epi64x(if SUBTRACT { i64::MIN } else { i64::MAX });
    // SAFETY: the blocks and the rest cover `0..len`, and read each limb before it is written.
    unsafe {
        let singly = |limbs: Range<usize>, carries: __m256i| {
            let mut carry = _mm256_cvtsi256_si32(carries) as u8 & 1;
            for i in limbs {
                let (step, mut limb) = (if SUBTRACT { _subborrow_u64 } else { _addcarry_u64 }, 0);
                carry = step(carry, *a.add(i), *b.add(i), &mut limb);
                out.add(i).write(limb);
            }
            i64::from(carry)
        };
        // Lane 0 is all ones if there is a carry into the next limb.
        let mut carries = _mm256_setzero_si256();
        let whole = len - len % BLOCK;
        for start in (0..whole).step_by(BLOCK) {
            let (mut limbs, mut last, mut passes) =
                ([flip; BLOCK / 4], carries, _mm256_setzero_si256());
            for (i, limbs) in limbs.iter_mut().enumerate() {
                let load =
                    |from: *const u64| from.add(start + 4 * i).cast::<__m256i>().read_unaligned();
                let (x, y) = (_mm256_xor_si256(load(a), flip), load(b));
                let result = if SUBTRACT { _mm256_sub_epi64(x, y) } else { _mm256_add_epi64(x, y) };
                let makes = if SUBTRACT {
                    _mm256_cmpgt_epi64(result, x)
                } else {
                    _mm256_cmpgt_epi64(x, result)
                };
                let turned = _mm256_permute4x64_epi64::<0b10_01_00_11>(makes);
                let (takes, plain) =
                    (_mm256_blend_epi32::<3>(turned, last), _mm256_xor_si256(result, flip));
                *limbs = if SUBTRACT {
                    _mm256_add_epi64(plain, takes)
                } else {
                    _mm256_sub_epi64(plain, takes)
                };
                (last, passes) =
                    (turned, _mm256_or_si256(passes, _mm256_cmpeq_epi64(result, passing)));
            }
            if _mm256_movemask_epi8(passes) == 0 {
                out.add(start).cast::<[__m256i; BLOCK / 4]>().write_unaligned(limbs);
                carries = last;
            } else {
                carries = _mm256_set1_epi64x(-singly(start..start + BLOCK, carries));
            }
        }
        singly(whole..len, carries) as u64
    }
}

/// Which of eight lanes receive a carry, given those that make one and those that pass one on.
/// One scalar addition ripples through the two masks. `carry` goes into lane 0, and out of lane 7.
#[inline]
pub fn ripple(makes: __mmask8, passes: __mmask8, carry: &mut u32) -> __mmask8 {
    let rippled = 2 * u32::from(makes) + u32::from(passes) + *carry;
    *carry = rippled >> 8;
    rippled as u8 ^ passes
}

/// `x + y + carry`, or `x - y - carry` if `SUBTRACT`, on eight limbs. Updates the carry.
#[inline]
#[target_feature(enable = "avx512f,avx512dq")]
fn eight_limbs<const SUBTRACT: bool>([x, y]: [__m512i; 2], carry: &mut u32) -> __m512i {
    let ones = _mm512_set1_epi64(-1);
    if SUBTRACT {
        let (makes, passes) = (_mm512_cmplt_epu64_mask(x, y), _mm512_cmpeq_epu64_mask(x, y));
        let difference = _mm512_sub_epi64(x, y);
        _mm512_mask_add_epi64(difference, ripple(makes, passes, carry), difference, ones)
    } else {
        let sum = _mm512_add_epi64(x, y);
        let (makes, passes) = (_mm512_cmplt_epu64_mask(sum, x), _mm512_cmpeq_epu64_mask(sum, ones));
        _mm512_mask_sub_epi64(sum, ripple(makes, passes, carry), sum, ones)
    }
}

/// Eight limbs at once.
#[target_feature(enable = "avx512f,avx512dq")]
pub unsafe fn vector<const SUBTRACT: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> u64 {
    /// From this length it pays to start the vectors of `out` at a cache line.
    const ALIGNED_LIMBS: usize = 256;
    // SAFETY: the four loops cover `0..len` in order, and read each limb before it is written.
    unsafe {
        let load = |i: usize| [a, b].map(|from| from.add(i).cast::<__m512i>().read_unaligned());
        let store = |i: usize, limbs| out.add(i).cast::<__m512i>().write_unaligned(limbs);
        let singly = |limbs: Range<usize>, mut carry: u8| {
            let step = if SUBTRACT { _subborrow_u64 } else { _addcarry_u64 };
            for i in limbs {
                let mut limb = 0;
                carry = step(carry, *a.add(i), *b.add(i), &mut limb);
                out.add(i).write(limb);
            }
            carry
        };
        let mut i = if len >= ALIGNED_LIMBS { (out.addr() / 8).wrapping_neg() % 8 } else { 0 };
        let mut carry = singly(0..i, 0).into();
        // Loads go first: one that follows a store to the same offset in another page must wait,
        // and operands whose length is a power of two tend to lie so.
        while i + 32 <= len {
            let operands = [load(i), load(i + 8), load(i + 16), load(i + 24)];
            for pair in operands {
                store(i, eight_limbs::<SUBTRACT>(pair, &mut carry));
                i += 8;
            }
        }
        while i + 8 <= len {
            store(i, eight_limbs::<SUBTRACT>(load(i), &mut carry));
            i += 8;
        }
        singly(i..len, carry as u8).into()
    }
}
