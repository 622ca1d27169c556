//! Sums and differences.

use super::{Head, Span, TOP_BIT, align};
use crate::limbs::wide::funnel_left;
use crate::limbs::{
    add_assign, negate_assign, shift_left_assign, shift_right_assign, sub_from, sub_word_assign,
    trimmed,
};

/// For operands no longer than `out`. One that cancels to nothing is a positive zero.
// Up to some 50 limbs, a call with its operands in memory costs as much as the work.
#[cfg_attr(not(small), inline(always))]
pub fn sum(out: &mut [u64], a: &Span, b: &Span) -> Head {
    #[cfg(loops = "x86_64")]
    if let Some(head) = in_one_pass(out, a, b) {
        return head;
    }
    in_steps(out, a, b)
}

#[inline(never)]
fn in_steps(out: &mut [u64], a: &Span, b: &Span) -> Head {
    let (a, b) = a.ordered(*b);
    let (len, rest) = (out.len(), align(out, b.limbs, (a.order - b.order) as u64));
    let (low, high) = out.split_at_mut(len - a.limbs.len());
    let head = Head { negative: a.negative, order: a.order, rest };
    if a.negative == b.negative {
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

/// The top limbs nearly always tell the result's order, so each operand can go straight to its place.
#[cfg(loops = "x86_64")]
#[inline(always)]
fn in_one_pass(out: &mut [u64], a: &Span, b: &Span) -> Option<Head> {
    use crate::limbs::arch::shifted_sum::shifted_sum;
    let (a, b) = if (a.order, a.top()) < (b.order, b.top()) { (b, a) } else { (a, b) };
    let gap = i32::try_from(a.order - b.order).ok().filter(|&gap| gap < 64)?;
    let (x, y, subtracts) = (a.top(), b.top() >> gap, a.negative != b.negative);
    let (is_sure, growth) = match subtracts {
        true => ((x - y) & (x - y).wrapping_sub(1) != 0, -((x - y).leading_zeros() as i32)),
        false => (x.wrapping_add(y) != u64::MAX, i32::from(x.checked_add(y).is_none())),
    };
    let lost = |x: &Span, bits: i32| if bits > 0 { x.limbs[0] << (64 - bits) } else { 0 };
    let (first, second) = (lost(a, growth), lost(b, gap + growth));
    let (rest, carry) = if subtracts {
        (second.wrapping_neg(), second == 0)
    } else {
        first.overflowing_add(second)
    };
    let (x, y) = ((a.limbs, growth), (b.limbs, gap + growth));
    let head = Head { negative: a.negative, order: a.order + i64::from(growth), rest };
    (is_sure && shifted_sum(out, x, y, subtracts, carry)).then_some(head)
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
