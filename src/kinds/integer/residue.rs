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
#[inline(never)]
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
