//! Two residues as integers in an SSE2 vector. Doubles estimate the quotient of a product by the
//! prime, and the remainder is small enough to work out modulo 2^64.

use super::vector::{Sse2, Vector};
use crate::limbs::arch::lanes::{LaneWork, Lanes, Modulus, PRIME_BITS};
use crate::system::fpu;
use std::arch::x86::*;

/// The double whose low bits count in ones.
const ONES: f64 = (1u64 << 52) as f64;

/// Does `work` with these lanes.
pub fn with_sse2_lanes<W: LaneWork>(modulus: &Modulus, work: W) -> W::Output {
    let lanes = Pairs(*modulus);
    // The estimates must round to nearest, and are inexact, which a host may trap.
    fpu::in_default_state(|| work.run(lanes))
}

/// Residues with `R` = 1. Tight is below `p`, narrow below `2p` and wide below `4p`.
#[derive(Clone, Copy)]
struct Pairs(Modulus);

/// Integers below 2^52 as doubles.
#[inline]
fn doubles(x: Sse2) -> __m128d {
    proven!(_mm_sub_pd(_mm_or_pd(_mm_castsi128_pd(x.0), _mm_set1_pd(ONES)), _mm_set1_pd(ONES)))
}

/// The integers nearest to `x y`, which is below 2^52, plus the bits of [`ONES`].
#[inline]
fn biased_product(x: __m128d, y: __m128d) -> Sse2 {
    Sse2(proven!(_mm_castpd_si128(_mm_add_pd(_mm_mul_pd(x, y), _mm_set1_pd(ONES)))))
}

/// `x y` modulo 2^64: the product of the low digits, and what goes a digit higher.
#[inline]
fn low_product(x: Sse2, y: Sse2) -> (Sse2, Sse2) {
    (x.mul(y), x.down().mul(y).add(x.mul(y.down())))
}

impl Pairs {
    #[inline]
    fn times_prime(self, multiple: u64) -> Sse2 {
        self.splat(self.0.p.wrapping_mul(multiple))
    }

    /// A [`low_product`] less `q p`, modulo 2^64.
    #[inline]
    fn remainder(self, (low, cross): (Sse2, Sse2), q: Sse2) -> Sse2 {
        let (taken_low, taken_cross) = low_product(q, self.times_prime(1));
        low.sub(taken_low).add(cross.sub(taken_cross).up())
    }

    /// `x`, less the multiple of `p` if it is no smaller.
    #[inline]
    fn below(self, x: Sse2, multiple: u64) -> Sse2 {
        let bound = self.times_prime(multiple);
        let less = x.sub(bound);
        let negative = proven!(_mm_srai_epi32::<31>(_mm_shuffle_epi32::<0b11_11_01_01>(less.0)));
        less.add(Sse2(proven!(_mm_and_si128(negative, bound.0))))
    }
}

impl Lanes for Pairs {
    const WIDTH: usize = 2;
    type Vector = Sse2;
    /// `y`, and `y / p`.
    type Multiplier = (Sse2, __m128d);

    fn with(self, modulus: &Modulus) -> Self {
        Self(*modulus)
    }

    #[inline]
    fn splat(self, word: u64) -> Sse2 {
        Sse2(proven!(_mm_set1_epi64x(word as i64)))
    }

    #[inline]
    fn load(self, words: &[u64], at: usize) -> Sse2 {
        // SAFETY: the slice is a vector long.
        unsafe { Sse2::load(words[at..at + 2].as_ptr().cast()) }
    }

    #[inline]
    fn store(self, words: &mut [u64], at: usize, x: Sse2) {
        // SAFETY: the slice is a vector long.
        unsafe { words[at..at + 2].as_mut_ptr().cast::<Sse2>().write_unaligned(x) }
    }

    #[inline]
    fn transpose(self, from: &[u64], from_stride: usize, to: &mut [u64], to_stride: usize) {
        let (a, b) = (self.load(from, 0).0, self.load(from, from_stride).0);
        self.store(to, 0, Sse2(proven!(_mm_unpacklo_epi64(a, b))));
        self.store(to, to_stride, Sse2(proven!(_mm_unpackhi_epi64(a, b))));
    }

    #[inline]
    fn residues(self, limbs: Sse2) -> Sse2 {
        let q = Sse2(proven!(_mm_srli_epi64::<{ PRIME_BITS as i32 }>(limbs.0)));
        self.remainder((limbs, self.splat(0)), q)
    }

    #[inline]
    fn limbs(self, x: Sse2) -> Sse2 {
        self.tighten(x)
    }

    #[inline]
    fn add(self, x: Sse2, y: Sse2) -> Sse2 {
        x.add(y)
    }

    #[inline]
    fn sub(self, x: Sse2, y: Sse2) -> Sse2 {
        x.add(self.times_prime(2)).sub(y)
    }

    #[inline]
    fn narrow(self, x: Sse2) -> Sse2 {
        self.below(x, 2)
    }

    #[inline]
    fn tighten(self, x: Sse2) -> Sse2 {
        self.below(x, 1)
    }

    #[inline]
    fn scale(self, x: Sse2) -> Sse2 {
        self.tighten(x)
    }

    #[inline]
    fn multiplier(self, y: Sse2) -> (Sse2, __m128d) {
        (y, proven!(_mm_div_pd(doubles(y), doubles(self.times_prime(1)))))
    }

    #[inline]
    fn mul(self, x: Sse2, (y, y_over_p): (Sse2, __m128d)) -> Sse2 {
        // The three roundings move the quotient by under 1/4, 1/4 and 1/2, so by under one.
        let q = biased_product(doubles(x), y_over_p);
        self.remainder(low_product(x, y), q).add(self.times_prime(ONES.to_bits() + 1))
    }

    #[inline]
    fn dot<const N: usize>(self, x: &[Sse2; N], y: &[Sse2; N]) -> Sse2 {
        let reciprocal = proven!(_mm_set1_pd(self.0.reciprocal));
        let [mut low, mut cross, mut q] = [self.splat(0); 3];
        for (&x, &y) in x.iter().zip(y) {
            let product = low_product(x, y);
            (low, cross) = (low.add(product.0), cross.add(product.1));
            q = q.add(biased_product(proven!(_mm_mul_pd(doubles(x), doubles(y))), reciprocal));
        }
        // Four roundings move each term's quotient by under two.
        let raise = self.times_prime((ONES.to_bits() + 2).wrapping_mul(N as u64));
        self.residues(self.remainder((low, cross), q).add(raise))
    }
}
