//! Between words and ASCII digits, eight bytes at a time in a word, the first digit lowest.
//!
//! Inlining is forced so that radix 10 gets copies with its constants folded in.

use super::base::{Base, DECIMAL};
#[cfg(loops = "x86_64")]
use crate::limbs::arch::decimals::{read_sixteen, run_in_sixteen, sixteen_decimals};
use crate::limbs::wide::{product, split};

/// One in each byte.
const ONES: u64 = u64::MAX / 0xff;
const ZEROS: u64 = ONES * b'0' as u64;
/// The low half of each 16 bits.
const LOW_BYTES: u64 = 0x00ff_00ff_00ff_00ff;
/// The low half of each 32 bits.
const LOW_PAIRS: u64 = 0x0000_ffff_0000_ffff;

/// How many bytes at the start of `text` are digits of `radix`.
#[inline]
pub fn digit_run(text: &[u8], radix: u32) -> usize {
    #[cfg(loops = "x86_64")]
    if radix == 10 && text.len() >= 16 {
        return decimal_run(text);
    }
    let (words, tail) = text.as_chunks::<8>();
    for (i, &word) in words.iter().enumerate() {
        let count = run_in_word(u64::from_le_bytes(word), radix);
        if count < 8 {
            return 8 * i + count;
        }
    }
    let last = tail.iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte));
    8 * words.len() + run_in_word(last, radix)
}

/// [`digit_run`] in radix 10, for 16 bytes or more.
#[cfg(loops = "x86_64")]
#[inline(never)]
fn decimal_run(text: &[u8]) -> usize {
    for (i, &block) in text.as_chunks().0.iter().enumerate() {
        if let count @ ..16 = run_in_sixteen(block) {
            return 16 * i + count;
        }
    }
    // The last block overlaps the digits before it.
    text.last_chunk().map_or(0, |&last| text.len() - 16 + run_in_sixteen(last))
}

#[inline]
fn run_in_word(word: u64, radix: u32) -> usize {
    // The top bit of each byte tells whether its other bits lie in the range.
    let within = |word: u64, first: u8, count: u32| {
        let at_least = |bound: u32| (word & (ONES * 0x7f)) + ONES * u64::from(0x80 - bound);
        at_least(first.into()) & !at_least(u32::from(first) + count)
    };
    let mut digits = within(word, b'0', radix.min(10));
    if radix > 10 {
        digits |= within(word | (ONES * 0x20), b'a', radix - 10);
    }
    ((!digits | word) & (ONES * 0x80)).trailing_zeros() as usize / 8
}

/// The value of a digit in each byte.
#[inline]
fn values(word: u64, radix: u32) -> u64 {
    if radix <= 10 {
        return word & (ONES * 0x0f);
    }
    let letters = word >> 6 & ONES;
    (word & ((ONES * 0x0f) | (letters << 4))) + 9 * letters
}

/// The number that eight digits spell.
#[inline]
pub fn read_eight(digits: [u8; 8], radix: u32) -> u64 {
    let (word, radix) = (values(u64::from_le_bytes(digits), radix), u64::from(radix));
    let word = (word & LOW_BYTES) * radix + (word >> 8 & LOW_BYTES);
    let word = (word & LOW_PAIRS) * radix.pow(2) + (word >> 16 & LOW_PAIRS);
    (word & 0xffff_ffff) * radix.pow(4) + (word >> 32)
}

/// The number that eight bytes spell, if they are all decimal digits.
#[inline]
pub fn eight_decimals(bytes: [u8; 8]) -> Option<u64> {
    (run_in_word(u64::from_le_bytes(bytes), 10) == 8).then(|| read_eight(bytes, 10))
}

