//! The sum of two shifted numbers in one pass of vectors, for floats.

use super::carry::{eight_limbs, turn};
use super::{Level, cpu};
use std::arch::x86_64::*;

/// A number, and the bits that it is shifted right by: from -63 to 64.
pub type Shifted<'a> = (&'a [u64], i32);

/// `out = a + b + carry`, or `a + !b + carry` if it `subtracts`, modulo their one length. Returns
/// false, with anything in `out`, for operands or a CPU that it does not suit.
#[inline]
pub fn shifted_sum(out: &mut [u64], a: Shifted, b: Shifted, subtracts: bool, carry: bool) -> bool {
    if [a.0.len(), b.0.len()] != [out.len(); 2] || out.len() <= 4 {
        return false;
    }
    let terms = [(a.0.as_ptr(), a.1), (b.0.as_ptr(), b.1)];
    // SAFETY: the CPU has the instructions, and the lengths are equal and over four.
    unsafe {
        match cpu::level() {
            Level::Ifma => by_eights(out, terms, subtracts, carry),
            Level::Adx | Level::Avx2 => return by_fours(out, terms, subtracts, carry),
            Level::Baseline => return false,
        }
    }
    true
}

/// For more than four limbs. Each lane takes the carry that its neighbour makes, so it returns false
/// where one may have to pass a carry on.
#[inline]
#[target_feature(enable = "avx2")]
unsafe fn by_fours(
    out: &mut [u64],
    terms: [(*const u64, i32); 2],
    subtracts: bool,
    carry: bool,
) -> bool {
    let splat = _mm256_set1_epi64x;
    let (ones, top, flip) = (splat(-1), splat(i64::MIN), splat(-i64::from(subtracts)));
    // A shift to the left is one to the right, from a limb before the first.
    let [a, b] = terms.map(|(start, bits)| {
        let (early, bits) = (i64::from(bits >> 31), i64::from(bits));
        (start.wrapping_offset(early as isize), splat(early), splat(bits - 64 * early))
    });
    let (last, out) = (out.len() - 4, out.as_mut_ptr());
    // Gives the lanes' carries, each moved up by one, and updates their greatest half limbs.
    let step = |at: usize, [is_first, is_last]: [bool; 2], carries, greatest: &mut __m256i| {
        let load = |(start, early, down): (*const u64, __m256i, __m256i)| {
            let (low, high) = (start.wrapping_add(at), start.wrapping_add(at + 1));
            let first_lanes = _mm256_blend_epi32::<0x03>(ones, _mm256_xor_si256(early, ones));
            let last_lanes = _mm256_blend_epi32::<0xc0>(ones, early);
            // SAFETY: only the lanes that hold limbs are read.
            let (low, high) = unsafe {
                (
                    _mm256_maskload_epi64(low.cast(), if is_first { first_lanes } else { ones }),
                    _mm256_maskload_epi64(high.cast(), if is_last { last_lanes } else { ones }),
                )
            };
            let up = _mm256_sub_epi64(splat(64), down);
            _mm256_or_si256(_mm256_srlv_epi64(low, down), _mm256_sllv_epi64(high, up))
        };
        let x = load(a);
        let sum = _mm256_add_epi64(x, _mm256_xor_si256(load(b), flip));
        // With the top bit flipped, a signed comparison orders unsigned limbs.
        let makes = _mm256_cmpgt_epi64(_mm256_xor_si256(x, top), _mm256_xor_si256(sum, top));
        let turned = turn(makes);
        let limbs = _mm256_sub_epi64(sum, _mm256_blend_epi32::<3>(turned, carries));
        // SAFETY: no step starts past the last four limbs.
        unsafe { _mm256_storeu_si256(out.add(at).cast(), limbs) };
        *greatest = _mm256_max_epu32(*greatest, sum);
        turned
    };
    let may_pass = |greatest| _mm256_movemask_epi8(_mm256_cmpeq_epi64(greatest, ones)) != 0;
    let (mut at, mut greatest) = (0, _mm256_setzero_si256());
    let mut carries = step(0, [true, false], splat(-i64::from(carry)), &mut greatest);
    // A short number's zeros come first.
    if may_pass(greatest) {
        return false;
    }
    while at + 4 < last {
        at += 4;
        carries = step(at, [false, false], carries, &mut greatest);
    }
    // The last step may go over some limbs again, so the carry into it is in another lane.
    let carry = _mm256_permutevar8x32_epi32(carries, _mm256_set1_epi32(2 * (last - at) as i32));
    step(last, [false, true], carry, &mut greatest);
    !may_pass(greatest)
}

// Out of line, its operands would go through memory.
#[inline]
#[target_feature(enable = "avx512f,avx512dq")]
unsafe fn by_eights(out: &mut [u64], terms: [(*const u64, i32); 2], subtracts: bool, carry: bool) {
    // A shift to the left is one to the right, from a limb before the first.
    let [a, b] = terms.map(|(start, bits)| {
        let (early, bits) =
            (u32::from(bits < 0), i64::from(if bits < 0 { bits + 64 } else { bits }));
        (
            start.wrapping_sub(early as usize),
            early,
            _mm512_set1_epi64(bits),
            _mm512_set1_epi64(64 - bits),
        )
    });
    let (flip, mut carry) = (_mm512_set1_epi64(-i64::from(subtracts)), u32::from(carry));
    // Bit `i` of `present` tells whether there is a limb at `at + i - 1`.
    let mut step = |at: usize, present: u32| {
        let load = |(start, early, down, up): (*const u64, u32, __m512i, __m512i)| {
            let (start, present) = (start.wrapping_add(at), present << early >> 1);
            // SAFETY: only the lanes that hold limbs are read.
            let (low, high) = unsafe {
                (
                    _mm512_maskz_loadu_epi64(present as u8, start.cast()),
                    _mm512_maskz_loadu_epi64((present >> 1) as u8, start.wrapping_add(1).cast()),
                )
            };
            _mm512_or_si512(_mm512_srlv_epi64(low, down), _mm512_sllv_epi64(high, up))
        };
        eight_limbs::<false>([load(a), _mm512_xor_si512(load(b), flip)], &mut carry)
    };
    let (len, out, mut at, mut present) = (out.len(), out.as_mut_ptr(), 0, !1);
    // SAFETY: the stores cover `0..len`, and the last is masked to it.
    unsafe {
        while at + 8 < len {
            out.add(at).cast::<__m512i>().write_unaligned(step(at, present));
            (at, present) = (at + 8, !0);
        }
        let last = (2 << (len - at)) - 1;
        _mm512_mask_storeu_epi64(out.add(at).cast(), (last >> 1) as u8, step(at, present & last));
    }
}
