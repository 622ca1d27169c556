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
