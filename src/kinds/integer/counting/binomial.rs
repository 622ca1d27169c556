//! Binomial coefficients, for `k <= n - k`: chooses a method by the sizes of the two.

use super::factors::{FACTOR_WORK, Factors, runs_by_quotient};
use crate::error::Result;
use crate::limbs::{self, prime::Sieve, wide};
use crate::memory;
use crate::meter::Meter;
use crate::system::fpu;
use crate::value::Integer;
use std::f64::consts::LOG2_E;
use std::hint::select_unpredictable;
use std::iter::successors;
use std::ops::Range;

/// A coefficient that surely fits this many limbs, with at most this many factors, may be worked out
/// factor by factor.
const STEPPED_LIMBS: usize = 32;
const MOST_STEPS: usize = 200;
/// Up to this `n / k`, it pays to go through all the primes up to `n`.
const MOST_SIEVED_RATIO: u64 = 16;
/// Up to this many pairs of long factors are multiplied one after another.
const CHAIN_PAIRS: u64 = 8;

/// The odd parts of the factorials modulo 2^128, as far as every coefficient is less than that.
static ODD_FACTORIALS: [u128; 132] = {
    let (mut pairs, mut n) = ([1u128; _], 1);
    while n < pairs.len() {
        pairs[n] = pairs[n - 1].wrapping_mul((n >> n.trailing_zeros()) as u128);
        n += 1;
    }
    pairs
};

/// The integers from 1 up, in runs whose odd parts' product fits a word. For each, the product of its
/// run as far as itself, and the run's last.
static DIVISORS: [(u64, u64); MOST_STEPS + 1] = {
    let (mut rows, mut first, mut k) = ([(1u64, 0); _], 1, 1);
    while k < rows.len() {
        let odd = (k >> k.trailing_zeros()) as u64;
        (rows[k].0, first) = match rows[k - 1].0.checked_mul(odd) {
            Some(word) => (word, first),
            None => (odd, k),
        };
        let mut member = first;
        while member <= k {
            rows[member].1 = k as u64;
            member += 1;
        }
        k += 1;
    }
    rows
};

/// The factors of two in the coefficient: the carries in adding `k` to `n - k` (Kummer).
fn twos(n: u64, k: u64) -> u32 {
    k.count_ones() + (n - k).count_ones() - n.count_ones()
}

/// The coefficient for any `k <= n`, if it plainly fits two limbs. Its odd part is then a quotient
/// modulo 2^128, which takes no division. A small build has no table for that.
pub fn short_binomial(n: u64, k: u64) -> Option<u128> {
    if cfg!(small) {
        return None;
    }
    let odd = |n: u64| ODD_FACTORIALS.get(usize::try_from(n).ok()?).copied();
    let k = k.min(n - k);
    let (top, bottom) = match odd(n) {
        Some(top) => (top, odd(k)?.wrapping_mul(odd(n - k)?)),
        None if k == 0 => return Some(1),
        None if most_bits(n, k) > 128 => return None,
        None => {
            (OddWords::of(n - k, n).fold(1u128, |top, word| top.wrapping_mul(word.into())), odd(k)?)
        }
    };
    let half = u128::from(wide::inverse(bottom as u64));
    let inverse = half.wrapping_mul(2u128.wrapping_sub(half.wrapping_mul(bottom)));
    Some(top.wrapping_mul(inverse) << twos(n, k))
}

/// The odd part of the product of the integers above `done` and up to `last`, a word at a time.
struct OddWords {
    done: u64,
    last: u64,
}

impl OddWords {
    fn of(done: u64, last: u64) -> Self {
        Self { done, last }
    }
}

impl Iterator for OddWords {
    type Item = u64;

    #[inline]
    fn next(&mut self) -> Option<u64> {
        let mut word = (self.done < self.last).then_some(1u64)?;
        while self.done < self.last {
            let factor = self.done + 1;
            let Some(next) = word.checked_mul(factor >> factor.trailing_zeros()) else { break };
            (word, self.done) = (next, factor);
        }
        Some(word)
    }
}

/// A lower bound on the coefficient's bits, within two or three, for `k >= 1`. It saturates.
pub fn binomial_bits(n: &Integer, k: u64) -> u64 {
    fpu::in_default_state(|| {
        // With x = k / n, it is at least x^-k (1 - x)^(k - n) / sqrt(8 k).
        let (k, log_k) = (k as f64, libm::log2(k as f64));
        let log_ratio = n.log2() - log_k;
        let x = libm::exp2(-log_ratio);
        let rest = if x < 1e-4 {
            LOG2_E * (1.0 - x * (0.5 + x * (1.0 / 6.0 + x)))
        } else {
            libm::log2(1.0 - x) * (x - 1.0) / x
        };
        (k * (log_ratio + rest) * (1.0 - 1e-12) - (log_k + 3.0) / 2.0) as u64
    })
}

impl Integer {
    /// `self` choose `k`, where `2 k <= self`.
    pub fn binomial(&self, k: u64, meter: &Meter) -> Result<Self> {
        if k <= 1 {
            return Ok(if k == 0 { Self::ONE } else { self.clone() });
        }
        let Some(n) = self.to_u64() else {
            return self
                .falling_factorial(k, meter)?
                .divide_exactly(&Self::factorial(k, meter)?, meter);
        };
        // Going through the primes takes the longer, the greater `n` is.
        let most_steps = (110 + n / 24).min(MOST_STEPS as u64);
        if !cfg!(small) && k <= most_steps && most_bits(n, k) <= 64 * STEPPED_LIMBS as u64 {
            by_steps(n, k, meter)
        } else if n / k <= MOST_SIEVED_RATIO {
            by_primes(n, k, meter)
        } else {
            by_cancelling(n, k, meter)
        }
    }

