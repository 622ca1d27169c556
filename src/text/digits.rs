//! Integers to and from runs of digits.

use super::Buffer;
use crate::error::Result;
use crate::kinds::positional::FAR;
use crate::limbs::{self, wide};
use crate::meter::Meter;
use crate::value::Integer;

/// This many decimal digits always fit an immediate integer.
const SMALL_DECIMAL_DIGITS: usize = 18;

/// A long run of zeros is skipped this many at a time.
const ZEROS: &[u8; 16] = b"0000000000000000";

pub fn without_leading_zeros(digits: &[u8]) -> &[u8] {
    let skipped = digits.as_chunks().0.iter().take_while(|&group| group == ZEROS).count();
    let rest = &digits[skipped * ZEROS.len()..];
    &rest[rest.iter().position(|&digit| digit != b'0').unwrap_or(rest.len())..]
}

pub fn without_trailing_zeros(digits: &[u8]) -> &[u8] {
    let skipped = digits.as_rchunks().1.iter().rev().take_while(|&group| group == ZEROS).count();
    let rest = &digits[..digits.len() - skipped * ZEROS.len()];
    &rest[..rest.iter().rposition(|&digit| digit != b'0').map_or(0, |last| last + 1)]
}

/// How many digits the text starts with. Its callers share one copy.
#[cfg_attr(not(small), inline(never))]
pub fn run(text: &[u8], radix: u32) -> usize {
    limbs::digit_run(text, radix)
}

/// The value of decimal digits, or `FAR` if that is less.
#[cfg_attr(not(small), inline(never))]
pub fn count(digits: &[u8]) -> i64 {
    let append = |n: i64, digit: &u8| (n * 10 + i64::from(digit - b'0')).min(FAR);
    // Twenty digits pass it.
    without_leading_zeros(digits).iter().take(20).fold(0, append)
}

/// The value of a digit of either case.
#[inline]
pub fn value_of(digit: u8) -> u32 {
    u32::from((digit | 0x20) - if digit > b'9' { b'a' - 10 } else { b'0' })
}

/// The lower-case digit of a value.
#[inline]
pub fn digit_for(value: u32) -> u8 {
    value as u8 + if value > 9 { b'a' - 10 } else { b'0' }
}

/// The radix as a number.
pub fn base(radix: u32) -> Integer {
    Integer::from_i32(radix as i32)
}

/// The value of validated digits.
#[inline]
pub fn read(negative: bool, digits: &[u8], radix: u32, meter: &Meter) -> Result<Integer> {
    if radix == 10 && digits.len() <= SMALL_DECIMAL_DIGITS {
        let n = digits.iter().fold(0, |n, &digit| n * 10 + i64::from(digit - b'0'));
        return Integer::from_i64(if negative { -n } else { n }, meter);
    }
    let digits = without_leading_zeros(digits);
    if digits.is_empty() {
        return Ok(Integer::ZERO);
    }
    let len = limbs::max_limbs(digits.len(), radix);
    Integer::build(negative, len, meter, |out| limbs::from_digits(out, digits, radix, meter))
}

/// Appends the digits of `n`, after a minus sign if it is negative.
#[inline]
pub fn write(out: &mut Buffer, n: &Integer, radix: u32, meter: &Meter) -> Result<()> {
    if let Some(n) = n.to_small().filter(|_| radix == 10 && !cfg!(small)) {
        return out.push(itoa::Buffer::new().format(n).as_bytes());
    } else if n.is_zero() {
        return out.push(b"0");
    }
    if n.is_negative() {
        out.push(b"-")?;
    }
    write_limbs(out, &n.magnitude(), radix, meter)
}

/// Appends the digits of `n`, of which zero has none.
#[inline(never)]
pub fn write_words(out: &mut Buffer, n: u128, radix: u32, meter: &Meter) -> Result<()> {
    let (high, low) = wide::split(n);
    match n {
        0 => Ok(()),
        ..10_000_000_000_000_000_000 if radix == 10 && !cfg!(small) => {
            let (count, start) = (limbs::decimal_count(low), out.len());
            let at_left = low * limbs::power_of_ten(19 - count as u64).unwrap_or(0);
            limbs::write_decimals(out.grow(19)?, at_left);
            out.truncate(start + count);
            Ok(())
        }
        // Here the way for any length takes ten times as long.
        _ if cfg!(small) && high == 0 => {
            let (base, mut left) = (u64::from(radix), low);
            for digit in out.grow(low.ilog(base) as usize + 1)?.iter_mut().rev() {
                (*digit, left) = (digit_for((left % base) as u32), left / base);
            }
            Ok(())
        }
        _ => write_limbs(out, limbs::trimmed(&[low, high]), radix, meter),
    }
}

/// For a number that is trimmed and not zero.
#[cfg_attr(not(small), inline(never))]
fn write_limbs(out: &mut Buffer, n: &[u64], radix: u32, meter: &Meter) -> Result<()> {
    let start = out.len();
    let space = out.grow_long(limbs::max_digits(limbs::bit_length(n), radix), meter)?;
    let count = limbs::to_digits(space, n, radix, meter)?;
    out.truncate(start + count);
    Ok(())
}
