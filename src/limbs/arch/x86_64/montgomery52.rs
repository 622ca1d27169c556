//! Montgomery's product with AVX-512 IFMA, as three schoolbook products on digits of 52 bits: the
//! operands', the low half of that with the inverse, and the high half of that with the modulus.
//! No column waits for a digit of the quotient, as it would in a reduction by rows.

use super::radix52::{self, Carries, Digits, Sums};
use crate::limbs::arch::{Level, level};
use std::arch::x86_64::*;

pub const DIGIT_BITS: usize = 52;
pub const DIGIT_MASK: u64 = radix52::DIGIT_MASK as u64;
/// The zeros on either side of a residue's digits.
pub const MARGIN: usize = 8;
/// So that no column overflows its lane.
pub const MOST_DIGITS: usize = 8 * radix52::MAX_BLOCKS;

/// The digits that a residue may use, and those of the radix, which fill whole blocks.
#[derive(Clone, Copy)]
pub struct Shape {
    used: usize,
    whole: usize,
}

impl Shape {
    pub fn new(used: usize) -> Self {
        assert!((1..=MOST_DIGITS).contains(&used) && level() == Level::Ifma);
        Self { used, whole: used.next_multiple_of(8) }
    }

    /// The words of a residue, with its margins.
    pub fn width(self) -> usize {
        self.whole + 2 * MARGIN
    }

    pub fn radix_bits(self) -> usize {
        DIGIT_BITS * self.whole
    }

    /// The quotient, then the operands' product, each with a margin above.
    pub fn scratch_len(self) -> usize {
        3 * self.whole + 2 * MARGIN
    }

    /// `acc = acc * other / 2^radix_bits` modulo the modulus, or its square with no `other`. The
    /// inverse is negated. `scratch` starts as zeros, and is kept for these products alone.
    #[inline]
    pub fn mul(
        self,
        acc: &mut [u64],
        other: Option<&[u64]>,
        [modulus, inverse]: [&[u64]; 2],
        scratch: &mut [u64],
    ) {
        let residues = [&*acc, other.unwrap_or(acc), modulus, inverse];
        assert!(residues.iter().all(|residue| residue.len() == self.width()));
        assert!(scratch.len() == self.scratch_len());
        // SAFETY: a shape exists only on a CPU with IFMA, and the lengths are its own.
        unsafe { self.product(acc, other, modulus, inverse, scratch) }
    }

    #[target_feature(enable = "avx512f,avx512dq,avx512ifma")]
    unsafe fn product(
        self,
        acc: &mut [u64],
        other: Option<&[u64]>,
        modulus: &[u64],
        inverse: &[u64],
        scratch: &mut [u64],
    ) {
        let Self { used, whole } = self;
        // SAFETY: every window and row lies within the digits or their margins. The product has
        // `2 * whole` digits and a margin, and the result's blocks start two digits into one margin
        // and end within the other.
        unsafe {
            let digits = |residue: &[u64], len| Digits::at(residue.as_ptr().add(MARGIN), len);
            let quotient = scratch.as_mut_ptr();
            let product = quotient.add(whole + MARGIN);
            let store = |to: *mut u64, block| _mm512_storeu_si512(to.cast(), block);

            let (a, mut carries) = (digits(acc, used), Carries::none());
            for column in (0..2 * used).step_by(8) {
                let sums = match other {
                    Some(b) => Sums::of_product(a, digits(b, used), column),
                    None => Sums::of_square(a, column),
                };
                store(product.add(column), carries.settle(sums));
            }

            let (low, mut carries) = (Digits::at(product, whole), Carries::none());
            for column in (0..whole).step_by(8) {
                let sums = Sums::of_product(digits(inverse, whole), low, column);
                store(quotient.add(column), carries.settle(sums));
            }

            // The low half of the sum is a multiple of the radix, so what it carries is its top
            // column rounded up. That column takes high halves from the one below.
            let (quotient, mut carries) = (Digits::at(quotient, whole), Carries::none());
            let result = acc.as_mut_ptr().add(MARGIN);
            let (mut rounding, mut kept) = (_mm512_maskz_set1_epi64(2, DIGIT_MASK as i64), 0xfc);
            for column in (whole - 2..whole + used).step_by(8) {
                let addend = _mm512_loadu_si512(product.add(column).cast());
                let sums = Sums::of_product(digits(modulus, used), quotient, column);
                let block = carries.settle(sums.plus_digits(_mm512_add_epi64(addend, rounding)));
                let at = column as isize - whole as isize;
                store(result.offset(at), _mm512_maskz_mov_epi64(kept, block));
                (rounding, kept) = (_mm512_setzero_si512(), 0xff);
            }
        }
    }
}
