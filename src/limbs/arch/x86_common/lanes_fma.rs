//! Four residues as doubles in an AVX2 vector, multiplied with FMA (van der Hoeven, Lecerf and
//! Quintin, "Modular SIMD arithmetic in Mathemagix").
//!
//! The results are exact. Only the estimate of a quotient is inexact: two roundings of at most
//! 2^-53 each and the reciprocal's 2^-57, before a rounding to the nearest integer. With
//! `p < 2^50`, a product `x y` so leaves a residue of at most `p / 2 + 0.26 |x y| / p`, and all
//! else is arithmetic on integers below 2^53.
//!
//! Inlining is forced on what runs under `Lanes::enter`, to give it the instructions enabled there.

use super::intrinsics::*;
use crate::limbs::arch::lanes::{LaneWork, Lanes, Modulus, PRIME_BITS};
use crate::system::fpu;

/// The double whose low bits count in ones.
const ONES: f64 = (1u64 << 52) as f64;

/// A double whose low bits count in units of 2^51, and still do after a dot product is added: that
/// has 7 terms under `0.3 p^2`. What the terms leave is under `7 * 2^50`, and `0.8 p` more is exact.
const ANCHOR: f64 = (3u128 << 102) as f64;

const NEAREST: i32 = _MM_FROUND_TO_NEAREST_INT | _MM_FROUND_NO_EXC;

/// `y`, and `y / p`, from which a product's quotient follows without waiting for the product.
type Multiplier = (__m256d, __m256d);

/// Does `work` with these lanes.
///
/// # Safety
///
/// The CPU must have `Level::Avx2`.
#[inline]
pub unsafe fn with_fma_lanes<W: LaneWork>(modulus: &Modulus, work: W) -> W::Output {
    let lanes = Fma(*modulus);
    // The estimates are inexact, which a host may trap.
    fpu::in_default_state(|| work.run(lanes))
}

/// Signed residues, with `R` = 1. Tight is hardly over `p / 2` in size, narrow `2p` and wide `4p`.
#[derive(Clone, Copy)]
struct Fma(Modulus);

impl Fma {
    #[inline]
    fn splat_double(self, x: f64) -> __m256d {
        proven!(_mm256_set1_pd(x))
    }

    /// Several products, a step of each at a time: the CPU looks too short a way ahead to overlap
    /// whole ones.
    #[inline(always)]
    fn products<const N: usize>(self, mut x: [__m256d; N], y: [Multiplier; N]) -> [__m256d; N] {
        let (mut quotients, mut rounded) = (x, x);
        for i in 0..N {
            quotients[i] = proven!(_mm256_mul_pd(x[i], y[i].1));
            rounded[i] = proven!(_mm256_mul_pd(x[i], y[i].0));
        }
        for i in 0..N {
            quotients[i] = proven!(_mm256_round_pd::<NEAREST>(quotients[i]));
            x[i] = proven!(_mm256_fmsub_pd(x[i], y[i].0, rounded[i]));
        }
        for i in 0..N {
            rounded[i] = proven!(_mm256_fnmadd_pd(quotients[i], self.prime(), rounded[i]));
        }
        for i in 0..N {
            x[i] = self.add(rounded[i], x[i]);
        }
        x
    }

    /// Several dot products, interleaved as in `products`. The sum beside `ANCHOR` keeps each
    /// term's leading part, and `low` takes the rest.
    #[inline(always)]
    fn dots<const N: usize, const K: usize>(
        self,
        x: &[__m256d; N],
        y: [&[__m256d; N]; K],
    ) -> [__m256d; K] {
        let anchor = self.splat_double(ANCHOR);
        let (mut high, mut low) = ([anchor; K], [anchor; K]);
        for (i, &x) in x.iter().enumerate() {
            for k in 0..K {
                let next = proven!(_mm256_fmadd_pd(x, y[k][i], high[k]));
                let rest = proven!(_mm256_fmsub_pd(x, y[k][i], self.sub(next, high[k])));
                (high[k], low[k]) = (next, if i == 0 { rest } else { self.add(low[k], rest) });
            }
        }
        for k in 0..K {
            low[k] = self.add(self.narrow(self.sub(high[k], anchor)), low[k]);
        }
        for low in &mut low {
            *low = self.narrow(*low);
        }
        low
    }

    #[inline(always)]
    fn apart(self, x: __m256d, y: __m256d) -> (__m256d, __m256d) {
        (self.add(x, y), self.sub(x, y))
    }

    #[inline]
    fn prime(self) -> __m256d {
        self.splat_double(self.0.p as i64 as f64)
    }
}

impl Lanes for Fma {
    const WIDTH: usize = 4;
    // 32-bit x86 has too few registers.
    const INTERLEAVES: bool = cfg!(target_arch = "x86_64");
    type Vector = __m256d;
    type Multiplier = Multiplier;

    fn with(self, modulus: &Modulus) -> Self {
        Self(*modulus)
    }

    #[inline]
    fn enter<T>(self, work: impl FnOnce(Self) -> T) -> T {
        #[target_feature(enable = "avx2,fma,bmi2")]
        fn enabled<T>(lanes: Fma, work: impl FnOnce(Fma) -> T) -> T {
            work(lanes)
        }
        proven!(enabled(self, work))
    }

    #[inline]
    fn splat(self, word: u64) -> __m256d {
        self.splat_double(f64::from_bits(word))
    }

    #[inline]
    fn load(self, words: &[u64], at: usize) -> __m256d {
        // SAFETY: the slice is a vector long.
        unsafe { words[at..at + 4].as_ptr().cast::<__m256d>().read_unaligned() }
    }

