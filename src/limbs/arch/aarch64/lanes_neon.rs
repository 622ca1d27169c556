//! Residues as doubles in NEON vectors, multiplied with FMA. The method and its bounds are those of
//! `x86_common::lanes_fma`: with `p < 2^50`, a product `x y` leaves an exact residue of at most
//! `p / 2 + 0.63 |x y| / p`.

use crate::limbs::arch::lanes::{Lanes, Modulus};
use std::arch::aarch64::*;
use std::array::from_fn;

/// The registers in a vector.
const PARTS: usize = 2;

type Vector = [float64x2_t; PARTS];

/// Applies NEON intrinsics to each register of the named vectors.
macro_rules! each {
    (|$($x:ident),+| $intrinsics:expr) => {
        from_fn(
            |part| {
                $(let $x = $x[part];)+
                neon!($intrinsics)
            },
        )
    };
}

/// Signed residues, with `R` = 1. Tight is at most `0.51 p` in size, narrow `2p` and wide `4p`.
#[derive(Clone, Copy)]
pub struct Neon {
    prime: float64x2_t,
    reciprocal: float64x2_t,
}

impl Neon {
    #[inline]
    pub fn new(modulus: &Modulus) -> Self {
        let (prime, reciprocal) = (modulus.p as f64, modulus.reciprocal);
        neon!(Self { prime: vdupq_n_f64(prime), reciprocal: vdupq_n_f64(reciprocal) })
    }
}

impl Lanes for Neon {
    const WIDTH: usize = 2 * PARTS;
    type Vector = Vector;
    type Multiplier = Vector;

    #[inline]
    fn with(self, modulus: &Modulus) -> Self {
        Self::new(modulus)
    }

    #[inline]
    fn splat(self, word: u64) -> Vector {
        [neon!(vdupq_n_f64(f64::from_bits(word))); PARTS]
    }

    #[inline]
    fn load(self, words: &[u64], at: usize) -> Vector {
        // SAFETY: the slice is a vector long.
        unsafe { words[at..at + Self::WIDTH].as_ptr().cast::<Vector>().read_unaligned() }
    }

    #[inline]
    fn store(self, words: &mut [u64], at: usize, x: Vector) {
        // SAFETY: the slice is a vector long.
        unsafe { words[at..at + Self::WIDTH].as_mut_ptr().cast::<Vector>().write_unaligned(x) }
    }

    #[inline]
    fn transpose(self, from: &[u64], from_stride: usize, to: &mut [u64], to_stride: usize) {
        let row = |i: usize| self.load(from, i * from_stride);
        let rows: [[Vector; 2]; PARTS] = from_fn(|i| [row(2 * i), row(2 * i + 1)]);
        let pair = |i: usize, part: usize| (rows[i][0][part], rows[i][1][part]);
        for part in 0..PARTS {
            let pairs: [_; PARTS] = from_fn(|i| pair(i, part));
            let evens = pairs.map(|(x, y)| neon!(vzip1q_f64(x, y)));
            let odds = pairs.map(|(x, y)| neon!(vzip2q_f64(x, y)));
            self.store(to, 2 * part * to_stride, evens);
            self.store(to, (2 * part + 1) * to_stride, odds);
        }
    }

    /// Each half of a limb is exact as a double.
    #[inline]
    fn residues(self, limbs: Vector) -> Vector {
        let masked = |mask: u64| {
            each!(|limbs| vcvtq_f64_u64(vandq_u64(vreinterpretq_u64_f64(limbs), vdupq_n_u64(mask))))
        };
        self.add(self.narrow(masked(u64::MAX << 32)), masked(u64::MAX >> 32))
    }

    #[inline]
    fn limbs(self, x: Vector) -> Vector {
        let x = self.tighten(x);
        each!(|x| {
            let lift = vandq_u64(vcltzq_f64(x), vreinterpretq_u64_f64(self.prime));
            vreinterpretq_f64_u64(vcvtq_u64_f64(vaddq_f64(x, vreinterpretq_f64_u64(lift))))
        })
    }

    #[inline]
    fn add(self, x: Vector, y: Vector) -> Vector {
        each!(|x, y| vaddq_f64(x, y))
    }

    #[inline]
    fn sub(self, x: Vector, y: Vector) -> Vector {
        each!(|x, y| vsubq_f64(x, y))
    }

    /// Takes off the multiple of `p` nearest to `x`, so the result is even tight.
    #[inline]
    fn narrow(self, x: Vector) -> Vector {
        each!(|x| vfmsq_f64(x, vrndnq_f64(vmulq_f64(x, self.reciprocal)), self.prime))
    }

    #[inline]
    fn tighten(self, x: Vector) -> Vector {
        self.narrow(x)
    }

    #[inline]
    fn scale(self, x: Vector) -> Vector {
        self.tighten(x)
    }

    #[inline]
    fn multiplier(self, y: Vector) -> Vector {
        y
    }

    #[inline]
    fn mul(self, x: Vector, y: Vector) -> Vector {
        let rounded: Vector = each!(|x, y| vmulq_f64(x, y));
        self.sub(self.narrow(rounded), each!(|rounded, x, y| vfmsq_f64(rounded, x, y)))
    }

    #[inline]
    fn dot<const N: usize>(self, x: &[Vector; N], y: &[Vector; N]) -> Vector {
        // Each term is below `0.75 p`, so the sum stays exact.
        let mut sum = self.mul(y[0], x[0]);
        for i in 1..N {
            sum = self.add(sum, self.mul(y[i], x[i]));
        }
        self.narrow(sum)
    }
}
