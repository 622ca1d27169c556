//! Decimal digits with SSE2, which every x86-64 has.

use std::arch::x86_64::*;

/// The ASCII digits of two numbers below 10^8. Each product divides all the fields at once.
#[inline]
pub fn sixteen_decimals([first, second]: [u64; 2]) -> [u8; 16] {
    // SAFETY: the target has SSE2, and any vector is 16 bytes.
    unsafe {
        let eights = _mm_set_epi64x(second as i64, first as i64);
        let high = _mm_srli_epi64::<45>(_mm_mul_epu32(eights, _mm_set1_epi64x(0xd1b7_1759)));
        let low = _mm_sub_epi64(eights, _mm_mul_epu32(high, _mm_set1_epi64x(10_000)));
        let fours = _mm_or_si128(high, _mm_slli_epi64::<32>(low));
        let high = _mm_srli_epi16::<3>(_mm_mulhi_epu16(fours, _mm_set1_epi16(5243)));
        let low = _mm_sub_epi16(fours, _mm_mullo_epi16(high, _mm_set1_epi16(100)));
        let twos = _mm_or_si128(high, _mm_slli_epi32::<16>(low));
        let tens = _mm_mulhi_epu16(twos, _mm_set1_epi16(6554));
        let excess = _mm_mullo_epi16(tens, _mm_set1_epi16((10 << 8) - 1));
        let digits = _mm_sub_epi16(_mm_slli_epi16::<8>(twos), excess);
        std::mem::transmute(_mm_or_si128(digits, _mm_set1_epi8(b'0' as i8)))
    }
}

#[inline]
fn load(bytes: [u8; 16]) -> __m128i {
    // SAFETY: any 16 bytes are a vector.
    unsafe { std::mem::transmute(bytes) }
}

/// The number that 16 ASCII digits spell.
#[inline]
pub fn read_sixteen(digits: [u8; 16]) -> u64 {
    // SAFETY: the target has SSE2.
    let eights = unsafe {
        let values = _mm_and_si128(load(digits), _mm_set1_epi8(0x0f));
        let twos = _mm_srli_epi16::<8>(_mm_mullo_epi16(values, _mm_set1_epi16(10 << 8 | 1)));
        let fours = _mm_madd_epi16(twos, _mm_set1_epi32(1 << 16 | 100));
        let fours = _mm_packs_epi32(fours, fours);
        _mm_cvtsi128_si64(_mm_madd_epi16(fours, _mm_set1_epi32(1 << 16 | 10_000))) as u64
    };
    (eights & 0xffff_ffff) * 100_000_000 + (eights >> 32)
}

/// How many of the bytes come before the first that is no decimal digit.
#[inline]
pub fn run_in_sixteen(text: [u8; 16]) -> usize {
    // SAFETY: the target has SSE2.
    let others = unsafe {
        let values = _mm_sub_epi8(load(text), _mm_set1_epi8(b'0' as i8));
        _mm_movemask_epi8(_mm_adds_epu8(values, _mm_set1_epi8(i8::MAX - 9)))
    };
    (others | 1 << 16).trailing_zeros() as usize
}