/// The number that the digits spell, which fits a word.
#[inline(always)]
pub fn read_word(digits: &[u8], radix: u32) -> u64 {
    #[cfg(loops = "x86_64")]
    if radix == 10
        && let Some((head, &last)) = digits.split_last_chunk()
    {
        let head = head.iter().fold(0, |word, &digit| word * 10 + u64::from(digit & 0x0f));
        return head * 10u64.pow(16) + read_sixteen(last);
    }
    let (head, groups) = digits.as_rchunks::<8>();
    let scale = u64::from(radix);
    let head = head.iter().fold(0, |word, &digit| word * scale + values(digit.into(), radix));
    groups.iter().fold(head, |word, &group| word * scale.pow(8) + read_eight(group, radix))
}

/// The lower-case digit for the value in each byte.
#[inline]
pub fn spell(values: u64) -> [u8; 8] {
    let letters = (values + ONES * (0x80 - 10)) >> 7 & ONES;
    (values + ZEROS + letters * u64::from(b'a' - b'0' - 10)).to_le_bytes()
}

/// The digits of two numbers below 10^8. Each product divides all the fields of a word at once.
#[cfg(not(loops = "x86_64"))]
#[inline(always)]
fn sixteen_decimals(eights: [u64; 2]) -> [u8; 16] {
    let mut digits = [0; 16];
    for (digits, n) in digits.as_chunks_mut().0.iter_mut().zip(eights) {
        let fours = u64::from(n as u32 / 10_000) | u64::from(n as u32 % 10_000) << 32;
        let hundreds = (fours * 5243) >> 19 & 0x0000_007f_0000_007f;
        let twos = (fours << 16) - hundreds * ((100 << 16) - 1);
        let tens = (twos * 103) >> 10 & 0x000f_000f_000f_000f;
        *digits = ((twos << 8) - tens * ((10 << 8) - 1) + ZEROS).to_le_bytes();
    }
    digits
}

static TENS: [u64; 20] = {
    let (mut table, mut index) = ([1; _], 1);
    while index < table.len() {
        table[index] = 10 * table[index - 1];
        index += 1;
    }
    table
};

/// Ten to a power that leaves it within a word.
#[inline]
pub fn power_of_ten(exponent: u64) -> Option<u64> {
    TENS.get(usize::try_from(exponent).ok()?).copied()
}

/// How many decimal digits `n` has. Unlike `ilog10` it has no branch, and takes zero.
#[inline]
pub fn decimal_count(n: u64) -> usize {
    // The fraction is log10(2), closely enough.
    let at_least = (((n | 1).ilog2() as usize + 1) * 1233) >> 12;
    at_least + usize::from(n >= TENS[at_least])
}

/// Writes 19 digits of an `n` under 10^19 at the start of `out`.
#[inline(always)]
pub fn write_decimals(out: &mut [u8], n: u64) {
    write_chunk(out, n, &DECIMAL);
}

/// Writes the `base.digits` digits of a chunk at the start of `out`.
#[inline(always)]
pub fn write_chunk(out: &mut [u8], chunk: u64, base: &Base) {
    let out = &mut out[..base.digits];
    if base.radix == 10 {
        const GROUP: u64 = 100_000_000;
        let (upper, head) = (chunk / GROUP, chunk / (GROUP * GROUP));
        let (hundreds, tens) = ((head * 5243) >> 19, (head * 6554) >> 16);
        let three = (head << 16) - tens * ((10 << 16) - (1 << 8)) - hundreds * ((10 << 8) - 1);
        out[..4].copy_from_slice(&((three + ZEROS) as u32).to_le_bytes());
        out[3..].copy_from_slice(&sixteen_decimals([upper - head * GROUP, chunk - upper * GROUP]));
        return;
    }
    // Rounded up, the fraction chunk / power still has the same leading digits.
    let mut fraction = base.divisor.div_rem(chunk << base.power.leading_zeros(), 0).0 + 1;
    for digit in out {
        let value;
        (value, fraction) = split(product(fraction, base.radix.into()));
        *digit = b"0123456789abcdefghijklmnopqrstuvwxyz"[value as usize];
    }
}
