//! Binomial coefficients, for `k <= n - k`: chooses a method by the sizes of the two.

use super::factors::{FACTOR_WORK, Factors};
use crate::error::Result;
use crate::limbs::{self, prime::Sieve, wide};
use crate::memory;
use crate::meter::Meter;
use crate::system::fpu;
use crate::value::Integer;
use std::f64::consts::LOG2_E;
use std::hint::select_unpredictable;
use std::ops::Range;

/// Up to this `k`, dividing by its factorial is the quickest way.
const MOST_DIVIDED: u64 = 32;
/// Up to this `n / k`, it pays to go through all the primes up to `n`.
const MOST_SIEVED_RATIO: u64 = 16;

/// The odd parts of the factorials modulo 2^64, as far as every coefficient fits a word.
static ODD_FACTORIALS: [u64; 68] = {
    let (mut words, mut n) = ([1u64; _], 1);
    while n < words.len() {
        words[n] = words[n - 1].wrapping_mul((n >> n.trailing_zeros()) as u64);
        n += 1;
    }
    words
};

/// The factors of two in the coefficient: the carries in adding `k` to `n - k` (Kummer).
fn twos(n: u64, k: u64) -> u32 {
    k.count_ones() + (n - k).count_ones() - n.count_ones()
}

/// The coefficient for any `k <= n`, if `n` is so small that all of them fit a word.
#[inline]
pub fn binomial_word(n: u64, k: u64) -> Option<u64> {
    let odd = |n: u64| ODD_FACTORIALS.get(usize::try_from(n).ok()?).copied();
    let (top, bottom) = (odd(n)?, odd(k)?.wrapping_mul(odd(n - k)?));
    Some(top.wrapping_mul(wide::inverse(bottom)) << twos(n, k))
}

/// A lower bound on the coefficient's bits, within two or three, for `k >= 1`. It saturates.
pub fn binomial_bits(n: &Integer, k: u64) -> u64 {
    fpu::in_default_state(|| {
        // With x = k / n, it is at least x^-k (1 - x)^(k - n) / sqrt(8 k).
        let (k, log_k) = (k as f64, pxfm::f_log2(k as f64));
        let log_ratio = n.log2() - log_k;
        let x = pxfm::f_exp2(-log_ratio);
        let rest =
            if x < 1e-6 { LOG2_E * (1.0 - x) } else { pxfm::f_log2(1.0 - x) * (x - 1.0) / x };
        (k * (log_ratio + rest) * (1.0 - 1e-9) - (log_k + 3.0) / 2.0) as u64
    })
}

impl Integer {
    /// `self` choose `k`, where `2 k <= self`.
    pub fn binomial(&self, k: u64, meter: &Meter) -> Result<Self> {
        let falling = match self.to_u64() {
            _ if k <= 1 => return Ok(if k == 0 { Self::ONE } else { self.clone() }),
            Some(n) => match binomial_word(n, k) {
                Some(word) => return Self::from_u64(word, meter),
                None if k <= MOST_DIVIDED => Factors::product(64 * k, meter, |factors| {
                    (0..k).for_each(|i| factors.push(n - i));
                    Ok(())
                })?,
                None if n / k <= MOST_SIEVED_RATIO => return by_primes(n, k, meter),
                None => return by_cancelling(n, k, meter),
            },
            None => self.falling_factorial(k, meter)?,
        };
        falling.divide_exactly(&Self::factorial(k, meter)?, meter)
    }

    /// The product of `k >= 2` integers from `self` down. The two that are `i` from either end
    /// multiply to the product of the ends plus `i (k - 1 - i)`.
    fn falling_factorial(&self, k: u64, meter: &Meter) -> Result<Self> {
        fn pairs(ends: &Integer, k: u64, range: Range<u64>, meter: &Meter) -> Result<Integer> {
            let Range { start, end } = range;
            if end - start == 1 {
                meter.charge(ends.limb_count() + 8 * FACTOR_WORK)?;
                let more = Integer::from_wide(false, wide::product(start, k - 1 - start), meter)?;
                return ends.add(&more, meter);
            }
            let middle = start.midpoint(end);
            pairs(ends, k, start..middle, meter)?.mul(&pairs(ends, k, middle..end, meter)?, meter)
        }
        let less = |count| self.sub(&Self::from_u64(count, meter)?, meter);
        let product = pairs(&self.mul(&less(k - 1)?, meter)?, k, 0..k / 2, meter)?;
        if k % 2 == 1 { product.mul(&less(k / 2)?, meter) } else { Ok(product) }
    }
}

/// A prime divides the coefficient once for each of its powers modulo which `n` is less than `k`.
#[inline(never)]
fn by_primes(n: u64, k: u64, meter: &Meter) -> Result<Integer> {
    Sieve::with(n, meter, |sieve| {
        Factors::product(n, meter, |factors| {
            factors.push(1 << twos(n, k));
            for prime in sieve.odd_primes(3..=n / 2) {
                let (mut modulus, mut power) = (prime, 1);
                loop {
                    power *= select_unpredictable(n % modulus < k % modulus, prime, 1);
                    modulus = modulus.saturating_mul(prime);
                    if modulus > n {
                        break;
                    }
                }
                factors.push(power);
                meter.charge(FACTOR_WORK)?;
            }
            factors.push_primes(sieve, n - k + 1..=n, meter)
        })
    })
}

/// Divides the primes of `k!` out of the `k` numbers from `n` down, before multiplying them. Each
/// power of a prime has at least as many multiples among those as it has up to `k`.
#[inline(never)]
fn by_cancelling(n: u64, k: u64, meter: &Meter) -> Result<Integer> {
    limbs::with_scratch(memory::saturated(k), meter, |terms| {
        for (term, i) in terms.iter_mut().zip(0..) {
            *term = (n - i) >> (n - i).trailing_zeros();
            meter.charge(1)?;
        }
        Sieve::with(k, meter, |sieve| {
            for prime in sieve.odd_primes(3..=k) {
                let (inverse, mut power) = (wide::inverse(prime), prime);
                while power <= k {
                    let (first, step) = ((n % power) as usize, power as usize);
                    for run in terms.chunks_exact_mut(step) {
                        run[first] = run[first].wrapping_mul(inverse);
                        meter.charge(FACTOR_WORK)?;
                    }
                    power = power.saturating_mul(prime);
                }
            }
            Ok(())
        })?;
        // The coefficient is below (e n / k)^k.
        Factors::product(k * u64::from((n / k).ilog2() + 3), meter, |factors| {
            factors.push(1 << twos(n, k));
            terms.iter().try_for_each(|&term| {
                factors.push(term);
                meter.charge(FACTOR_WORK)
            })
        })
    })
}
