//! Factorials, by Luschny's prime swing: `n!` is the square of `(n / 2)!` times a product of primes.

use super::factors::{FACTOR_WORK, Factors, runs_by_quotient};
use crate::error::Result;
use crate::kinds::integer::signed;
use crate::limbs::{self, prime::Sieve, wide};
use crate::meter::Meter;
use crate::system::fpu;
use crate::value::Integer;
use std::f64::consts::{LOG2_E, TAU};
use std::hint::select_unpredictable;
use std::iter::successors;

/// The table has the factorial of each multiple of this.
const STRIDE: u64 = 14;
const ROWS: usize = 19;
/// Below this a factorial is a row of the table times two words of seven factors at most.
const TABLED: u64 = STRIDE * ROWS as u64;
const _: () = assert!(TABLED.checked_pow(STRIDE as u32 / 2).is_some());
const ROW_LIMBS: usize = 26;

/// Each row's length and limbs.
static TABLE: [(usize, [u64; ROW_LIMBS]); ROWS] = {
    let (mut table, mut row, mut n) = ([(0, [0; ROW_LIMBS]); ROWS], (1, [0; ROW_LIMBS]), 0);
    row.1[0] = 1;
    loop {
        table[(n / STRIDE) as usize] = row;
        if n + STRIDE == TABLED {
            break table;
        }
        let end = n + STRIDE;
        while n < end {
            n += 1;
            let (mut carry, mut index) = (0, 0);
            while index < row.0 || carry != 0 {
                (carry, row.1[index]) = wide::split(wide::product(row.1[index], n) + carry as u128);
                index += 1;
            }
            row.0 = index;
        }
    }
};

static WORDS: [u64; 21] = {
    let (mut words, mut n) = ([1; _], 1);
    while n < words.len() {
        words[n] = words[n - 1] * n as u64;
        n += 1;
    }
    words
};

/// `n!`, if it fits a word.
#[inline]
pub fn factorial_word(n: u64) -> Option<u64> {
    WORDS.get(usize::try_from(n).ok()?).copied()
}

/// A lower bound on the bits of `n!`, for `n >= 1`, from Stirling's formula. It saturates.
pub fn factorial_bits(n: u64) -> u64 {
    fpu::in_default_state(|| {
        let n = n as f64;
        ((n * (libm::log2(n) - LOG2_E) + libm::log2(TAU * n) / 2.0) * (1.0 - 1e-14)) as u64
    })
    .saturating_add(1)
}

impl Integer {
    pub fn factorial(n: u64, meter: &Meter) -> Result<Self> {
        if !cfg!(small) && n < TABLED {
            return from_table(n, meter);
        }
        Sieve::with(n, meter, |sieve| odd_factorial(n, sieve, meter))?.shift_left(twos(n), meter)
    }
}

/// The factors of two in `n!`.
fn twos(n: u64) -> u64 {
    n - u64::from(n.count_ones())
}

fn from_table(n: u64, meter: &Meter) -> Result<Integer> {
    let (len, row) = &TABLE[(n / STRIDE) as usize];
    let mut words = [1; 2];
    for factor in n - n % STRIDE + 1..n + 1 {
        words = [words[1], words[0] * factor];
    }
    if *len == 1 {
        // The two words are short here, and the product has at most two limbs.
        return Integer::from_wide(false, wide::product(row[0], words[0] * words[1]), meter);
    }
    signed::product((false, &row[..*len]), (false, limbs::trimmed(&pair(words))), meter)
}

fn pair([a, b]: [u64; 2]) -> [u64; 2] {
    let (high, low) = wide::split(wide::product(a, b));
    [low, high]
}

/// `n!` without its factors of two.
fn odd_factorial(n: u64, sieve: Sieve, meter: &Meter) -> Result<Integer> {
    if cfg!(small) && n < 3 {
        return Ok(Integer::ONE);
    } else if !cfg!(small) && n < TABLED {
        return from_table(n, meter)?.shift_right(twos(n), meter);
    }
    let square = odd_factorial(n / 2, sieve, meter)?.square(meter)?;
    square.mul(&odd_swing(n, sieve, meter)?, meter)
}

/// The odd part of `n! / (n / 2)!^2`, which has a prime once for each of its powers that goes into
/// `n` an odd number of times.
fn odd_swing(n: u64, sieve: Sieve, meter: &Meter) -> Result<Integer> {
    Factors::product(n + 64, meter, |factors| {
        let root = limbs::sqrt_word(n);
        let once = |prime, times: u64| select_unpredictable(times % 2 == 1, prime, 1);
        for prime in sieve.odd_primes(3..=root) {
            let quotients =
                successors(Some(n / prime), |&times| (times >= prime).then(|| times / prime));
            factors.push(quotients.map(|times| once(prime, times)).product());
        }
        let mut limit = n / 2;
        for (times, primes) in runs_by_quotient(n) {
            limit = primes.start() - 1;
            if times % 2 == 1 {
                factors.push_primes(sieve, primes, meter)?;
            }
        }
        for prime in sieve.odd_primes(root + 1..=limit) {
            factors.push(once(prime, n / prime));
            meter.charge(FACTOR_WORK)?;
        }
        factors.push_primes(sieve, n / 2 + 1..=n, meter)
    })
}
