//! The product of many words: they are packed into full ones, and those multiplied as a tree.

use crate::error::Result;
use crate::limbs::{self, prime::Sieve, wide};
use crate::memory;
use crate::meter::Meter;
use crate::value::Integer;
use std::hint::select_unpredictable;
use std::ops::RangeInclusive;

/// Up to this many words are multiplied one after another.
const CHAIN_WORDS: usize = 24;
/// The work of finding and packing one factor, for the meter.
pub const FACTOR_WORK: usize = 4;

pub struct Factors<'f> {
    words: &'f mut [u64],
    len: usize,
    last: u64,
}

impl Factors<'_> {
    /// The product of what `gather` pushes, which has at most `bits` bits.
    #[inline]
    pub fn product(
        bits: u64,
        meter: &Meter,
        gather: impl FnOnce(&mut Factors) -> Result<()>,
    ) -> Result<Integer> {
        // The product of two neighbours overflows a word.
        limbs::with_scratch(memory::saturated(bits / 32 + 2), meter, |words| {
            let mut factors = Factors { words, len: 0, last: 1 };
            gather(&mut factors)?;
            factors.words[factors.len] = factors.last;
            product_of(&factors.words[..=factors.len], meter)
        })
    }

    /// Takes no branch, since whether a factor fits is a toss-up.
    #[inline]
    pub fn push(&mut self, factor: u64) {
        let (high, low) = wide::split(wide::product(self.last, factor));
        self.words[self.len] = self.last;
        self.len += usize::from(high != 0);
        self.last = select_unpredictable(high != 0, factor, low);
    }

    pub fn push_primes(
        &mut self,
        sieve: Sieve,
        range: RangeInclusive<u64>,
        meter: &Meter,
    ) -> Result<()> {
        sieve.odd_primes(range).try_for_each(|prime| {
            self.push(prime);
            meter.charge(FACTOR_WORK)
        })
    }
}

/// The numbers that go into `n` twice, three times and so on, for as long as each run is long enough
/// to be worth the divisions that it saves. All are above the square root of `n`.
pub fn runs_by_quotient(n: u64) -> impl Iterator<Item = (u64, RangeInclusive<u64>)> {
    const SHORTEST_RUN: u64 = 32;
    (2..)
        .take_while(move |times| times * times * SHORTEST_RUN < n)
        .map(move |times| (times, n / (times + 1) + 1..=n / times))
}

fn product_of(words: &[u64], meter: &Meter) -> Result<Integer> {
    if words.len() > CHAIN_WORDS {
        let (left, right) = words.split_at(words.len() / 2);
        return product_of(left, meter)?.mul(&product_of(right, meter)?, meter);
    }
    meter.charge(words.len() * words.len())?;
    Integer::build(false, words.len(), meter, |out| {
        out[0] = words[0];
        for (len, &word) in words.iter().enumerate().skip(1) {
            out[len] = limbs::mul_word_assign(&mut out[..len], word, 0);
        }
        Ok(())
    })
}
