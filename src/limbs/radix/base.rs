//! What conversion needs to know of each radix.

use crate::limbs::div::reciprocal::WordDivisor;
use crate::memory;

/// Fraction bits of the logarithms.
const POINT: u32 = 56;

/// A radix, with the greatest power of it that fits a limb. A *chunk* is a digit in that base.
#[derive(Clone, Copy)]
pub struct Base {
    pub radix: u32,
    /// The digits in a chunk.
    pub digits: usize,
    /// `radix^digits`.
    pub power: u64,
    /// `power`, normalised.
    pub divisor: WordDivisor,
    /// `log2(radix)`, rounded up.
    bits_per_digit: u64,
    /// `1 / log2(radix)`, rounded up.
    digits_per_bit: u64,
}

/// As a constant, it lets the compiler specialise the loops that are inlined on it.
pub const DECIMAL: Base = Base::new(10);

static BASES: [Base; 35] = {
    let mut bases = [DECIMAL; 35];
    let mut i = 0;
    while i < bases.len() {
        bases[i] = Base::new(i as u32 + 2);
        i += 1;
    }
    bases
};

impl Base {
    /// The base of a radix from 2 to 36.
    #[inline]
    pub fn of(radix: u32) -> &'static Self {
        &BASES[radix as usize - 2]
    }

    const fn new(radix: u32) -> Self {
        let (digits, power) = chunk_of(radix);
        Self {
            radix,
            digits,
            power,
            divisor: WordDivisor::constant(power << power.leading_zeros()),
            bits_per_digit: bits_per_digit(radix),
            digits_per_bit: digits_per_bit(radix),
        }
    }
}

/// The digits in a chunk, and the radix to that power.
pub const fn chunk_of(radix: u32) -> (usize, u64) {
    let (mut digits, mut power) = (1, radix as u64);
    while let Some(next) = power.checked_mul(radix as u64) {
        (digits, power) = (digits + 1, next);
    }
    (digits, power)
}

const fn bits_per_digit(radix: u32) -> u64 {
    log2_below(radix) + if radix.is_power_of_two() { 0 } else { 2 }
}

const fn digits_per_bit(radix: u32) -> u64 {
    (((1 << (2 * POINT)) - 1) / log2_below(radix) as u128) as u64 + 1
}

/// `log2(radix)` in fixed point, less than two units too low. Each squaring gives a bit.
const fn log2_below(radix: u32) -> u64 {
    let mut log = radix.ilog2() as u64;
    let mut mantissa = (radix as u128) << (63 - log);
    let mut bit = 0;
    while bit < POINT {
        mantissa = (mantissa * mantissa) >> 63;
        let overflow = (mantissa >> 64) as u64;
        (log, mantissa) = (2 * log + overflow, mantissa >> overflow);
        bit += 1;
    }
    log
}

/// [`max_digit_count`] as a length. It saturates.
#[inline]
pub fn max_digits(bits: u64, radix: u32) -> usize {
    memory::saturated(max_digit_count(bits, radix))
}

/// The most digits that a number of `bits` bits can have, or very seldom one more.
#[inline]
pub fn max_digit_count(bits: u64, radix: u32) -> u64 {
    // The largest number is just below 2^bits, which matters only if that is a power of the radix.
    let bits = bits.saturating_sub(radix.is_power_of_two().into());
    let scale = if cfg!(small) { digits_per_bit(radix) } else { Base::of(radix).digits_per_bit };
    let places = (u128::from(bits) * u128::from(scale)) >> POINT;
    places as u64 + 1
}

/// The most limbs that a number of `digits` digits can have, or very seldom one more.
#[inline]
pub fn max_limbs(digits: usize, radix: u32) -> usize {
    let scale = if cfg!(small) { bits_per_digit(radix) } else { Base::of(radix).bits_per_digit };
    (digits as u128 * u128::from(scale)).div_ceil(64 << POINT) as usize
}
