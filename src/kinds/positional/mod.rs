//! A real in positional notation: cutting it off at a place, and rounding what is cut.

mod fraction;
mod mode;
mod short;
mod shortest;
mod shortest_long;
mod tens;

pub use fraction::Fraction;
pub use mode::{Rest, RoundingMode};
pub use short::{Cut, Short};
pub use shortest::shortest;
pub use shortest_long::shortest_long;
pub use tens::PowerOfTen;

use crate::limbs;
use mode::Quarters;

/// Counts of digits stop growing here, far past any size limit and far short of overflow.
pub const FAR: i64 = 1 << 58;

/// A `k` with `radix^k <= 2^twos < radix^(k + 2)`, or very seldom `radix^(k + 3)`.
#[cfg_attr(not(small), inline(never))]
fn order_below(twos: i64, radix: u32) -> i64 {
    if twos.abs() < 2000 && radix == 10 {
        return decimal_order(twos);
    }
    let digits = limbs::max_digit_count(twos.unsigned_abs(), radix) as i64;
    // Only a count of very many bits can be one too high.
    if twos < 0 { -digits } else { digits - 1 - i64::from(twos >= 2000) }
}

/// The greatest `k` with `10^k <= 2^twos`, for `|twos| < 2000`.
#[inline]
fn decimal_order(twos: i64) -> i64 {
    // The fraction is log10(2), closely enough.
    (twos * 315_653) >> 20
}
