//! Toom and Cook's product from five of a third the size, at the points 0, 1, -1, 2 and infinity.

use crate::error::Result;
use crate::limbs::calls::{add_assign, sub_assign};
use crate::limbs::scratch::Aligned;
use crate::limbs::{
    add, add_mul_word, add_word_assign, distance, shift_right_assign, sub_from, sub_mul_word,
    sub_word_assign, trimmed, wide,
};
use crate::meter::Meter;

/// The shortest operands from which all balanced ones have three parts.
pub const MIN_LIMBS: usize = 5;

/// Whether operands of lengths `long >= short` are near enough for both to have a top third.
pub fn takes(long: usize, short: usize) -> bool {
    short > 2 * long.div_ceil(3)
}

/// Writes `a(1)`, `|a(-1)|` and `a(2)`, each of `third + 1` limbs, where `a = a(B^third)`.
/// Returns whether `a(-1)` is negative.
fn evaluate(values: &mut [u64], a: &[u64], third: usize, meter: &Meter) -> Result<bool> {
    let (a0, a1, a2) = (&a[..third], &a[third..2 * third], &a[2 * third..]);
    let (at_one, rest) = values.split_at_mut(third + 1);
    let (at_minus_one, at_two) = rest.split_at_mut(third + 1);
    at_one[third] = add(&mut at_one[..third], a0, a2);
    meter.charge(third)?;
    let negative = distance(at_minus_one, at_one, a1);
    meter.charge(third)?;
    add_assign(at_one, a1);
    meter.charge(third)?;
    add(at_two, at_one, a1);
    meter.charge(third)?;
    let (low, high) = at_two.split_at_mut(a2.len());
    add_word_assign(high, add_mul_word(low, a2, 3));
    meter.charge(third)?;
    Ok(negative)
}

/// `acc /= 3`, where 3 divides it. With `B - 1 = 3t`, the quotient `q` is `q B - acc t`.
fn divide_by_three(acc: &mut [u64]) {
    let mut pending = 0u64;
    for limb in acc {
        let product = wide::product(*limb, u64::MAX / 3);
        let borrow;
        (*limb, borrow) = pending.overflowing_sub(product as u64);
        pending = limb.wrapping_sub((product >> 64) as u64).wrapping_sub(borrow.into());
    }
}

/// `out = a * b`, for lengths that it [`takes`].
pub fn mul(out: &mut [u64], a: &[u64], b: &[u64], meter: &Meter) -> Result<()> {
    let third = a.len().div_ceil(3);
    let value_len = third + 1;
    let mut space = Aligned::new(12 * value_len, meter)?;
    let (products, values) = space.split_at_mut(6 * value_len);
    let (a_values, b_values) = values.split_at_mut(3 * value_len);
    let a_negative = evaluate(a_values, a, third, meter)?;
    let (b_negative, b_values) = if std::ptr::eq(a, b) {
        (a_negative, &*a_values)
    } else {
        (evaluate(b_values, b, third, meter)?, &*b_values)
    };

    let values = a_values.chunks_exact(value_len).zip(b_values.chunks_exact(value_len));
    for (product, (x, y)) in products.chunks_exact_mut(2 * value_len).zip(values) {
        super::mul(product, x, y, meter)?;
    }
    let (c0, rest) = out.split_at_mut(2 * third);
    let (middle, c4) = rest.split_at_mut(2 * third);
    super::mul(c0, &a[..third], &b[..third], meter)?;
    super::mul(c4, &a[2 * third..], &b[2 * third..], meter)?;

    // Bodrato's sequence turns the values at 1, -1 and 2 into the coefficients c2, c1 and c3.
    let (c2, rest) = products.split_at_mut(2 * value_len);
    let (c1, c3) = rest.split_at_mut(2 * value_len);
    let pass = |_carry| meter.charge(2 * third);
    if a_negative == b_negative {
        pass(sub_assign(c3, c1))?;
        pass(sub_from(c1, c2))?;
    } else {
        pass(add_assign(c3, c1))?;
        pass(add_assign(c1, c2))?;
    }
    divide_by_three(c3); // c1 + c2 + 3 c3 + 5 c4
    pass(0)?;
    pass(shift_right_assign(c1, 1))?; // c1 + c3
    pass(sub_assign(c2, c0))?; // c1 + c2 + c3 + c4
    pass(sub_assign(c3, c2))?;
    pass(shift_right_assign(c3, 1))?; // c3 + 2 c4
    pass(sub_assign(c2, c1))?;
    pass(sub_assign(c2, c4))?;
    let (low, high) = c3.split_at_mut(c4.len());
    pass(sub_word_assign(high, sub_mul_word(low, c4, 2)))?;
    pass(sub_assign(c1, c3))?;

    middle.copy_from_slice(&c2[..2 * third]);
    pass(add_assign(c4, trimmed(&c2[2 * third..])))?;
    pass(add_assign(&mut out[third..], trimmed(c1)))?;
    pass(add_assign(&mut out[3 * third..], trimmed(c3)))
}
