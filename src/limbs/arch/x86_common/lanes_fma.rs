//! Four residues as doubles in an AVX2 vector, multiplied with FMA (van der Hoeven, Lecerf and
//! Quintin, "Modular SIMD arithmetic in Mathemagix").
//!
//! The results are exact. Only the estimate of a quotient is inexact: two roundings of at most
//! 2^-52 each and the reciprocal's 2^-53, before a rounding to the nearest integer. With
//! `p < 2^50`, a product `x y` so leaves a residue of at most `p / 2 + 0.63 |x y| / p`, and all
//! else is arithmetic on integers below 2^53.

use super::intrinsics::*;
use crate::limbs::arch::lanes::{LaneWork, Lanes, Modulus};
use crate::system::fpu;

/// The double whose low bits count in ones.
const ONES: f64 = (1u64 << 52) as f64;
/// The double whose low bits count in units of 2^32.
const HALF_LIMBS: f64 = (1u128 << 84) as f64;

/// Does `work` with these lanes.
///
/// # Safety
///
/// The CPU must have `Level::Avx2`.
#[inline(always)]
pub unsafe fn with_fma_lanes<W: LaneWork>(modulus: &Modulus, work: W) -> W::Output {
    let lanes = Fma(*modulus);
    // The estimates are inexact, which a host may trap.
    fpu::in_default_state(|| work.run(lanes))
}

/// Signed residues, with `R` = 1. Tight is at most `0.51 p` in size, narrow `2p` and wide `4p`.
#[derive(Clone, Copy)]
struct Fma(Modulus);

impl Fma {
    #[inline(always)]
    fn splat_double(self, x: f64) -> __m256d {
        proven!(_mm256_set1_pd(x))
    }

    #[inline(always)]
    fn prime(self) -> __m256d {
        self.splat_double(self.0.p as i64 as f64)
    }
}

impl Lanes for Fma {
    const WIDTH: usize = 4;
    type Vector = __m256d;
    type Multiplier = __m256d;

    fn with(self, modulus: &Modulus) -> Self {
        Self(*modulus)
    }

    #[inline(always)]
    fn enter<T>(self, work: impl FnOnce(Self) -> T) -> T {
        #[target_feature(enable = "avx2,fma,bmi2")]
        fn enabled<T>(lanes: Fma, work: impl FnOnce(Fma) -> T) -> T {
            work(lanes)
        }
        proven!(enabled(self, work))
    }

    #[inline(always)]
    fn splat(self, word: u64) -> __m256d {
        self.splat_double(f64::from_bits(word))
    }

    #[inline(always)]
    fn load(self, words: &[u64], at: usize) -> __m256d {
        // SAFETY: the slice is a vector long.
        unsafe { words[at..at + 4].as_ptr().cast::<__m256d>().read_unaligned() }
    }

    #[inline(always)]
    fn store(self, words: &mut [u64], at: usize, x: __m256d) {
        // SAFETY: the slice is a vector long.
        unsafe { words[at..at + 4].as_mut_ptr().cast::<__m256d>().write_unaligned(x) }
    }

    #[inline(always)]
    fn transpose(self, from: &[u64], from_stride: usize, to: &mut [u64], to_stride: usize) {
        let (a, b) = (self.load(from, 0), self.load(from, from_stride));
        let (c, d) = (self.load(from, 2 * from_stride), self.load(from, 3 * from_stride));
        let evens = proven!((_mm256_unpacklo_pd(a, b), _mm256_unpacklo_pd(c, d)));
        let odds = proven!((_mm256_unpackhi_pd(a, b), _mm256_unpackhi_pd(c, d)));
        for (row, (x, y)) in [(0, evens), (1, odds)] {
            self.store(to, row * to_stride, proven!(_mm256_permute2f128_pd::<0x20>(x, y)));
            self.store(to, (row + 2) * to_stride, proven!(_mm256_permute2f128_pd::<0x31>(x, y)));
        }
    }

    #[inline(always)]
    fn residues(self, limbs: __m256d) -> __m256d {
        let (ones, half_limbs) = (self.splat_double(ONES), self.splat_double(HALF_LIMBS));
        let low = proven!(_mm256_and_pd(limbs, self.splat(u32::MAX.into())));
        let high =
            proven!(_mm256_castsi256_pd(_mm256_srli_epi64::<32>(_mm256_castpd_si256(limbs))));
        let low = self.sub(proven!(_mm256_or_pd(low, ones)), ones);
        let high = self.sub(proven!(_mm256_or_pd(high, half_limbs)), half_limbs);
        self.add(self.narrow(high), low)
    }

    #[inline(always)]
    fn limbs(self, x: __m256d) -> __m256d {
        let (x, ones) = (self.tighten(x), self.splat_double(ONES));
        let negative = proven!(_mm256_cmp_pd::<_CMP_LT_OQ>(x, self.splat(0)));
        let least = self.add(x, proven!(_mm256_and_pd(negative, self.prime())));
        proven!(_mm256_xor_pd(self.add(least, ones), ones))
    }

    #[inline(always)]
    fn add(self, x: __m256d, y: __m256d) -> __m256d {
        proven!(_mm256_add_pd(x, y))
    }

    #[inline(always)]
    fn sub(self, x: __m256d, y: __m256d) -> __m256d {
        proven!(_mm256_sub_pd(x, y))
    }

    /// Takes off the multiple of `p` nearest to `x`, so the result is even tight.
    #[inline(always)]
    fn narrow(self, x: __m256d) -> __m256d {
        const NEAREST: i32 = _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC;
        let estimate = proven!(_mm256_mul_pd(x, self.splat_double(self.0.reciprocal)));
        proven!(_mm256_fnmadd_pd(_mm256_round_pd::<NEAREST>(estimate), self.prime(), x))
    }

    #[inline(always)]
    fn tighten(self, x: __m256d) -> __m256d {
        self.narrow(x)
    }

    #[inline(always)]
    fn scale(self, x: __m256d) -> __m256d {
        self.tighten(x)
    }

    #[inline(always)]
    fn multiplier(self, y: __m256d) -> __m256d {
        y
    }

    #[inline(always)]
    fn mul(self, x: __m256d, y: __m256d) -> __m256d {
        let rounded = proven!(_mm256_mul_pd(x, y));
        self.add(self.narrow(rounded), proven!(_mm256_fmsub_pd(x, y, rounded)))
    }

    #[inline(always)]
    fn dot<const N: usize>(self, x: &[__m256d; N], y: &[__m256d; N]) -> __m256d {
        // Each term is below `0.75 p`, so the sum stays exact.
        let mut sum = self.mul(y[0], x[0]);
        for i in 1..N {
            sum = self.add(sum, self.mul(y[i], x[i]));
        }
        self.narrow(sum)
    }
}
