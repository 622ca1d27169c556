//! The Karatsuba square root (Zimmermann): the root of the top half, one division and one square.

use super::schoolbook;
use crate::error::Result;
use crate::limbs::calls::{add_assign, sub_assign};
use crate::limbs::div::divide_normalized;
use crate::limbs::{
    add_mul_word, add_word_assign, compare, mul, shift_left_assign, shift_right_assign,
    sub_word_assign,
};
use crate::meter::Meter;

/// From this many limbs of root, it is split.
pub const THRESHOLD: usize = 32;

const _: () = assert!(THRESHOLD >= 4);

/// Takes the root in place: the rest replaces `u[..=root.len()]`, and the other limbs of `u` are
/// spoilt. `u` is twice as long as `root`, and one of its top two bits is set.
pub fn sqrt_rem(root: &mut [u64], u: &mut [u64], meter: &Meter) -> Result<()> {
    let len = root.len();
    if len < THRESHOLD {
        schoolbook::sqrt_rem::<false>(root, u);
        return meter.charge(len * len);
    }
    let low = (len - 1) / 2;
    let (q, high) = root.split_at_mut(low);
    sqrt_rem(high, &mut u[2 * low..], meter)?;

    // Divide by twice `high`: halve the dividend, whose top is then `high` at most.
    let odd = shift_right_assign(&mut u[low..=len + low], 1) >> 63;
    let dividend = &mut u[low..len + low];
    let mut carry = 0;
    if compare(&dividend[low..], high).is_lt() {
        divide_normalized(q, dividend, high, meter)?;
    } else {
        q.fill(u64::MAX);
        dividend[low..].fill(0);
        carry = add_assign(&mut dividend[..high.len()], high);
    }
    u[len] = carry;
    shift_left_assign(&mut u[low..=len], 1);
    u[low] |= odd;

    let (rest, spare) = u.split_at_mut(len + 1);
    let square = &mut spare[..2 * low];
    mul(square, q, q, meter)?;
    if sub_assign(rest, square) != 0 {
        // (s - 1)^2 = s^2 - (2 (s - 1) + 1)
        sub_word_assign(root, 1);
        let carry = add_mul_word(&mut rest[..len], root, 2);
        rest[len] = rest[len].wrapping_add(carry);
        add_word_assign(rest, 1);
    }
    Ok(())
}
