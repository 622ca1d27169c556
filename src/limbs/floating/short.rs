//! The four algorithms unrolled, for a few limbs: everything stays in registers, and needs no scratch.
//!
//! Each declines an operand that is longer than its result or is no ordinary number.
//! Inlining is forced so that each length is one function.

use super::{Head, Span, TOP_BIT, rest_of};
use crate::limbs::div::narrow;
use crate::limbs::div::reciprocal::PairDivisor;
use crate::limbs::div::schoolbook::step;
use crate::limbs::wide::{self, funnel_left, funnel_right, join, split};
use crate::limbs::{div_wide, sqrt};
use std::cmp::Ordering;

/// The longest result that has unrolled code. In WebAssembly each product is long code.
pub const MOST_LIMBS: usize = if cfg!(small) || narrow::MAX_LEN < 4 { 0 } else { 8 };

/// Runs the block with a constant that is `$len`, if that is one of those listed.
macro_rules! by_length {
    ($len:expr, $name:ident in [$($short:literal),*] => $body:block) => {
        match $len {
            $($short if $short <= $crate::limbs::floating::short::MOST_LIMBS => {
                const $name: usize = $short;
                $body
            })*
            _ => {}
        }
    };
}
pub(crate) use by_length;

/// The compiler leaves the standard one out of line at some lengths.
#[inline(always)]
fn from_fn<const N: usize>(limb: impl Fn(usize) -> u64) -> [u64; N] {
    let mut limbs = [0; N];
    for (index, slot) in limbs.iter_mut().enumerate() {
        *slot = limb(index);
    }
    limbs
}

/// With zeros after them, unless there are too many or none.
#[inline(always)]
fn padded<const N: usize>(limbs: &[u64]) -> Option<[u64; N]> {
    if let Ok(&all) = <&[u64; N]>::try_from(limbs) {
        return Some(all);
    } else if let [only] = *limbs {
        return Some(from_fn(|index| if index == N - 1 { only } else { 0 }));
    }
    let missing = N.checked_sub(limbs.len()).filter(|&missing| missing < N)?;
    Some(from_fn(|index| limbs.get(index.wrapping_sub(missing)).copied().unwrap_or(0)))
}

#[inline(always)]
fn shifted_right<const N: usize>(limbs: [u64; N], above: u64, bits: u32) -> [u64; N] {
    from_fn(|index| {
        funnel_right(if index + 1 < N { limbs[index + 1] } else { above }, limbs[index], bits)
    })
}

#[inline(always)]
fn shifted_left<const N: usize>(limbs: [u64; N], below: u64, bits: u32) -> [u64; N] {
    from_fn(|index| {
        funnel_left(limbs[index], if index > 0 { limbs[index - 1] } else { below }, bits)
    })
}

#[inline(always)]
fn compare<const N: usize>(a: [u64; N], b: [u64; N]) -> Ordering {
    a.iter().rev().cmp(b.iter().rev())
}

/// It also declines a difference that cancels a whole limb.
#[inline(always)]
pub fn sum<const N: usize>(out: &mut [u64; N], a: Span, b: Span) -> Option<Head> {
    let (x, y) = (padded::<N>(a.limbs)?, padded::<N>(b.limbs)?);
    let swaps = (a.order, x[N - 1]) < (b.order, y[N - 1]);
    if a.negative != b.negative && (a.order, x[N - 1]) == (b.order, y[N - 1]) {
        return None;
    }
    let (negative, x, mut y) = if swaps { (b.negative, y, x) } else { (a.negative, x, y) };
    let (mut gap, mut order) = ((a.order - b.order).abs(), a.order.max(b.order));
    let mut rest = 0;
    if gap >= 64 {
        for _ in 0..(gap / 64).min(N as i64 + 1) {
            (rest, y) = (
                y[0] | u64::from(rest != 0),
                from_fn(|index| y.get(index + 1).copied().unwrap_or(0)),
            );
        }
        gap %= 64;
        rest = rest >> gap | u64::from(rest & ((1 << gap) - 1) != 0);
    }
    (rest, y) = (rest | funnel_right(y[0], 0, gap as u32), shifted_right(y, 0, gap as u32));
    let mut limbs = x;
    if a.negative == b.negative {
        if narrow::add(&mut limbs, &y) != 0 {
            (rest, order) = (limbs[0] << 63 | rest >> 1 | rest & 1, order + 1);
            limbs = shifted_right(limbs, 1, 1);
        }
    } else {
        let mut borrow = rest != 0;
        for (limb, y) in limbs.iter_mut().zip(y) {
            let (partial, first) = limb.overflowing_sub(y);
            let (total, second) = partial.overflowing_sub(borrow.into());
            (*limb, borrow) = (total, first | second);
        }
        let zeros = 63 - limbs[N - 1].checked_ilog2()?;
        limbs = shifted_left(limbs, rest.wrapping_neg(), zeros);
        (rest, order) = (rest.wrapping_neg() << zeros, order - i64::from(zeros));
    }
    *out = limbs;
    Some(Head { negative, order, rest })
}

