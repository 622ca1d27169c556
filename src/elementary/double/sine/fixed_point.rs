//! The sure way: a sine's series in 256-bit fixed point.

use super::reduction::fraction;
use crate::kinds::flonum::Rounded;
use crate::limbs::{self};

/// Under this, an angle has too few bits in fixed point, and is its own sine: 2^-62.
const TINY: f64 = 1.0 / (1u64 << 62) as f64;

const FRACTION_LIMBS: usize = 4;

/// A fraction, and one limb before the point.
type Fixed = [u64; FRACTION_LIMBS + 1];

pub const RIGHT_ANGLE: Fixed =
    [0x0417_7d4c_7627_3644, 0x5204_9c11_14cf_98e8, 0x898c_c517_01b8_39a2, 0x921f_b544_42d1_8469, 1];

fn times(a: &Fixed, b: &Fixed) -> Fixed {
    let mut product = [0; 2 * (FRACTION_LIMBS + 1)];
    limbs::schoolbook_product(&mut product, a, b);
    std::array::from_fn(|index| product[FRACTION_LIMBS + index])
}

/// The sine of a finite `|x|` plus `quarters` right angles. No double comes within `TINY` of
/// a multiple of a right angle other than zero, so this rounds a value that is right to 185 bits.
#[cold]
#[inline(never)]
pub fn surely(x: f64, quarters: usize) -> f64 {
    if x.abs() < TINY {
        return [x.abs(), 1.0, -x.abs(), -1.0][quarters % 4];
    }
    let mut turn = fraction::<{ FRACTION_LIMBS + 1 }>(x);
    let quadrant = limbs::shift_left_assign(&mut turn, 2) as usize + quarters;
    if quadrant % 2 == 1 {
        limbs::negate_assign(&mut turn);
    }
    let share = std::array::from_fn(|index| turn.get(index + 1).copied().unwrap_or(0));
    let angle = times(&share, &RIGHT_ANGLE);
    let (square, mut term, mut sum) = (times(&angle, &angle), angle, angle);
    for degree in (3..).step_by(2) {
        let grown = times(&term, &square);
        limbs::div_rem_word(&mut term, &grown, degree * (degree - 1));
        match degree % 4 {
            _ if limbs::trimmed(&term).is_empty() => break,
            3 => limbs::sub_assign(&mut sum, &term),
            _ => limbs::add_assign(&mut sum, &term),
        };
    }
    let top = limbs::trimmed(&sum).len().max(2) - 1;
    let mantissa = u128::from(sum[top]) << 64 | u128::from(sum[top - 1]);
    let exponent = 64 * (top as i64 - 1 - FRACTION_LIMBS as i64);
    Rounded::from_binary(quadrant % 4 >= 2, mantissa, exponent, true).value
}
