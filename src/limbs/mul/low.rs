//! The low half of a product of two numbers of about that length, for less than a whole one.

use super::{mul, mul_low, thresholds};
use crate::error::Result;
use crate::limbs::calls::add_assign;
use crate::limbs::{add_mul_word, mul_word, shift_left_assign, wide, with_scratch};
use crate::meter::Meter;
use std::ptr;

/// Below this many limbs, rows that stop at the top beat a split.
const ROWS_LIMBS: usize = 20;
const SQUARE_ROWS_LIMBS: usize = 28;

/// Whether [`product`] beats a whole product, for operands as long as the result.
#[inline]
pub fn pays(len: usize) -> bool {
    !cfg!(small) && 2 * len < thresholds().ntt
}

/// `out = a * b` modulo `B^len`, where all three have `len >= 1` limbs.
pub fn product(out: &mut [u64], a: &[u64], b: &[u64], meter: &Meter) -> Result<()> {
    let (len, is_square) = (out.len(), ptr::eq(a, b));
    if is_square && len < SQUARE_ROWS_LIMBS {
        square_by_rows(out, a);
    } else if len < ROWS_LIMBS {
        mul_word(out, a, b[0]);
        for (i, &word) in b.iter().enumerate().skip(1) {
            add_mul_word(&mut out[i..], &a[..len - i], word);
        }
    } else {
        return split(out, a, b, meter);
    }
    meter.charge(len * len)
}

/// Each product of two different limbs once, doubled, and then the limbs' squares.
fn square_by_rows(out: &mut [u64], a: &[u64]) {
    let len = out.len();
    out[0] = 0;
    mul_word(&mut out[1..], &a[1..], a[0]);
    for i in 1..len / 2 {
        add_mul_word(&mut out[2 * i + 1..], &a[i + 1..len - i], a[i]);
    }
    let (mut carry, mut top_bit) = (0, 0);
    for (pair, &limb) in out.chunks_mut(2).zip(a) {
        let (high, low) = wide::split(wide::product(limb, limb));
        for (out, square) in pair.iter_mut().zip([low, high]) {
            let sum = u128::from(*out << 1 | top_bit) + u128::from(square) + u128::from(carry);
            top_bit = *out >> 63;
            (carry, *out) = wide::split(sum);
        }
    }
}

/// A whole product of most of the limbs, and two short low ones for the corners (Mulders).
#[inline(never)]
fn split(out: &mut [u64], a: &[u64], b: &[u64], meter: &Meter) -> Result<()> {
    // The further Karatsuba's method is ahead of the schoolbook's, the more the whole one should take.
    let is_long = out.len() >= 2 * thresholds().karatsuba && !ptr::eq(a, b);
    let corner = if is_long { out.len() * 5 / 16 } else { out.len() / 2 };
    let whole = out.len() - corner;
    with_scratch(2 * whole, meter, |space| {
        mul(space, &a[..whole], &b[..whole], meter)?;
        out.copy_from_slice(&space[..out.len()]);
        let space = &mut space[..corner];
        mul_low(space, &a[whole..], b, meter)?;
        if ptr::eq(a, b) {
            shift_left_assign(space, 1);
        } else {
            add_assign(&mut out[whole..], space);
            mul_low(space, a, &b[whole..], meter)?;
        }
        add_assign(&mut out[whole..], space);
        Ok(())
    })
}