    /// The product of `k >= 2` integers from `self` down.
    fn falling_factorial(&self, k: u64, meter: &Meter) -> Result<Self> {
        let less = |count| self.sub(&Self::from_u64(count, meter)?, meter);
        let ends = self.mul(&less(k - 1)?, meter)?;
        let product = product_of_pairs(&ends.magnitude(), k, 0..k / 2, meter)?;
        if k % 2 == 1 { product.mul(&less(k / 2)?, meter) } else { Ok(product) }
    }
}

/// The coefficient is below `(e n / k)^k`.
fn most_bits(n: u64, k: u64) -> u64 {
    k.saturating_mul(u64::from(2 * (n.ilog2() - k.ilog2()) + 5)).div_ceil(2)
}

/// Of `k` integers in a row, the two that are `i` from either end multiply to the product of the
/// `ends`, which has two limbs or more, plus `i (k - 1 - i)`.
fn product_of_pairs(ends: &[u64], k: u64, range: Range<u64>, meter: &Meter) -> Result<Integer> {
    let Range { start, end } = range;
    let (count, len) = ((end - start) as usize, ends.len() + 1);
    if end - start > CHAIN_PAIRS || count > 1 && len > STEPPED_LIMBS {
        let half = |range| product_of_pairs(ends, k, range, meter);
        return half(start..start.midpoint(end))?.mul(&half(start.midpoint(end)..end)?, meter);
    }
    limbs::with_scratch((2 * count + 1) * len + 2, meter, |space| {
        let (pair, space) = space.split_at_mut(len);
        let (mut product, mut next) = space.split_at_mut(space.len() / 2);
        let mut used = 1;
        product[0] = 1;
        for i in range {
            let (high, low) = wide::split(wide::product(i, k - 1 - i));
            pair[len - 1] = limbs::add(&mut pair[..len - 1], ends, &[low, high]);
            let pair = limbs::trimmed(pair);
            limbs::mul(&mut next[..used + pair.len()], &product[..used], pair, meter)?;
            used = limbs::trimmed(&next[..used + pair.len()]).len();
            (product, next) = (next, product);
        }
        Integer::from_limbs(false, &product[..used], meter)
    })
}

/// Multiplies by the factors from `n - k + 1` up and divides by those from 1 up, a word of them at a
/// time. A division is exact once as many have been multiplied.
#[inline(never)]
fn by_steps(n: u64, k: u64, meter: &Meter) -> Result<Integer> {
    let (mut odd, mut len) = ([0; STEPPED_LIMBS + 4], 1);
    let mut factors = OddWords::of(n - k, n);
    odd[0] = factors.next().unwrap_or(1);
    let mut done = 0;
    while done < k {
        done = k.min(DIVISORS[done as usize + 1].1);
        let divisor = DIVISORS[done as usize].0;
        while factors.done - (n - k) < done {
            odd[len] = limbs::mul_word_assign(&mut odd[..len], factors.next().unwrap_or(1), 0);
            len += usize::from(odd[len] != 0);
        }
        limbs::div_exact_odd_assign(&mut odd[..len], divisor);
        len -= usize::from(odd[len - 1] == 0);
    }
    odd[len] = limbs::mul_word_assign(&mut odd[..len], 1 << twos(n, k), 0);
    Integer::from_limbs(false, &odd[..=len], meter)
}

/// A prime divides the coefficient once for each of its powers modulo which `n` is less than `k`.
#[inline(never)]
fn by_primes(n: u64, k: u64, meter: &Meter) -> Result<Integer> {
    Sieve::with(n, meter, |sieve| {
        Factors::product(n, meter, |factors| {
            factors.push(1 << twos(n, k));
            let root = limbs::sqrt_word(n);
            let once = |prime, power| select_unpredictable(n % power < k % power, prime, 1);
            for prime in sieve.odd_primes(3..=root) {
                let powers = successors(Some(prime), |&power| {
                    power.checked_mul(prime).filter(|&next| next <= n)
                });
                factors.push(powers.map(|power| once(prime, power)).product());
            }
            let mut limit = n / 2;
            for (times, primes) in runs_by_quotient(n) {
                // A prime goes into `k` this often, or once more.
                let k_times = times * k / n;
                limit = primes.start() - 1;
                for prime in sieve.odd_primes(primes) {
                    let k_left = k - k_times * prime;
                    let k_left = k_left.min(k_left.wrapping_sub(prime));
                    factors.push(select_unpredictable(n - times * prime < k_left, prime, 1));
                    meter.charge(FACTOR_WORK)?;
                }
            }
            for prime in sieve.odd_primes(root + 1..=limit) {
                factors.push(once(prime, prime));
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
        Factors::product(most_bits(n, k), meter, |factors| {
            factors.push(1 << twos(n, k));
            terms.iter().try_for_each(|&term| {
                factors.push(term);
                meter.charge(FACTOR_WORK)
            })
        })
    })
}
