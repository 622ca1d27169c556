//! One residue in a signed word. A product's quotient by the prime is estimated in doubles, and its
//! remainder, being small, comes exactly from products that wrap.
//!
//! WebAssembly always rounds to nearest, so the estimate has three errors of 2^-53 each before it
//! is rounded to an integer. With `p < 2^50`, a product `x y` so leaves a residue of at most
//! `p / 2 + 0.38 |x y| / p`.

use crate::limbs::arch::lanes::{Lanes, Modulus, PRIME_BITS};

/// Signed residues, with `R` = 1. Tight is at most `0.51 p` in size, narrow `1.6 p` and wide
/// `3.2 p`.
#[derive(Clone, Copy)]
pub struct Estimated {
    p: i64,
    reciprocal: f64,
}

impl Estimated {
    pub fn new(modulus: &Modulus) -> Self {
        Self { p: modulus.p as i64, reciprocal: modulus.reciprocal }
    }
}

/// The integer nearest to `x`, where `|x| < 2^51`.
#[inline]
fn nearest(x: f64) -> i64 {
    /// The middle of the doubles whose low bits count in ones.
    const ONES: f64 = (3u64 << 51) as f64;
    (x + ONES).to_bits() as i64 - ONES.to_bits() as i64
}

impl Lanes for Estimated {
    const WIDTH: usize = 1;
    type Vector = i64;
    /// `y`, and `y / p`.
    type Multiplier = (i64, f64);

    fn with(self, modulus: &Modulus) -> Self {
        Self::new(modulus)
    }

    #[inline]
    fn splat(self, word: u64) -> i64 {
        word as i64
    }

    #[inline]
    fn load(self, words: &[u64], at: usize) -> i64 {
        words[at] as i64
    }

    #[inline]
    fn store(self, words: &mut [u64], at: usize, x: i64) {
        words[at] = x as u64;
    }

    #[inline]
    fn transpose(self, from: &[u64], _: usize, to: &mut [u64], _: usize) {
        to[0] = from[0];
    }

    #[inline]
    fn residues(self, limb: i64) -> i64 {
        (limb as u64 - (limb as u64 >> PRIME_BITS) * self.p as u64) as i64
    }

    #[inline]
    fn limbs(self, x: i64) -> i64 {
        let x = self.tighten(x);
        x + (x >> 63 & self.p)
    }

    #[inline]
    fn add(self, x: i64, y: i64) -> i64 {
        x + y
    }

    #[inline]
    fn sub(self, x: i64, y: i64) -> i64 {
        x - y
    }

    /// The prime is so near a power of two that a shift finds the quotient, and the result is even
    /// tight.
    #[inline]
    fn narrow(self, x: i64) -> i64 {
        x - ((x + (1 << (PRIME_BITS - 1))) >> PRIME_BITS) * self.p
    }

    #[inline]
    fn tighten(self, x: i64) -> i64 {
        self.narrow(x)
    }

    #[inline]
    fn scale(self, x: i64) -> i64 {
        self.tighten(x)
    }

    #[inline]
    fn multiplier(self, y: i64) -> (i64, f64) {
        (y, y as f64 * self.reciprocal)
    }

    #[inline]
    fn mul(self, x: i64, (y, y_over_p): (i64, f64)) -> i64 {
        x.wrapping_mul(y).wrapping_sub(nearest(x as f64 * y_over_p).wrapping_mul(self.p))
    }

    #[inline]
    fn dot<const N: usize>(self, x: &[i64; N], y: &[i64; N]) -> i64 {
        let (mut sum, mut estimate) = (x[0].wrapping_mul(y[0]), x[0] as f64 * y[0] as f64);
        for i in 1..N {
            sum = sum.wrapping_add(x[i].wrapping_mul(y[i]));
            estimate += x[i] as f64 * y[i] as f64;
        }
        // Each term is below `0.31 p^2`, so only half of the quotient is sure to suit `nearest`.
        // What it leaves is below `4p`.
        let half_quotient = nearest(estimate * (0.5 * self.reciprocal));
        self.narrow(sum.wrapping_sub(half_quotient.wrapping_mul(2 * self.p)))
    }
}