    #[inline]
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
        // A limb's top bits count in units of 2^50, which is only a little over the prime.
        let ones = self.splat_double(ONES);
        let folded = proven!({
            let limbs = _mm256_castpd_si256(limbs);
            let excess = _mm256_set1_epi64x((1 << PRIME_BITS) - self.0.p as i64);
            let top = _mm256_mul_epu32(_mm256_srli_epi64::<{ PRIME_BITS as i32 }>(limbs), excess);
            let low = _mm256_and_si256(limbs, _mm256_set1_epi64x((1 << PRIME_BITS) - 1));
            _mm256_or_pd(_mm256_castsi256_pd(_mm256_add_epi64(low, top)), ones)
        });
        self.sub(folded, ones)
    }

    #[inline(always)]
    fn limbs(self, x: __m256d) -> __m256d {
        self.digit_limbs(self.digit(x))
    }

    /// It stays a double.
    #[inline(always)]
    fn digit(self, x: __m256d) -> __m256d {
        let x = self.tighten(x);
        let negative = proven!(_mm256_cmp_pd::<_CMP_LT_OQ>(x, self.splat(0)));
        self.add(x, proven!(_mm256_and_pd(negative, self.prime())))
    }

    #[inline]
    fn digit_residues(self, digit: __m256d) -> __m256d {
        digit
    }

    #[inline(always)]
    fn digit_limbs(self, digit: __m256d) -> __m256d {
        let ones = self.splat_double(ONES);
        proven!(_mm256_xor_pd(self.add(digit, ones), ones))
    }

    #[inline]
    fn add(self, x: __m256d, y: __m256d) -> __m256d {
        proven!(_mm256_add_pd(x, y))
    }

    #[inline]
    fn sub(self, x: __m256d, y: __m256d) -> __m256d {
        proven!(_mm256_sub_pd(x, y))
    }

    /// Takes off the multiple of `p` nearest to `x`, so the result is even tight.
    #[inline(always)]
    fn narrow(self, x: __m256d) -> __m256d {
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
    fn multiplier(self, y: __m256d) -> Multiplier {
        (y, proven!(_mm256_mul_pd(y, self.splat_double(self.0.reciprocal))))
    }

    #[inline(always)]
    fn mul(self, x: __m256d, y: Multiplier) -> __m256d {
        self.products([x], [y])[0]
    }

    #[inline(always)]
    fn dot<const N: usize>(self, x: &[__m256d; N], y: &[__m256d; N]) -> __m256d {
        self.dots(x, [y])[0]
    }

    #[inline(always)]
    fn dot_twice<const N: usize>(self, x: &[__m256d; N], y: [&[__m256d; N]; 2]) -> [__m256d; 2] {
        self.dots(x, y)
    }

    /// A product with a tight twiddle leaves at most `p / 2 + 0.13 |x|`. So going down, inputs of
    /// `4p` give at most `5.1p` on the way and `2.7p` at the end. Going up, inputs of `2p` give
    /// sums of at most `8p`, which are still exact, and `1.6p` at the end.
    #[inline(always)]
    fn radix4<const INVERSE: bool>(
        self,
        [a, b, c, d]: [__m256d; 4],
        [whole, low, high]: [Multiplier; 3],
    ) -> [__m256d; 4] {
        if INVERSE {
            let ((a, b), (c, d)) = (self.apart(a, b), self.apart(c, d));
            let ((a, c), (b, d)) =
                (self.apart(a, c), self.apart(self.mul(b, low), self.mul(d, high)));
            return [self.narrow(a), self.narrow(b), self.mul(c, whole), self.mul(d, whole)];
        }
        let ((b, d), (a, c)) =
            (self.apart(b, self.mul(d, whole)), self.apart(self.narrow(a), self.mul(c, whole)));
        let ((a, b), (c, d)) = (self.apart(a, self.mul(b, low)), self.apart(c, self.mul(d, high)));
        [a, b, c, d]
    }

    #[inline(always)]
    fn radix4_twice<const INVERSE: bool>(
        self,
        [[a, b, c, d], [e, f, g, h]]: [[__m256d; 4]; 2],
        [v, w]: [[Multiplier; 3]; 2],
    ) -> [[__m256d; 4]; 2] {
        if INVERSE {
            let ((a, b), (c, d), (e, f), (g, h)) =
                (self.apart(a, b), self.apart(c, d), self.apart(e, f), self.apart(g, h));
            let [b, d, f, h] = self.products([b, d, f, h], [v[1], v[2], w[1], w[2]]);
            let ((a, c), (e, g)) = (self.apart(a, c), self.apart(e, g));
            let [c, g] = self.products([c, g], [v[0], w[0]]);
            let ((b, d), (f, h)) = (self.apart(b, d), self.apart(f, h));
            let [d, h] = self.products([d, h], [v[0], w[0]]);
            return [
                [self.narrow(a), self.narrow(b), c, d],
                [self.narrow(e), self.narrow(f), g, h],
            ];
        }
        let [d, h, c, g] = self.products([d, h, c, g], [v[0], w[0], v[0], w[0]]);
        let ((b, d), (f, h)) = (self.apart(b, d), self.apart(f, h));
        let [b, d, f, h] = self.products([b, d, f, h], [v[1], v[2], w[1], w[2]]);
        let ((a, c), (e, g)) = (self.apart(self.narrow(a), c), self.apart(self.narrow(e), g));
        let ((a, b), (c, d), (e, f), (g, h)) =
            (self.apart(a, b), self.apart(c, d), self.apart(e, f), self.apart(g, h));
        [[a, b, c, d], [e, f, g, h]]
    }
}
