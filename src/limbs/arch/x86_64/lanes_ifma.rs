//! Eight residues in an AVX-512 vector, multiplied with IFMA.
//!
//! Inlining is forced on what runs under `Lanes::enter`, to give it the instructions enabled there.

use crate::limbs::arch::lanes::{Lanes, Modulus, PRIME_BITS};
use std::arch::x86_64::*;

/// Montgomery's product with `R` = 2^52. Tight is below `p`, narrow below `2p`, and wide below
/// `4p`, which fits the multiplier's 52 bits.
#[derive(Clone, Copy)]
pub struct Ifma(Modulus);

impl Ifma {
    /// # Safety
    ///
    /// The CPU must have `Level::Ifma`.
    pub unsafe fn new(modulus: &Modulus) -> Self {
        Self(*modulus)
    }

    /// `x`, less `multiple * p` if it is no smaller.
    #[inline(always)]
    fn below(self, x: __m512i, multiple: u64) -> __m512i {
        proven!(_mm512_min_epu64(x, _mm512_sub_epi64(x, self.splat(multiple * self.0.p))))
    }

    /// `sum` plus the low 52 bits of `x y`.
    #[inline]
    fn plus_low(self, sum: __m512i, x: __m512i, y: __m512i) -> __m512i {
        proven!(_mm512_madd52lo_epu64(sum, x, y))
    }

    /// `sum` plus the high 52 bits of `x y`.
    #[inline]
    fn plus_high(self, sum: __m512i, x: __m512i, y: __m512i) -> __m512i {
        proven!(_mm512_madd52hi_epu64(sum, x, y))
    }

    /// `high - q p / R`: Montgomery's last step, where the low halves cancel.
    #[inline(always)]
    fn cancel(self, high: __m512i, q: __m512i) -> __m512i {
        proven!(_mm512_sub_epi64(high, self.plus_high(self.splat(0), q, self.splat(self.0.p))))
    }

    /// `x / p` modulo `R`.
    #[inline(always)]
    fn over_p(self, x: __m512i) -> __m512i {
        self.plus_low(self.splat(0), x, self.splat(self.0.inverse))
    }
}

impl Lanes for Ifma {
    const WIDTH: usize = 8;
    type Vector = __m512i;
    /// `y`, and `y / p` modulo `R`.
    type Multiplier = (__m512i, __m512i);

    fn with(self, modulus: &Modulus) -> Self {
        Self(*modulus)
    }

    #[inline]
    fn enter<T>(self, work: impl FnOnce(Self) -> T) -> T {
        #[target_feature(enable = "avx512f,avx512dq,avx512ifma,bmi2")]
        fn enabled<T>(lanes: Ifma, work: impl FnOnce(Ifma) -> T) -> T {
            work(lanes)
        }
        proven!(enabled(self, work))
    }

    #[inline]
    fn splat(self, word: u64) -> __m512i {
        proven!(_mm512_set1_epi64(word as i64))
    }

    #[inline]
    fn load(self, words: &[u64], at: usize) -> __m512i {
        // SAFETY: the slice is a vector long.
        unsafe { words[at..at + 8].as_ptr().cast::<__m512i>().read_unaligned() }
    }

    #[inline]
    fn store(self, words: &mut [u64], at: usize, x: __m512i) {
        // SAFETY: the slice is a vector long.
        unsafe { words[at..at + 8].as_mut_ptr().cast::<__m512i>().write_unaligned(x) }
    }

    #[inline(always)]
    fn transpose(self, from: &[u64], from_stride: usize, to: &mut [u64], to_stride: usize) {
        let mut rows = [self.splat(0); 8];
        for i in [0, 2, 4, 6] {
            let (x, y) = (self.load(from, i * from_stride), self.load(from, (i + 1) * from_stride));
            rows[i] = proven!(_mm512_unpacklo_epi64(x, y));
            rows[i + 1] = proven!(_mm512_unpackhi_epi64(x, y));
        }
        // Twice, the even pairs of words from two rows go to one, and the odd pairs to the other.
        for (i, j) in [(0, 2), (1, 3), (4, 6), (5, 7), (0, 4), (1, 5), (2, 6), (3, 7)] {
            let (x, y) = (rows[i], rows[j]);
            rows[i] = proven!(_mm512_shuffle_i64x2::<0b10_00_10_00>(x, y));
            rows[j] = proven!(_mm512_shuffle_i64x2::<0b11_01_11_01>(x, y));
        }
        for (i, &row) in rows.iter().enumerate() {
            self.store(to, i * to_stride, row);
        }
    }

    #[inline(always)]
    fn residues(self, limbs: __m512i) -> __m512i {
        let low = proven!(_mm512_and_si512(limbs, self.splat((1 << PRIME_BITS) - 1)));
        let high = proven!(_mm512_srli_epi64::<PRIME_BITS>(limbs));
        self.plus_low(low, high, self.splat((1 << PRIME_BITS) - self.0.p))
    }

    #[inline(always)]
    fn limbs(self, x: __m512i) -> __m512i {
        self.tighten(x)
    }

    #[inline]
    fn add(self, x: __m512i, y: __m512i) -> __m512i {
        proven!(_mm512_add_epi64(x, y))
    }

    #[inline(always)]
    fn sub(self, x: __m512i, y: __m512i) -> __m512i {
        proven!(_mm512_sub_epi64(self.add(x, self.splat(2 * self.0.p)), y))
    }

    #[inline(always)]
    fn narrow(self, x: __m512i) -> __m512i {
        self.below(x, 2)
    }

    #[inline(always)]
    fn tighten(self, x: __m512i) -> __m512i {
        self.below(x, 1)
    }

    #[inline(always)]
    fn scale(self, x: __m512i) -> __m512i {
        self.tighten(self.mul(x, self.multiplier(self.splat(self.0.radix_squared))))
    }

    #[inline(always)]
    fn multiplier(self, y: __m512i) -> Self::Multiplier {
        (y, self.over_p(y))
    }

    #[inline(always)]
    fn mul(self, x: __m512i, (y, y_over_p): Self::Multiplier) -> __m512i {
        let q = self.plus_low(self.splat(0), x, y_over_p);
        self.cancel(self.plus_high(self.splat(self.0.p), x, y), q)
    }

    #[inline(always)]
    fn dot<const N: usize>(self, x: &[__m512i; N], y: &[__m512i; N]) -> __m512i {
        let (mut low, mut high) = (self.splat(0), self.splat(self.0.p));
        for i in 0..N {
            (low, high) = (self.plus_low(low, x[i], y[i]), self.plus_high(high, x[i], y[i]));
        }
        let high = self.add(high, proven!(_mm512_srli_epi64::<52>(low)));
        // Each term gives less than `p`, so this is below `8p`.
        let total = self.cancel(high, self.over_p(low));
        self.narrow(self.below(total, 4))
    }
}
