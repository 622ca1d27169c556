//! Conversion to and from digits in radix 2 to 36: chooses an algorithm by the radix.

mod ascii;
mod base;
mod bits;
mod columns;
mod plain;
mod powers;
mod read;
mod write;

pub use ascii::{decimal_count, digit_run, eight_decimals, power_of_ten, write_decimals};
pub use base::{max_digit_count, max_digits, max_limbs};

use crate::error::Result;
use crate::meter::Meter;
use base::{Base, DECIMAL};

/// Writes the lower-case digits of `n`, which is trimmed and not zero, at the start of `out`, and
/// returns their count. `out.len() >= max_digits(bit_length(n), radix)`.
pub fn to_digits(out: &mut [u8], n: &[u64], radix: u32, meter: &Meter) -> Result<usize> {
    match radix {
        _ if cfg!(small) => plain::to_digits(out, n, radix, meter),
        10 => write::to_digits(out, n, &DECIMAL, meter),
        _ if radix.is_power_of_two() => bits::to_digits(out, n, radix.ilog2(), meter),
        _ => write::to_digits(out, n, Base::of(radix), meter),
    }
}

/// Reads valid `digits` of either case into `out`, which is zeroed and has
/// `max_limbs(digits.len(), radix)` limbs.
#[inline]
pub fn from_digits(out: &mut [u64], digits: &[u8], radix: u32, meter: &Meter) -> Result<()> {
    if cfg!(small) {
        plain::from_digits(out, digits, radix, meter)
    } else if radix.is_power_of_two() {
        bits::from_digits(out, digits, radix.ilog2(), meter)
    } else {
        read::from_digits(out, digits, Base::of(radix), meter)
    }
}

#[cfg(test)]
mod tests;
