//! Karatsuba's product from three of half the size, in its subtractive form.

use crate::error::Result;
use crate::limbs::{add, add_assign, add_word_assign, distance, sub_assign, with_scratch};
use crate::meter::Meter;

/// The shortest operands that halving makes smaller on both sides.
pub const MIN_LIMBS: usize = 2;

/// Whether operands of lengths `long >= short` are near enough for both to have an upper half.
pub fn takes(long: usize, short: usize) -> bool {
    short > long.div_ceil(2)
}

/// `out = a * b`, for lengths that it [`takes`].
pub fn mul(out: &mut [u64], a: &[u64], b: &[u64], meter: &Meter) -> Result<()> {
    let half = a.len().div_ceil(2);
    let ((a0, a1), (b0, b1)) = (a.split_at(half), b.split_at(half));
    with_scratch(2 * half, meter, |cross| {
        // cross = |a0 - a1| |b0 - b1|, with the factors held in `out` meanwhile.
        let (a_gap, b_gap) = out[..2 * half].split_at_mut(half);
        let a_rises = distance(a_gap, a0, a1);
        let (b_rises, b_gap) = if std::ptr::eq(a, b) {
            (a_rises, &*a_gap)
        } else {
            (distance(b_gap, b0, b1), &*b_gap)
        };
        super::mul(cross, a_gap, b_gap, meter)?;

        let (low, high) = out.split_at_mut(2 * half);
        super::mul(low, a0, b0, meter)?;
        super::mul(high, a1, b1, meter)?;

        // Adding `low + high` at `half` puts the sum of the two inner quarters in both of them.
        let ((first, second), (third, fourth)) = (low.split_at_mut(half), high.split_at_mut(half));
        let inner_carry = add_assign(third, second);
        let second_carry = add(second, third, first);
        let third_carry = add_assign(third, fourth);
        if cfg!(small) {
            // Only there does it take operands so long that these passes add up.
            meter.charge(half)?;
        }
        add_word_assign(fourth, inner_carry + third_carry);
        add_word_assign(high, inner_carry + second_carry);
        if a_rises == b_rises {
            sub_assign(&mut out[half..], cross);
        } else {
            add_assign(&mut out[half..], cross);
        }
        Ok(())
    })
}
