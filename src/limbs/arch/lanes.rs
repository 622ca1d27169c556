//! Arithmetic modulo a prime on several residues at once: what the transform needs from a CPU.
//!
//! The trait's own methods are forced inline, to be compiled with the instructions of
//! `Lanes::enter`.

use crate::limbs::wide::inverse;

/// Primes lie just below this power of two.
pub const PRIME_BITS: u32 = 50;
/// The most products that [`Lanes::dot`] sums.
pub const MAX_DOT_TERMS: usize = 7;
/// The most lanes in a vector.
pub const MAX_WIDTH: usize = 8;

/// A prime, and the constants for reducing by it.
#[derive(Clone, Copy)]
#[cfg_attr(not(loops = "x86_64"), allow(dead_code))]
pub struct Modulus {
    pub p: u64,
    /// `1 / p` modulo 2^64.
    pub(super) inverse: u64,
    /// The square of Montgomery's radix 2^52, modulo `p`.
    pub(super) radix_squared: u64,
    /// `1 / p`, to the nearest double.
    pub(super) reciprocal: f64,
}

impl Modulus {
    pub const fn new(p: u64) -> Self {
        // So near that a limb's top 14 bits, folded onto the others, leave less than `2p`.
        assert!(p % 2 == 1 && (1 << PRIME_BITS) - p < 1 << 35);
        let radix_squared = ((1 << 104) % p as u128) as u64;
        Self { p, inverse: inverse(p), radix_squared, reciprocal: 1.0 / p as f64 }
    }

    /// Lanes of doubles ask more: they fold by a product of half words, and need the reciprocal
    /// right to 2^-57.
    pub const fn suits_doubles(&self) -> bool {
        let unit = self.p as u128 * (self.reciprocal * (1u128 << 102) as f64) as u128;
        (1 << PRIME_BITS) - self.p < 1 << 32 && unit.abs_diff(1 << 102) < 1 << (102 - 57)
    }
}

/// Arithmetic modulo one prime. Having a value of the type proves that the CPU can do it.
///
/// Residues are reduced lazily (Harvey, "Faster arithmetic for number-theoretic transforms"), and
/// each is *tight*, *narrow* or *wide*: ranges that the implementation chooses, each inside the
/// next. Products are divided by a constant `R`, also of its choosing.
pub trait Lanes: Copy {
    /// How many residues a vector holds: a divisor of [`MAX_WIDTH`].
    const WIDTH: usize;
    /// Whether [`Lanes::radix4_twice`] is faster than its two halves.
    const INTERLEAVES: bool = false;
    /// A word in each lane. In memory it keeps its bits.
    type Vector: Copy;
    /// A vector made ready to multiply by.
    type Multiplier: Copy;

    /// The same lanes for another prime.
    fn with(self, modulus: &Modulus) -> Self;
    /// Runs `work` with the lanes' instructions enabled. Its inlining must be forced, as must that
    /// of all it calls that is longer than one instruction, or each operation becomes a call. Lanes
    /// that need more than the target's own instructions must override this.
    #[inline(never)]
    fn enter<T>(self, work: impl FnOnce(Self) -> T) -> T {
        work(self)
    }

    fn splat(self, word: u64) -> Self::Vector;
    fn load(self, words: &[u64], at: usize) -> Self::Vector;
    fn store(self, words: &mut [u64], at: usize, x: Self::Vector);
    /// Transposes a square of `WIDTH` rows. A row starts a stride after the one before.
    fn transpose(self, from: &[u64], from_stride: usize, to: &mut [u64], to_stride: usize);

    /// The narrow residues of any limbs.
    fn residues(self, limbs: Self::Vector) -> Self::Vector;
    /// Narrow residues as limbs below the prime.
    fn limbs(self, x: Self::Vector) -> Self::Vector;

