//! Primes: rules out small factors first, and tests what is left.

mod baillie_psw;
mod sieve;
mod word;

pub use sieve::Sieve;
pub use word::is_prime_word;

use super::{add_word_assign, bit_length, rem_word, trimmed, with_scratch};
use crate::error::Result;
use crate::meter::Meter;
use std::ops::RangeInclusive;

/// No divisor past this is tried: a sieve for more would take megabytes.
const GREATEST_DIVISOR: u64 = 1 << 25;

/// The greatest prime below 2^64.
const LAST_WORD_PRIME: u64 = u64::MAX - 58;

/// Whether a trimmed number is prime: for certain if it is a word, else by Baillie-PSW.
pub fn is_prime(n: &[u64], meter: &Meter) -> Result<bool> {
    match *n {
        [] => return Ok(false),
        [word] => return Ok(is_prime_word(word)),
        _ if n[0].is_multiple_of(2) => return Ok(false),
        _ => meter.charge(n.len())?,
    }
    if word::has_tiny_factor(rem_word(n, word::TINY_PRODUCT)) {
        return Ok(false);
    }
    // A prime is worth trying while it costs less than its chance of saving a test.
    let limit = (bit_length(n).saturating_pow(2) / 64).min(GREATEST_DIVISOR);
    let stored = limit.min(Sieve::STORED_LIMIT);
    for range in [word::LAST_TINY + 1..=stored, stored + 1..=limit] {
        if any_residue(n, range, meter, &mut |_, residue| residue == 0)? {
            return Ok(false);
        }
    }
    baillie_psw::passes(n, meter)
}

/// Gives `stop` each odd prime in the range and `n` modulo it, until it returns true. Primes share
/// a pass over `n`, as many as fit a word.
fn any_residue(
    n: &[u64],
    range: RangeInclusive<u64>,
    meter: &Meter,
    stop: &mut dyn FnMut(u64, u64) -> bool,
) -> Result<bool> {
    const MOST_IN_GROUP: usize = 15;
    Sieve::with(*range.end(), meter, |sieve| {
        let mut primes = sieve.odd_primes(range).peekable();
        while primes.peek().is_some() {
            let (mut group, mut count, mut product) = ([0; MOST_IN_GROUP], 0, 1u64);
            while let Some(prime) = primes.next_if(|&prime| product.checked_mul(prime).is_some()) {
                (group[count], count, product) = (prime, count + 1, product * prime);
            }
            let residue = rem_word(n, product);
            if group[..count].iter().any(|&prime| stop(prime, residue % prime)) {
                return Ok(true);
            }
            meter.charge(n.len() + 8 * count)?;
        }
        Ok(false)
    })
}

/// The least number above `n` that [`is_prime`]. `n` is trimmed, and `out` is zeroed and a limb
/// longer.
pub fn next_prime(out: &mut [u64], n: &[u64], meter: &Meter) -> Result<()> {
    match *n {
        [] | [1] => out[0] = 2,
        [word @ ..LAST_WORD_PRIME] => {
            out[0] = (word + 1) | 1;
            while !is_prime_word(out[0]) {
                out[0] += 2;
            }
        }
        _ => {
            out[..n.len()].copy_from_slice(n);
            add_word_assign(out, 1 + n[0] % 2);
            while !search(out, meter)? {}
        }
    }
    Ok(())
}

/// Sieves a run of odd numbers from `candidate` on, and moves it to the first prime among them, or
/// past them all. Returns whether it found one.
fn search(candidate: &mut [u64], meter: &Meter) -> Result<bool> {
    let bits = bit_length(trimmed(candidate));
    // About six times the usual gap. Each divisor now serves all the candidates in one.
    let words = bits.div_ceil(32).min(1 << 12) as usize;
    let limit = (bits.saturating_pow(3) / 4096).min(GREATEST_DIVISOR);
    with_scratch(words, meter, |composite| {
        any_residue(trimmed(candidate), 3..=limit, meter, &mut |prime, residue| {
            let distance = if residue == 0 { 0 } else { prime - residue };
            sieve::strike(composite, (distance + distance % 2 * prime) / 2, prime);
            false
        })?;
        for index in 0..64 * words {
            let is_left = composite[index / 64] >> (index % 64) & 1 == 0;
            if is_left && baillie_psw::passes(trimmed(candidate), meter)? {
                return Ok(true);
            }
            add_word_assign(candidate, 2);
        }
        Ok(false)
    })
}

#[cfg(test)]
mod tests;
