//! Sums and differences.

use super::{Head, Span, TOP_BIT, align};
use crate::limbs::wide::funnel_left;
use crate::limbs::{
    add_assign, negate_assign, shift_left_assign, shift_right_assign, sub_from, sub_word_assign,
    trimmed,
};

/// For operands no longer than `out`. One that cancels to nothing is a positive zero.
pub fn sum(out: &mut [u64], a: Span, b: Span) -> Head {
    let adds = a.negative == b.negative;
    let swaps = if adds { a.order < b.order } else { a.compare_magnitude(b).is_lt() };
    let (a, b) = if swaps { (b, a) } else { (a, b) };
    let (len, rest) = (out.len(), align(out, b.limbs, (a.order - b.order) as u64));
    let (low, high) = out.split_at_mut(len - a.limbs.len());
    let head = Head { negative: a.negative, order: a.order, rest };
    if adds {
        if add_assign(high, a.limbs) == 0 {
            return head;
        }
        let rest = shift_right_assign(out, 1) | rest >> 1 | rest & 1;
        out[len - 1] |= TOP_BIT;
        return Head { order: a.order + 1, rest, ..head };
    }
    let mut borrow = rest != 0;
    if !low.is_empty() {
        let is_any = low.iter().any(|&limb| limb != 0);
        negate_assign(low);
        sub_word_assign(low, borrow.into());
        borrow |= is_any;
    }
    sub_from(high, a.limbs);
    sub_word_assign(high, borrow.into());
    normalize(out, Head { rest: rest.wrapping_neg(), ..head })
}

/// More than one bit cancels only where nothing was cut off past `rest`.
#[inline]
fn normalize(out: &mut [u64], mut head: Head) -> Head {
    let len = out.len();
    if out[len - 1] == 0 {
        let used = trimmed(out).len();
        if used == 0 && head.rest == 0 {
            return Head { negative: false, order: Span::ZERO, rest: 0 };
        }
        out.copy_within(..used, len - used);
        out[..len - used].fill(0);
        out[len - used - 1] = head.rest;
        (head.order, head.rest) = (head.order - 64 * (len - used) as i64, 0);
    }
    let zeros = out[len - 1].leading_zeros();
    shift_left_assign(out, zeros);
    out[0] |= funnel_left(0, head.rest, zeros);
    Head { order: head.order - i64::from(zeros), rest: head.rest << zeros, ..head }
}
