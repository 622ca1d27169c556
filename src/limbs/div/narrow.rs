//! Long division by a few limbs, unrolled. The remainder stays in registers and the dividend is
//! normalised as it is read, so there is no scratch.

use super::reciprocal::PairDivisor;
use super::schoolbook::step;
use crate::error::Result;
use crate::limbs::sub_mul_word;
use crate::limbs::wide::{funnel_left, funnel_right, join, product, split};
use crate::meter::Meter;
use std::array::from_fn;
use std::hint::select_unpredictable;

/// The longest divisor that has an unrolled loop. In WebAssembly each product is long code.
pub const MAX_LEN: usize = if cfg!(loops = "wasm32") { 3 } else { 8 };

/// The most quotient limbs between two charges of the meter.
pub const BLOCK: usize = 512;

/// [`super::div_rem`] for a divisor of 2 to [`MAX_LEN`] limbs.
#[inline]
pub fn div_rem(q: &mut [u64], r: &mut [u64], n: &[u64], d: &[u64], meter: &Meter) -> Result<()> {
    if q.len() > BLOCK {
        return by_blocks(q, r, n, d, meter);
    }
    div_rem_block(q, r, n, d);
    Ok(())
}

/// [`div_rem`] for a quotient too short to charge for.
#[inline]
pub fn div_rem_block(q: &mut [u64], r: &mut [u64], n: &[u64], d: &[u64]) {
    let unrolled = match d.len() {
        2 => unrolled::<2>,
        _ if MAX_LEN == 3 => unrolled::<MAX_LEN>,
        3 => unrolled::<3>,
        4 => unrolled::<4>,
        5 => unrolled::<5>,
        6 => unrolled::<6>,
        7 => unrolled::<7>,
        _ => unrolled::<MAX_LEN>,
    };
    unrolled(q, r, n, d);
}

/// Puts each remainder on top of the next block of the dividend.
#[inline(never)]
fn by_blocks(q: &mut [u64], r: &mut [u64], n: &[u64], d: &[u64], meter: &Meter) -> Result<()> {
    let top = (q.len() - 1) / BLOCK * BLOCK;
    div_rem_block(&mut q[top..], r, &n[top..], d);
    let (mut dividend, mut quotient) = ([0; BLOCK + MAX_LEN], [0; BLOCK + 1]);
    for (q, n) in q[..top].chunks_mut(BLOCK).zip(n[..top].chunks(BLOCK)).rev() {
        dividend[..BLOCK].copy_from_slice(n);
        dividend[BLOCK..][..d.len()].copy_from_slice(r);
        div_rem_block(&mut quotient, r, &dividend[..BLOCK + d.len()], d);
        q.copy_from_slice(&quotient[..BLOCK]);
        meter.charge(BLOCK * d.len())?;
    }
    Ok(())
}

fn unrolled<const LEN: usize>(q: &mut [u64], r: &mut [u64], n: &[u64], d: &[u64]) {
    let (d, r, head) = (&d[..LEN], &mut r[..LEN], &n[q.len() - 1..][..LEN]);
    let shift = (d[LEN - 1] | 1).leading_zeros();
    let shifted = |a: &[u64], i: usize| funnel_left(a[i], if i > 0 { a[i - 1] } else { 0 }, shift);

    // Often the top limb of the quotient needs no division: it is 0, or at most 1.
    let mut count = q.len() - 1;
    let (normalized, mut rest): ([u64; LEN], [u64; LEN]);
    if shift == 0 {
        (normalized, rest) = (from_fn(|i| d[i]), from_fn(|i| head[i]));
        let less = sub(&mut rest, d);
        rest = from_fn(|i| select_unpredictable(less, head[i], rest[i]));
        q[count] = u64::from(!less);
    } else {
        normalized = from_fn(|i| shifted(d, i));
        if head[LEN - 1] < d[LEN - 1] {
            rest = from_fn(|i| shifted(n, count + i));
            q[count] = 0;
        } else {
            rest = from_fn(|i| funnel_left(head.get(i + 1).map_or(0, |&x| x), head[i], shift));
            count += 1;
        }
    }

    let divisor = PairDivisor::top_of(&normalized);
    let below = |i: usize| n.get(i.wrapping_sub(1)).map_or(0, |&x| x);
    let mut limb = below(count);
    for (i, q) in q[..count].iter_mut().enumerate().rev() {
        let top = join(rest[LEN - 1], rest[LEN - 2]);
        let incoming = funnel_left(limb, below(i), shift);
        limb = below(i);
        rest = from_fn(|j| if j > 0 { rest[j - 1] } else { incoming });
        let (next, low) = (rest[LEN - 2], &mut rest[..LEN - 2]);
        let (digit, top) = step(top, next, low, &normalized[..LEN - 2], divisor, sub_mul, add);
        (*q, (rest[LEN - 1], rest[LEN - 2])) = (digit, split(top));
    }
    for (i, r) in r.iter_mut().enumerate() {
        *r = funnel_right(rest.get(i + 1).map_or(0, |&x| x), rest[i], shift);
    }
}

// The three functions below unroll when the length is a constant, of `MAX_LEN` at most.

/// `acc -= a * word`. Returns the limb to take from above.
// The remainder stays in registers from step to step.
#[inline(always)]
pub fn sub_mul(acc: &mut [u64], a: &[u64], word: u64) -> u64 {
    if cfg!(loops = "x86") && a.len() > 1 {
        // The products would not fit its registers.
        return sub_mul_word(acc, a, word);
    }
    let (mut low, mut high) = ([0; MAX_LEN + 1], [0; MAX_LEN]);
    for (i, &x) in a.iter().enumerate() {
        (high[i], low[i]) = split(product(x, word));
    }
    add(&mut low[1..=a.len()], &high[..a.len()]);
    low[a.len()] + u64::from(sub(acc, &low[..a.len()]))
}

/// `acc += a`. Returns the carry.
#[inline]
pub fn add(acc: &mut [u64], a: &[u64]) -> u64 {
    carry_chain(acc, a, u64::overflowing_add).into()
}

/// `acc -= a`. Returns the borrow.
#[inline]
fn sub(acc: &mut [u64], a: &[u64]) -> bool {
    carry_chain(acc, a, u64::overflowing_sub)
}

#[inline]
fn carry_chain(acc: &mut [u64], a: &[u64], op: impl Fn(u64, u64) -> (u64, bool)) -> bool {
    let mut carry = false;
    for (limb, &x) in acc.iter_mut().zip(a) {
        let (partial, first) = op(*limb, x);
        let (total, second) = op(partial, carry.into());
        (*limb, carry) = (total, first | second);
    }
    carry
}