    /// A wide residue as the integer below the prime, in a form that any prime's lanes can take.
    #[inline(always)]
    fn digit(self, x: Self::Vector) -> Self::Vector {
        self.limbs(self.narrow(x))
    }
    /// The narrow residue of a [`Lanes::digit`].
    #[inline(always)]
    fn digit_residues(self, digit: Self::Vector) -> Self::Vector {
        self.residues(digit)
    }
    /// A [`Lanes::digit`] as limbs.
    #[inline]
    fn digit_limbs(self, digit: Self::Vector) -> Self::Vector {
        digit
    }

    /// The wide sum of narrow residues.
    fn add(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;
    /// The wide difference of narrow residues.
    fn sub(self, x: Self::Vector, y: Self::Vector) -> Self::Vector;
    /// From wide to narrow.
    fn narrow(self, x: Self::Vector) -> Self::Vector;
    /// From narrow to tight.
    fn tighten(self, x: Self::Vector) -> Self::Vector;

    /// The tight `x R`, for a narrow `x`: multiplying by it is multiplying by `x`.
    fn scale(self, x: Self::Vector) -> Self::Vector;
    /// Prepares tight residues for [`Lanes::mul`].
    fn multiplier(self, x: Self::Vector) -> Self::Multiplier;
    /// The narrow `x y / R`, for a wide `x`.
    fn mul(self, x: Self::Vector, y: Self::Multiplier) -> Self::Vector;
    /// The narrow sum of `x[i] y[i] / R`, over at most [`MAX_DOT_TERMS`] terms. Each `x[i]` comes
    /// from [`Lanes::narrow`], and each `y[i]` from it, or from it and then [`Lanes::mul`].
    fn dot<const N: usize>(self, x: &[Self::Vector; N], y: &[Self::Vector; N]) -> Self::Vector;

    /// [`Lanes::dot`] twice, which lanes whose products take long can interleave.
    #[inline(always)]
    fn dot_twice<const N: usize>(
        self,
        x: &[Self::Vector; N],
        y: [&[Self::Vector; N]; 2],
    ) -> [Self::Vector; 2] {
        [self.dot(x, y[0]), self.dot(x, y[1])]
    }

    /// Cooley and Tukey's butterfly on wide residues, or Gentleman and Sande's on narrow ones if
    /// `INVERSE`.
    #[inline(always)]
    fn butterfly<const INVERSE: bool>(
        self,
        x: Self::Vector,
        y: Self::Vector,
        twiddle: Self::Multiplier,
    ) -> (Self::Vector, Self::Vector) {
        if INVERSE {
            return (self.narrow(self.add(x, y)), self.mul(self.sub(x, y), twiddle));
        }
        let (low, high) = (self.narrow(x), self.mul(y, twiddle));
        (self.add(low, high), self.sub(low, high))
    }

    /// Two layers of butterflies, with the twiddles of a block and of its halves. Lanes with bits
    /// to spare can reduce less often.
    #[inline(always)]
    fn radix4<const INVERSE: bool>(
        self,
        [a, b, c, d]: [Self::Vector; 4],
        [whole, low, high]: [Self::Multiplier; 3],
    ) -> [Self::Vector; 4] {
        if INVERSE {
            let ((a, b), (c, d)) =
                (self.butterfly::<true>(a, b, low), self.butterfly::<true>(c, d, high));
            let ((a, c), (b, d)) =
                (self.butterfly::<true>(a, c, whole), self.butterfly::<true>(b, d, whole));
            return [a, b, c, d];
        }
        let ((a, c), (b, d)) =
            (self.butterfly::<false>(a, c, whole), self.butterfly::<false>(b, d, whole));
        let ((a, b), (c, d)) =
            (self.butterfly::<false>(a, b, low), self.butterfly::<false>(c, d, high));
        [a, b, c, d]
    }

    /// [`Lanes::radix4`] twice. Lanes whose products take long can interleave the two.
    #[inline(always)]
    fn radix4_twice<const INVERSE: bool>(
        self,
        x: [[Self::Vector; 4]; 2],
        twiddles: [[Self::Multiplier; 3]; 2],
    ) -> [[Self::Vector; 4]; 2] {
        [self.radix4::<INVERSE>(x[0], twiddles[0]), self.radix4::<INVERSE>(x[1], twiddles[1])]
    }
}

/// Work that can be done with any lanes.
pub trait LaneWork {
    type Output;
    fn run<L: Lanes>(self, lanes: L) -> Self::Output;
}

/// One residue in a word, with Montgomery's product and `R` = 2^52. Tight is below `p`, narrow
/// below `2p` and wide below `4p`.
#[derive(Clone, Copy)]
pub struct Scalar(pub(super) Modulus);

impl Scalar {
    /// `x`, less `bound` if it is no smaller.
    #[inline]
    fn below(x: u64, bound: u64) -> u64 {
        let (less, borrow) = x.overflowing_sub(bound);
        std::hint::select_unpredictable(borrow, x, less)
    }

