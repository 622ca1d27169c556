//! Addition and subtraction. Each function has the contract of `portable::add_or_sub`.

use std::arch::asm;
use std::arch::x86_64::*;
use std::ops::Range;

/// Adds or subtracts `$len` limbs, at the byte offsets given, and looks for the end after each.
/// `$then` follows the last offset. Gives the carry or borrow.
macro_rules! chain {
    ($out:ident, $a:ident, $b:ident, $len:ident, $(from $first:ident,)? $offsets:literal, $($then:literal,)*) => {{
        let mut carry = $len as u64;
        asm!(
            "test {count}, {count}",
            // Unlike `bt`, this leaves the zero flag as it is on every processor.
            $(concat!("rcr {", stringify!($first), "}, 1"),)?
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
            $($first = inout(reg) $first => _,)?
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

/// A limb a turn, from a `first` carry of 0 or 1.
#[inline]
unsafe fn with_carry<const SUBTRACT: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
    first: u64,
) -> u64 {
    // SAFETY: the chain ends after `len` limbs.
    unsafe {
        chain!(
            out,
            a,
            b,
            len,
            from first,
            "0",
            "lea {a}, [{a} + 8]",
            "lea {b}, [{b} + 8]",
            "lea {out}, [{out} + 8]",
            "jmp 2b",
        )
    }
}

/// Moves each lane up by one, and the last to the bottom. Given the result of a comparison, the
/// intrinsic becomes four instructions.
#[inline]
#[target_feature(enable = "avx2")]
pub fn turn(mut lanes: __m256i) -> __m256i {
    // SAFETY: it only changes that register.
    unsafe {
        asm!("vpermq {0}, {0}, 0x93", inout(ymm_reg) lanes, options(pure, nomem, nostack, preserves_flags));
    }
    lanes
}

type Block = [__m256i; 4];

/// `x + y` or `x - y` on 16 limbs, where each lane takes the carry that its neighbour makes. Lane
/// 0 of `carries` is all ones for a carry into the first, and then out of the last. Gives nothing
/// if a lane may have to pass one on, which takes a limb of all ones, or of zeros in a difference.
#[inline]
#[target_feature(enable = "avx2")]
fn block<const SUBTRACT: bool>(mut x: Block, y: Block, carries: &mut __m256i) -> Option<Block> {
    // With the top bit flipped, a signed comparison orders unsigned limbs.
    let flip = _mm256_set1_epi64x(i64::MIN);
    let passing = _mm256_set1_epi64x(if SUBTRACT { 0 } else { -1 });
    let (mut last, mut extreme) = (*carries, passing);
    for i in 0..x.len() {
        let result =
            if SUBTRACT { _mm256_sub_epi64(x[i], y[i]) } else { _mm256_add_epi64(x[i], y[i]) };
        let (before, after) = (_mm256_xor_si256(x[i], flip), _mm256_xor_si256(result, flip));
        let makes = if SUBTRACT {
            _mm256_cmpgt_epi64(after, before)
        } else {
            _mm256_cmpgt_epi64(before, after)
        };
        let turned = turn(makes);
        let takes = _mm256_blend_epi32::<3>(turned, last);
        x[i] = if SUBTRACT {
            _mm256_add_epi64(result, takes)
        } else {
            _mm256_sub_epi64(result, takes)
        };
        // By half limbs, which AVX2 can order: that only adds false alarms.
        extreme = match (i, SUBTRACT) {
            (0, _) => result,
            (_, true) => _mm256_min_epu32(extreme, result),
            (_, false) => _mm256_max_epu32(extreme, result),
        };
        last = turned;
    }
    if _mm256_movemask_epi8(_mm256_cmpeq_epi64(extreme, passing)) != 0 {
        return None;
    }
    *carries = last;
    Some(x)
}

/// Sixteen limbs a turn with AVX2. What the vectors cannot do goes limb by limb.
#[target_feature(enable = "avx2")]
pub unsafe fn by_fours<const SUBTRACT: bool>(
    out: *mut u64,
    a: *const u64,
    b: *const u64,
    len: usize,
) -> u64 {
    // SAFETY: the parts cover `0..len` in order, and read each limb before it is written.
    unsafe {
        let singly = |limbs: Range<usize>, carries: __m256i| {
            let (at, carry) = (limbs.start, _mm256_cvtsi256_si32(carries) as u64 & 1);
            with_carry::<SUBTRACT>(out.add(at), a.add(at), b.add(at), limbs.len(), carry) as i64
        };
        // No vector of `out` straddles two cache lines.
        let mut at = len.min((out.addr() / 8).wrapping_neg() % 4);
        let mut carries = _mm256_set1_epi64x(-(short::<SUBTRACT>(out, a, b, at) as i64));
        while at + 16 <= len {
            let load = |from: *const u64| from.add(at).cast::<Block>().read_unaligned();
            match block::<SUBTRACT>(load(a), load(b), &mut carries) {
                Some(limbs) => out.add(at).cast::<Block>().write_unaligned(limbs),
                None => carries = _mm256_set1_epi64x(-singly(at..at + 16, carries)),
            }
            at += 16;
        }
        singly(at..len, carries) as u64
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
pub fn eight_limbs<const SUBTRACT: bool>([x, y]: [__m512i; 2], carry: &mut u32) -> __m512i {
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
