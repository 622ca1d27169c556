//! A real in positional notation: cutting it off at a place, and rounding what is cut.

mod fraction;
mod mode;
mod shortest;
mod tens;

pub use fraction::Fraction;
pub use mode::{Rest, RoundingMode};
pub use shortest::shortest;
pub use tens::PowerOfTen;

use crate::limbs;

/// Counts of digits stop growing here, far past any size limit and far short of overflow.
pub const FAR: i64 = 1 << 58;

/// A `k` with `radix^k <= 2^twos < radix^(k + 3)`. For a decimal within the range of doubles, it
/// is the greatest.
#[inline]
pub fn order_below(twos: i64, radix: u32) -> i64 {
    if radix == 10 && twos.abs() < 2000 {
        // The fraction is log10(2), closely enough.
        return (twos * 315_653) >> 20;
    }
    let digits = limbs::max_digit_count(twos.unsigned_abs(), radix) as i64;
    if twos < 0 { -digits } else { digits - 2 }
}
