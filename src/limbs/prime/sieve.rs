//! The sieve of Eratosthenes, on the odd numbers: bit `i` is set if `2 i + 1` is not prime.

use crate::error::Result;
use crate::limbs::{sqrt_word, with_scratch};
use crate::memory;
use crate::meter::Meter;
use std::ops::RangeInclusive;

const STORED_WORDS: usize = 256;
/// A segment stays in the first cache while each prime strikes it.
const SEGMENT_WORDS: usize = 1 << 12;

static STORED: [u64; STORED_WORDS] = {
    let (mut words, mut odd) = ([0; STORED_WORDS], 3);
    words[0] = 1;
    while odd * odd <= Sieve::STORED_LIMIT {
        strike(&mut words, odd * odd / 2, odd);
        odd += 2;
    }
    words
};

/// Sets every bit a multiple of `step` from `first`.
#[inline]
pub const fn strike(words: &mut [u64], mut first: u64, step: u64) {
    while first / 64 < words.len() as u64 {
        words[(first / 64) as usize] |= 1 << (first % 64);
        first += step;
    }
}

/// [`strike`] for `first < step < 64`, which hits every word.
fn strike_by_words(words: &mut [u64], mut first: u64, step: u64) {
    let mut pattern = [0];
    strike(&mut pattern, 0, step);
    let lag = 64 % step;
    for word in words {
        *word |= pattern[0] << first;
        first = first.wrapping_sub(lag).min(first + step - lag);
    }
}

#[derive(Clone, Copy)]
pub struct Sieve<'s>(&'s [u64]);

impl<'s> Sieve<'s> {
    /// A sieve up to here takes no work.
    pub const STORED_LIMIT: u64 = 128 * STORED_WORDS as u64;
    pub const STORED: Sieve<'static> = Sieve(&STORED);

    /// Runs `work` with a sieve that reaches `limit`.
    #[inline]
    pub fn with<T>(limit: u64, meter: &Meter, work: impl FnOnce(Sieve) -> Result<T>) -> Result<T> {
        let len = if limit <= Self::STORED_LIMIT { 0 } else { memory::saturated(limit / 128 + 1) };
        with_scratch(len, meter, |words| {
            work(if len == 0 { Self::STORED } else { Sieve(fill(words, meter)?) })
        })
    }

    /// For an odd number within reach.
    #[inline]
    pub fn is_prime(self, odd: u64) -> bool {
        self.0[(odd / 128) as usize] >> (odd / 2 % 64) & 1 == 0
    }

    /// In rising order, for a range within reach.
    #[inline]
    pub fn odd_primes(self, range: RangeInclusive<u64>) -> impl Iterator<Item = u64> + 's {
        let (first, last) = (range.start() / 2, *range.end());
        let mut index = (first / 64) as usize;
        let mut left = self.0.get(index).map_or(0, |word| !word & u64::MAX << (first % 64));
        std::iter::from_fn(move || {
            while left == 0 {
                index += 1;
                left = !*self.0.get(index)?;
            }
            let prime = 128 * index as u64 + 2 * u64::from(left.trailing_zeros()) + 1;
            left &= left - 1;
            (prime <= last).then_some(prime)
        })
    }
}

/// Sieves zeroed words, at least as many as are stored.
fn fill<'w>(words: &'w mut [u64], meter: &Meter) -> Result<&'w [u64]> {
    words[..STORED_WORDS].copy_from_slice(&STORED);
    for start in (STORED_WORDS..words.len()).step_by(SEGMENT_WORDS) {
        let (done, rest) = words.split_at_mut(start);
        let segment_len = rest.len().min(SEGMENT_WORDS);
        let (segment, lowest) = (&mut rest[..segment_len], 64 * start as u64);
        for prime in Sieve(done).odd_primes(3..=sqrt_word(128 * (start + segment_len) as u64)) {
            let first = prime - 1 - (lowest + prime / 2) % prime;
            if prime < 64 {
                strike_by_words(segment, first, prime)
            } else {
                strike(segment, first, prime)
            }
        }
        meter.charge(128 * segment_len)?;
    }
    Ok(words)
}