    /// `wide / 2^64`, at most `p` above its high limb, given `q = wide / p` modulo 2^64.
    #[inline]
    fn divide_by_radix(self, wide: u128, q: u64) -> u64 {
        (wide >> 64) as u64 + self.0.p - ((u128::from(q) * u128::from(self.0.p)) >> 64) as u64
    }
}

impl Lanes for Scalar {
    const WIDTH: usize = 1;
    type Vector = u64;
    /// `y 2^12`, and that over `p` modulo 2^64.
    type Multiplier = (u64, u64);

    fn with(self, modulus: &Modulus) -> Self {
        Self(*modulus)
    }

    #[inline]
    fn splat(self, word: u64) -> u64 {
        word
    }

    #[inline]
    fn load(self, words: &[u64], at: usize) -> u64 {
        words[at]
    }

    #[inline]
    fn store(self, words: &mut [u64], at: usize, x: u64) {
        words[at] = x;
    }

    #[inline]
    fn transpose(self, from: &[u64], _: usize, to: &mut [u64], _: usize) {
        to[0] = from[0];
    }

    #[inline]
    fn residues(self, limb: u64) -> u64 {
        limb - (limb >> PRIME_BITS) * self.0.p
    }

    #[inline]
    fn limbs(self, x: u64) -> u64 {
        self.tighten(x)
    }

    #[inline]
    fn add(self, x: u64, y: u64) -> u64 {
        x + y
    }

    #[inline]
    fn sub(self, x: u64, y: u64) -> u64 {
        x + 2 * self.0.p - y
    }

    #[inline]
    fn narrow(self, x: u64) -> u64 {
        Self::below(x, 2 * self.0.p)
    }

    #[inline]
    fn tighten(self, x: u64) -> u64 {
        Self::below(x, self.0.p)
    }

    #[inline]
    fn scale(self, x: u64) -> u64 {
        self.tighten(self.mul(x, self.multiplier(self.0.radix_squared)))
    }

    #[inline]
    fn multiplier(self, y: u64) -> (u64, u64) {
        (y << 12, (y << 12).wrapping_mul(self.0.inverse))
    }

    #[inline]
    fn mul(self, x: u64, (y, y_over_p): (u64, u64)) -> u64 {
        self.divide_by_radix(u128::from(x) * u128::from(y), x.wrapping_mul(y_over_p))
    }

    #[inline]
    fn dot<const N: usize>(self, x: &[u64; N], y: &[u64; N]) -> u64 {
        let sum: u128 = x.iter().zip(y).map(|(&x, &y)| u128::from(x << 12) * u128::from(y)).sum();
        // Each term gives less than `p`, so this is below `8p`.
        let total = self.divide_by_radix(sum, (sum as u64).wrapping_mul(self.0.inverse));
        self.narrow(Self::below(total, 4 * self.0.p))
    }
}