#[inline(always)]
pub fn product<const N: usize>(out: &mut [u64; N], a: Span, b: Span) -> Option<Head> {
    let (x, y, mut whole) = (padded::<N>(a.limbs)?, padded::<N>(b.limbs)?, [[0; N]; 2]);
    let columns = whole.as_flattened_mut();
    for (row, x) in x.into_iter().enumerate() {
        let mut carry = 0;
        for (column, y) in y.into_iter().enumerate() {
            let sum = wide::product(x, y) + u128::from(columns[row + column]) + u128::from(carry);
            (carry, columns[row + column]) = split(sum);
        }
        columns[row + N] = carry;
    }
    let [low, high] = whole;
    let zeros = u32::from(high[N - 1] < TOP_BIT);
    *out = shifted_left(high, low[N - 1], zeros);
    let is_more = low[..N - 1].iter().fold(0, |all, limb| all | limb) != 0;
    let rest = low[N - 1] << zeros | u64::from(is_more);
    Some(Head {
        negative: a.negative != b.negative,
        order: a.order + b.order - i64::from(zeros),
        rest,
    })
}

#[inline(always)]
pub fn quotient<const N: usize>(out: &mut [u64; N], a: Span, b: Span) -> Option<Head> {
    let (x, d) = (padded::<N>(a.limbs)?, padded::<N>(b.limbs)?);
    let gap = u32::from(compare(x, d).is_ge());
    let (mut rest, mut incoming) = (shifted_right(x, 0, gap), funnel_right(x[0], 0, gap));
    if N == 1 {
        (out[0], rest[0]) = div_wide(rest[0], incoming, d[0]);
    } else {
        let (divisor, low) = (PairDivisor::top_of(&d), N.saturating_sub(2));
        for digit in out.iter_mut().rev() {
            let top = join(rest[N - 1], rest[low]);
            rest = from_fn(|index| if index > 0 { rest[index - 1] } else { incoming });
            let next = rest[low];
            let (q, top) =
                step(top, next, &mut rest[..low], &d[..low], divisor, narrow::sub_mul, narrow::add);
            (*digit, (rest[N - 1], rest[low]), incoming) = (q, split(top), 0);
        }
    }
    // No quotient of such numbers ends in exactly a half.
    let is_over_half = rest[N - 1] >= TOP_BIT || compare(shifted_left(rest, 0, 1), d).is_ge();
    let rest =
        u64::from(is_over_half) << 63 | u64::from(rest.iter().fold(0, |all, limb| all | limb) != 0);
    Some(Head {
        negative: a.negative != b.negative,
        order: a.order - b.order + i64::from(gap),
        rest,
    })
}

#[inline(always)]
pub fn root<const N: usize>(out: &mut [u64; N], a: Span) -> Option<Head> {
    #[inline(never)]
    fn shared<const N: usize>(root: &mut [u64; N], whole: &mut [[u64; N]; 2]) {
        sqrt::in_place(root, whole.as_flattened_mut());
    }
    let (x, gap) = (padded::<N>(a.limbs)?, a.order as u32 % 2);
    let (mut whole, mut root) = ([[0; N], shifted_right(x, 0, gap)], [0; N]);
    whole[0][N - 1] = funnel_right(x[0], 0, gap);
    if N <= 2 {
        sqrt::in_place(&mut root, whole.as_flattened_mut())
    } else {
        shared(&mut root, &mut whole)
    }
    let [rest, above] = whole;
    let against_half = if above[0] != 0 || compare(rest, root).is_gt() {
        Ordering::Greater
    } else {
        Ordering::Less
    };
    *out = root;
    let is_any = rest.iter().fold(above[0], |all, limb| all | limb) != 0;
    Some(Head { negative: false, order: (a.order + 1) >> 1, rest: rest_of(against_half, is_any) })
}
