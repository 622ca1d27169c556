//! Products with one limb. The two lanes of an SSE2 vector multiply a digit by the limb's two
//! digits. Each function has the contract of its namesake in `portable`.

use crate::limbs::arch::portable;
use std::arch::asm;
use std::arch::x86::*;
use std::mem::transmute;

/// A product with a limb, part of the way along the other factor.
struct Row {
    /// The limb, a digit to a lane.
    word: __m128i,
    /// Four digits: the last result, two that go into the next, and one for the result after it.
    sums: __m128i,
}

impl Row {
    /// Starts with a limb and a digit to add.
    #[inline]
    #[target_feature(enable = "sse2")]
    fn new(word: u64, carry: u64, digit: u32) -> Self {
        Self {
            word: _mm_set_epi32(0, (word >> 32) as i32, 0, word as i32),
            sums: _mm_set_epi32((carry >> 32) as i32, carry as i32, digit as i32, 0),
        }
    }

    /// Adds the product with the next `digit`, and `above` one place higher. Returns the next digit
    /// of the result. A lane holds a product and two digits, so it cannot overflow.
    #[inline]
    #[target_feature(enable = "sse2")]
    fn step<const COMPLEMENT: bool>(&mut self, digit: u32, above: u32) -> u32 {
        let digit =
            _mm_xor_si128(_mm_set1_epi32(digit as i32), _mm_set1_epi32(-i32::from(COMPLEMENT)));
        // SAFETY: it touches only registers. The compiler would reorder the sums, and lengthen the
        // chain from one step to the next.
        unsafe {
            asm!(
                "pmuludq {product}, {word}",
                "movdqa {upper}, {sums}",
                "punpckhdq {upper}, {zero}",
                "punpckldq {sums}, {above}",
                "paddq {product}, {upper}",
                "pshufd {sums}, {sums}, 0xde",
                "paddq {sums}, {product}",
                sums = inout(xmm_reg) self.sums,
                product = inout(xmm_reg) digit => _,
                upper = out(xmm_reg) _,
                word = in(xmm_reg) self.word,
                above = in(xmm_reg) _mm_cvtsi32_si128(above as i32),
                zero = in(xmm_reg) _mm_setzero_si128(),
                options(pure, nomem, nostack, preserves_flags),
            );
        }
        _mm_cvtsi128_si32(self.sums) as u32
    }

    /// The limb above the last result.
    #[inline]
    fn high(self) -> u64 {
        // SAFETY: both types are plain bits of one size.
        let [low, high] = unsafe { transmute::<__m128i, [u64; 2]>(self.sums) };
        high + (low >> 32)
    }
}

#[inline]
pub unsafe fn mul_word(out: *mut u64, a: *const u64, len: usize, word: u64, carry: u64) -> u64 {
    let (out, a) = (out.cast::<u32>(), a.cast::<u32>());
    // SAFETY: the target has SSE2, and `len` limbs are twice as many digits.
    unsafe {
        let mut row = Row::new(word, carry, 0);
        for limb in 0..len {
            for i in [2 * limb, 2 * limb + 1] {
                out.add(i).write(row.step::<false>(*a.add(i), 0));
            }
        }
        row.high()
    }
}

#[inline]
pub unsafe fn accumulate<const SUBTRACT: bool>(acc: *mut u64, a: &[u64], word: u64) -> u64 {
    let Some(last) = a.len().checked_sub(1) else { return 0 };
    let (acc, a) = (acc.cast::<u32>(), a.as_ptr().cast::<u32>());
    // SAFETY: the target has SSE2, and no digit is beyond limb `last`.
    unsafe {
        // -a w = !a w + w - w B^len
        let mut row = Row::new(word, if SUBTRACT { word } else { 0 }, *acc);
        let mut step = |i: usize, above| acc.add(i).write(row.step::<SUBTRACT>(*a.add(i), above));
        for limb in 0..last {
            step(2 * limb, *acc.add(2 * limb + 1));
            step(2 * limb + 1, *acc.add(2 * limb + 2));
        }
        step(2 * last, *acc.add(2 * last + 1));
        step(2 * last + 1, 0);
        if SUBTRACT { word - row.high() } else { row.high() }
    }
}

#[inline(never)]
pub unsafe fn product(out: *mut u64, a: &[u64], b: &[u64]) {
    // SAFETY: the caller's contract is passed on.
    unsafe { portable::product_by_rows(out, a, b, mul_word, accumulate::<false>) }
}
