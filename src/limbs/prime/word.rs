//! Primes of one word, by strong tests to bases that no composite of that size passes together.

use super::Sieve;
use crate::limbs::modular::OddWord;

const TINY_PRIMES: [u64; 15] = [3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53];
pub const LAST_TINY: u64 = TINY_PRIMES[TINY_PRIMES.len() - 1];
pub const TINY_PRODUCT: u64 = 3 * 5 * 7 * 11 * 13 * 17 * 19 * 23 * 29 * 31 * 37 * 41 * 43 * 47 * 53;

/// The first composite that passes to the bases 2, 7 and 61 (Jaeschke, 1993).
const SHORT_LIMIT: u64 = 4_759_123_141;
/// None below 2^64 passes to these and 2 (Sinclair, 2011, from Feitsma's list of pseudoprimes).
const LONG_BASES: [u64; 6] = [325, 9375, 28178, 450_775, 9_780_504, 1_795_265_022];

pub fn has_tiny_factor(n: u64) -> bool {
    TINY_PRIMES.iter().any(|&prime| n.is_multiple_of(prime))
}

pub fn is_prime_word(n: u64) -> bool {
    if n.is_multiple_of(2) {
        return n == 2;
    } else if n < Sieve::STORED_LIMIT {
        return Sieve::STORED.is_prime(n);
    }
    let others: &[u64] = if n < SHORT_LIMIT { &[7, 61] } else { &LONG_BASES };
    !has_tiny_factor(n) && [2].iter().chain(others).all(|&base| is_strong_probable_prime(n, base))
}

/// For an odd `n` above `base`.
fn is_strong_probable_prime(n: u64, base: u64) -> bool {
    let (ring, twos) = (OddWord::new(n), (n - 1).trailing_zeros());
    let (one, odd) = (ring.enter(1), n >> twos);
    let [mut power, _] = ring.raise([one, ring.enter(base)], odd, odd.ilog2() + 1);
    power == one
        || (0..twos).any(|_| {
            let was_minus_one = power == n - one;
            power = ring.mul(power, power);
            was_minus_one
        })
}
