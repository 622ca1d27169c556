//! Ruling out powers by their remainders, in one pass over the limbs.

use crate::limbs;
use crate::value::Integer;

/// Two words that are products of small primes. The remainder by the first takes only additions.
const MODULI: [(u64, &[u32]); 2] = [
    (u64::MAX, &[3, 5, 17, 257, 641, 65537, 6_700_417]),
    (
        7 * 11 * 13 * 19 * 23 * 29 * 31 * 37 * 41 * 43 * 47 * 53,
        &[7, 11, 13, 19, 23, 29, 31, 37, 41, 43, 47, 53],
    ),
];

/// Euler's criterion.
fn is_residue(n: u64, prime: u64, degree: u64) -> bool {
    let (mut base, mut exponent) = (n % prime, (prime - 1) / limbs::gcd_word(degree, prime - 1));
    let mut power = 1;
    while exponent > 0 && base > 1 {
        power = if exponent % 2 == 1 { power * base % prime } else { power };
        (base, exponent) = (base * base % prime, exponent / 2);
    }
    power == 1
}

/// False if a natural number is no power of that degree. `remainder` gives it modulo a word.
pub fn may_be_power(degree: u64, remainder: impl Fn(u64) -> u64) -> bool {
    MODULI.iter().all(|&(modulus, primes)| {
        let n = remainder(modulus);
        primes.iter().all(|&prime| is_residue(n, prime.into(), degree))
    })
}

/// Whether a square can have these lowest six bits, as under a fifth of numbers do.
#[inline(always)]
pub fn ends_like_square(n: u64) -> bool {
    /// Bit `i` is set if `i` is a square modulo 64.
    const SQUARES: u64 = 0x0202_0212_0203_0213;
    SQUARES >> (n % 64) & 1 == 1
}

#[inline(always)]
pub fn is_square_word(n: u64) -> bool {
    ends_like_square(n) && limbs::sqrt_word(n).pow(2) == n
}

/// Whether `n` is a square modulo `MODULUS`, which is at most 128.
#[inline(always)]
fn is_square_modulo<const MODULUS: u64>(n: u64) -> bool {
    let squares = const {
        let (mut squares, mut root) = (0u128, 0);
        while root < MODULUS {
            squares |= 1 << (root * root % MODULUS);
            root += 1;
        }
        squares
    };
    squares >> (n % MODULUS) & 1 == 1
}

/// A word that is congruent to `n` modulo 2^48 - 1, which divides `B^3 - 1`.
fn folded_to_48_bits(n: &[u64]) -> u64 {
    const MASK: u64 = (1 << 48) - 1;
    let (mut sums, (triples, rest)) = ([0u128; 3], n.as_chunks::<3>());
    let mut add = |limbs: &[u64]| {
        sums.iter_mut().zip(limbs).for_each(|(sum, &limb)| *sum += u128::from(limb))
    };
    triples.iter().for_each(|triple| add(triple));
    add(rest);
    let fold = |sum: u128| (sum as u64 & MASK) + ((sum >> 48) as u64 & MASK) + (sum >> 96) as u64;
    fold(sums[0]) + fold(sums[1] << 16) + fold(sums[2] << 32)
}

/// Whether `n` is a square modulo each of some small numbers. One in 45 others gets through the
/// first pass, and one in 190 of those through the second.
fn has_square_residues(n: &[u64]) -> bool {
    macro_rules! modulo_each {
        ($residue:expr; $($modulus:literal)+) => {{
            let residue = $residue;
            $(is_square_modulo::<$modulus>(residue))&+
        }};
    }
    modulo_each!(folded_to_48_bits(n); 63 65 17 97)
        && (n.len() <= 2
            || modulo_each!(limbs::rem_word(n, 11 * 19 * 23 * 29 * 31 * 37 * 41 * 43); 11 19 23 29 31 37 41 43))
}

impl Integer {
    /// The magnitude modulo a word that is not zero.
    pub fn residue(&self, modulus: u64) -> u64 {
        let magnitude = &*self.magnitude();
        if modulus != u64::MAX {
            return limbs::rem_word(magnitude, modulus);
        }
        let (high, low) = limbs::wide::split(magnitude.iter().map(|&limb| u128::from(limb)).sum());
        limbs::rem_word(&[low, high], modulus)
    }

    /// False if the magnitude is no square.
    #[inline]
    pub fn may_be_square(&self) -> bool {
        match *self.magnitude() {
            _ if !ends_like_square(self.low_limb()) => false,
            [word] => is_square_word(word),
            ref long => has_square_residues(long),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::limbs::testing::Operands;
    use crate::meter::Meter;

    #[test]
    fn every_power_passes_and_few_of_their_neighbours_do() {
        let (meter, mut random) = (&Meter::idle(), Operands::new(1));
        for degree in [2, 3, 5, 6] {
            let mut passed = 0;
            for len in (1..40).cycle().take(400) {
                let limbs: Vec<u64> = (0..=len).map(|_| random.edgy_word() | 1 << 40).collect();
                let power =
                    Integer::from_limbs(false, &limbs, meter).unwrap().pow(degree, meter).unwrap();
                assert!(may_be_power(degree, |modulus| power.residue(modulus)));
                assert!(degree % 2 == 1 || power.may_be_square());
                let beside =
                    power.add(&Integer::from_u64(random.word(), meter).unwrap(), meter).unwrap();
                passed += usize::from(may_be_power(degree, |modulus| beside.residue(modulus)));
            }
            assert!(passed < 10, "{passed} of degree {degree}");
        }
    }
}
