//! The three primes, and their roots of unity.

use crate::limbs::arch::{MAX_WIDTH, Modulus, PRIME_BITS};

/// Each prime has a root of unity whose order is two to this power.
pub const MAX_DEPTH: usize = 25;

/// The three largest primes below 2^50 that have such a root.
pub static PRIMES: [Prime; 3] = [Prime::new(14), Prime::new(18), Prime::new(51)];

pub struct Prime {
    pub modulus: Modulus,
    /// The twiddles of the forward transform, and their inverses.
    pub roots: [Roots; 2],
}

/// Seeds of the sequence `w` of roots of unity in bit-reversed order: `w[0] = 1`,
/// `w[2i]^2 = w[i] = -w[2i + 1]^2`, and `w[i + j] = w[i] w[j]` when `i` and `j` share no bit.
pub struct Roots {
    /// `w[2^i]`, whose order is `2^(i + 2)`.
    pub powers: [u64; MAX_DEPTH - 1],
    /// `w[i]`.
    pub first: [u64; 4 * MAX_WIDTH],
}

const fn mul(x: u64, y: u64, p: u64) -> u64 {
    (x as u128 * y as u128 % p as u128) as u64
}

const fn pow(x: u64, exponent: u64, p: u64) -> u64 {
    match exponent {
        0 => 1,
        _ => mul(pow(mul(x, x, p), exponent / 2, p), if exponent % 2 == 1 { x } else { 1 }, p),
    }
}

impl Prime {
    /// The prime that is `gap` steps of `2^MAX_DEPTH` below `2^50 + 1`.
    const fn new(gap: u64) -> Self {
        let p = (1 << PRIME_BITS) - (gap << MAX_DEPTH) + 1;
        // The search ends only for a prime (Proth's theorem, as `p < 2^(2 MAX_DEPTH)`).
        let mut non_square = 2;
        while pow(non_square, p / 2, p) != p - 1 {
            non_square += 1;
        }
        let root = pow(non_square, p >> MAX_DEPTH, p);
        let roots = [Roots::new(root, p), Roots::new(pow(root, p - 2, p), p)];
        let modulus = Modulus::new(p);
        assert!(modulus.suits_doubles());
        Self { modulus, roots }
    }

    /// `1 / other` modulo this prime.
    pub const fn inverse_of(&self, other: &Self) -> u64 {
        pow(other.modulus.p, self.modulus.p - 2, self.modulus.p)
    }
}

impl Roots {
    const fn new(root: u64, p: u64) -> Self {
        let mut powers = [root; MAX_DEPTH - 1];
        let mut i = powers.len() - 1;
        while i > 0 {
            powers[i - 1] = mul(powers[i], powers[i], p);
            i -= 1;
        }
        let mut first = [1; 4 * MAX_WIDTH];
        let mut i = 1;
        while i < first.len() {
            first[i] = mul(first[i & (i - 1)], powers[i.trailing_zeros() as usize], p);
            i += 1;
        }
        Self { powers, first }
    }
}
