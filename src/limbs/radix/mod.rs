//! Conversion to and from digits in radix 2 to 36.

use super::{div_rem_word, mul_word_assign, trimmed, with_scratch};
use crate::error::Result;
use crate::meter::Meter;

/// An upper bound on the digits of a number of `bits` bits.
pub fn max_digits(bits: u64, radix: u32) -> usize {
    (bits as f64 / f64::from(radix).log2()) as usize + 2
}

/// An upper bound on the limbs of a number of `digits` digits.
pub fn max_limbs(digits: usize, radix: u32) -> usize {
    ((digits as f64 * f64::from(radix).log2()) as usize + 2).div_ceil(64)
}

/// Writes the lower-case digits of `n`, which is trimmed and not zero, at the start of `out`, and
/// returns their count. `out.len() >= max_digits(bit_length(n), radix)`.
pub fn to_digits(out: &mut [u8], n: &[u64], radix: u32, meter: &Meter) -> Result<usize> {
    with_scratch(2 * n.len(), |space| {
        let (mut x, mut y) = space.split_at_mut(n.len());
        x.copy_from_slice(n);
        let mut count = 0;
        while !trimmed(x).is_empty() {
            out[count] =
                b"0123456789abcdefghijklmnopqrstuvwxyz"[div_rem_word(y, x, radix.into()) as usize];
            (x, y, count) = (y, x, count + 1);
            meter.charge(n.len())?;
        }
        out[..count].reverse();
        Ok(count)
    })
}

/// Reads valid `digits` of either case into `out`, which is zeroed and `max_limbs` long.
pub fn from_digits(out: &mut [u64], digits: &[u8], radix: u32, meter: &Meter) -> Result<()> {
    for &digit in digits {
        mul_word_assign(out, radix.into(), char::from(digit).to_digit(radix).unwrap_or(0).into());
        meter.charge(out.len())?;
    }
    Ok(())
}

/// How many bytes at the start of `text` are digits of `radix`.
pub fn digit_run(text: &[u8], radix: u32) -> usize {
    text.iter().take_while(|&&byte| char::from(byte).is_digit(radix)).count()
}
